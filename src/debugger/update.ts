import * as O from 'fp-ts/lib/Option.js'
import type { Update } from '../app/app.js'
import { after, quit } from '../app/command.js'
import type { Event } from '../app/event.js'
import * as Frame from '../frame/frame.js'
import { blame } from '../history/blame.js'
import * as History from '../history/history.js'
import type { Mouse } from '../input/event.js'
import { chord, typed } from '../input/key.js'
import { contains } from '../geometry/rect.js'
import { fit, frameOf, goTo, layoutOf, type Message, type Model, pan, pointAt, timelineOf } from './model.js'
import { advance, matcher } from './search.js'

type Next = Update<Model, Message>
type Action = (model: Model) => Next

/** Milliseconds that playing stays on a frame, whatever was recorded. */
const [SHORTEST, LONGEST] = [16, 1000]

const playOn: Action = (model) => {
  const next = O.toUndefined(History.at(model.history.range.present + 1)(model.history))
  if (!next) return [{ ...model, isPlaying: false }]
  const delay = Math.min(LONGEST, Math.max(SHORTEST, next.time - (model.moment?.time ?? 0)))
  return [{ ...model, isPlaying: true }, after(delay, 'play', 'play')]
}

const togglePlay: Action = (model) => {
  const { first, present, last } = model.history.range
  return model.isPlaying ? [{ ...model, isPlaying: false }] : playOn(present === last ? goTo(model, first) : model)
}

const jump = (model: Model, number: number): Next => [goTo({ ...model, isPlaying: false }, number)]

const jumpExactly = (model: Model, number: number): Next => {
  const { first, last } = model.history.range
  return number >= first && number <= last
    ? jump(model, number)
    : [{ ...model, notice: `There is no frame ${number}: the frames are ${first} to ${last}` }]
}

const searchOn: Action = (model) => {
  const result = model.search && advance(model.history, model.query, model.search)
  const over = { ...model, search: undefined }
  if (!result) return [over]
  if ('match' in result) return [pointAt(goTo(over, result.number), result.match, result.match.cols)]
  return result.left > 0
    ? [{ ...model, search: result }, after(0, 'search', 'search')]
    : [{ ...over, notice: `Not found: ${model.query}` }]
}

const search =
  (step: 1 | -1): Action =>
  (model) => {
    const { history, query } = model
    if (query === '') return [{ ...model, notice: 'Press / to say what to search for' }]
    const begun = { step, next: history.range.present + step, left: History.size(history) }
    return searchOn({ ...model, isPlaying: false, search: begun })
  }

const submit = (model: Model, { kind, text }: NonNullable<Model['prompt']>): Next => {
  if (kind === 'frame') return text === '' ? [model] : jumpExactly(model, Number(text))
  const [match] = matcher(text)(frameOf(model))
  const asked = { ...model, query: text || model.query }
  return match ? [pointAt(asked, match, match.cols)] : search(1)(asked)
}

const MAX_PROMPT = 200

const edit = (
  model: Model,
  prompt: NonNullable<Model['prompt']>,
  event: Event & { readonly _tag: 'Key' | 'Paste' },
): Next => {
  const pressed = chord(event)
  const closed = { ...model, prompt: undefined }
  if (pressed === 'Enter') return submit(closed, prompt)
  if (pressed === 'Escape' || (pressed === 'Backspace' && prompt.text === '')) return [closed]
  const added = typed(event).replace(prompt.kind === 'frame' ? /\D/g : /\p{Cc}/gu, '')
  const text =
    pressed === 'Backspace' ? prompt.text.replace(/.$/su, '') : pressed === 'Ctrl+u' ? '' : prompt.text + added
  return [{ ...model, prompt: { ...prompt, text: text.slice(0, MAX_PROMPT) } }]
}

const ask =
  (kind: 'search' | 'frame', text = ''): Action =>
  (model) => [{ ...model, isPlaying: false, prompt: { kind, text } }]

const stepBy =
  (frames: number): Action =>
  (model) =>
    jump(model, model.history.range.present + frames)

/** The pointer first appears on the frame's cursor. It passes over a wide character in one step. */
const nudge =
  (down: number, across: number): Action =>
  (model) => {
    const { pointer } = model
    if (!pointer) return [pointAt(model, Frame.cursor(frameOf(model)))]
    const [y, x] = [pointer.y + down, pointer.x + across]
    const isTail = O.toUndefined(Frame.cellAt(y, x)(frameOf(model)))?.text === ''
    return [pointAt(model, { y, x: isTail ? x + across : x })]
  }

const pointAtColumn =
  (x: number): Action =>
  (model) => [pointAt(model, { y: (model.pointer ?? Frame.cursor(frameOf(model))).y, x })]

const panBy =
  (down: number, across: number): Action =>
  (model) => [pan(model, down, across)]

const goToBlame: Action = (model) => {
  const blamed = model.pointer && O.toUndefined(blame(model.pointer.y, model.pointer.x)(frameOf(model)))
  return blamed ? jumpExactly(model, blamed.frame) : [{ ...model, notice: 'Point at a cell that was written' }]
}

const backOut: Action = (model) =>
  model.pointer || model.query !== '' ? [fit({ ...model, pointer: undefined, query: '' })] : [model, quit]

const bindings: ReadonlyArray<readonly [chords: string, Action]> = [
  ['Left ,', stepBy(-1)],
  ['Right .', stepBy(1)],
  ['PageUp', stepBy(-10)],
  ['PageDown', stepBy(10)],
  ['Home g', stepBy(-Infinity)],
  ['End G', stepBy(Infinity)],
  ['Space', togglePlay],
  [':', ask('frame')],
  ...Array.from('0123456789', (digit) => [digit, ask('frame', digit)] as const),
  ['/', ask('search')],
  ['n', search(1)],
  ['N', search(-1)],
  ['c', (model) => [{ ...model, highlights: !model.highlights }]],
  ['h Shift+Left', nudge(0, -1)],
  ['j Shift+Down', nudge(1, 0)],
  ['k Shift+Up', nudge(-1, 0)],
  ['l Shift+Right', nudge(0, 1)],
  ['^ Shift+Home', pointAtColumn(0)],
  ['$ Shift+End', pointAtColumn(Infinity)],
  ['b', goToBlame],
  ['H', panBy(0, -10)],
  ['J', panBy(5, 0)],
  ['K', panBy(-5, 0)],
  ['L', panBy(0, 10)],
  ['Up', panBy(-1, 0)],
  ['Down', panBy(1, 0)],
  ['?', (model) => [{ ...model, showsHelp: true }]],
  ['Escape', backOut],
  ['q', (model) => [model, quit]],
]

const actions: ReadonlyMap<string, Action> = new Map(
  bindings.flatMap(([chords, action]) => chords.split(' ').map((pressed) => [pressed, action] as const)),
)

const wheel: Partial<Record<Mouse['button'], Action>> = {
  WheelUp: panBy(-3, 0),
  WheelDown: panBy(3, 0),
  WheelLeft: panBy(0, -6),
  WheelRight: panBy(0, 6),
}

const click = (model: Model, mouse: Mouse): Next => {
  const { corner, history } = model
  const [viewport] = layoutOf(model)
  const timeline = timelineOf(model)
  if (mouse.button !== 'Left' || mouse.action === 'release') return wheel[mouse.button]?.(model) ?? [model]
  if (contains(mouse)(viewport)) return [pointAt(model, { y: corner.y + mouse.y, x: corner.x + mouse.x })]
  const fraction = (mouse.x - timeline.x) / (timeline.cols - 1)
  return contains(mouse)(timeline)
    ? jump(model, history.range.first + Math.round(fraction * (History.size(history) - 1)))
    : [model]
}

export const update = (message: Message | Event, model: Model): Next => {
  if (message === 'play') return model.isPlaying ? playOn(goTo(model, model.history.range.present + 1)) : [model]
  if (message === 'search') return searchOn(model)
  if (message._tag === 'Resize') return [fit({ ...model, terminal: { rows: message.rows, cols: message.cols } })]
  if (message._tag === 'Focus' || ('action' in message && message.action === 'release')) return [model]
  const calm = { ...model, notice: '', search: undefined, showsHelp: false }
  if (model.showsHelp || (model.search && message._tag === 'Key' && message.key === 'Escape')) return [calm]
  if (message._tag === 'Mouse') return click(calm, message)
  return model.prompt ? edit(calm, model.prompt, message) : (actions.get(chord(message))?.(calm) ?? [calm])
}

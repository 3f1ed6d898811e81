import * as O from 'fp-ts/lib/Option.js'
import { after, quit } from '../app/command.js'
import * as Frame from '../frame/frame.js'
import { blame } from '../history/blame.js'
import * as History from '../history/history.js'
import { type Action, frameOf, goTo, type Message, type Model, type Next, pointAt } from './model.js'
import { advance, matcher } from './search.js'

/** Milliseconds that playing stays on a frame, whatever was recorded. */
const [SHORTEST, LONGEST] = [16, 1000]

const playOn: Action = (model) => {
  const next = O.toUndefined(History.at(model.history.range.present + 1)(model.history))
  if (!next) return [{ ...model, isPlaying: false }]
  const delay = Math.min(LONGEST, Math.max(SHORTEST, next.time - (model.moment?.time ?? 0)))
  return [{ ...model, isPlaying: true }, after(delay, 'play', 'play')]
}

export const togglePlay: Action = (model) => {
  const { first, present, last } = model.history.range
  return model.isPlaying ? [{ ...model, isPlaying: false }] : playOn(present === last ? goTo(model, first) : model)
}

export const jump = (model: Model, number: number): Next => [goTo({ ...model, isPlaying: false }, number)]

export const jumpExactly = (model: Model, number: number): Next => {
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

export const search =
  (step: 1 | -1): Action =>
  (model) => {
    const { history, query } = model
    if (query === '') return [{ ...model, notice: 'Press / to say what to search for' }]
    const begun = { step, next: history.range.present + step, left: History.size(history) }
    return searchOn({ ...model, isPlaying: false, search: begun })
  }

export const submit = (model: Model, { kind, text }: NonNullable<Model['prompt']>): Next => {
  if (kind === 'frame') return text === '' ? [model] : jumpExactly(model, Number(text))
  const [match] = matcher(text)(frameOf(model))
  const asked = { ...model, query: text || model.query }
  return match ? [pointAt(asked, match, match.cols)] : search(1)(asked)
}

export const ask =
  (kind: 'search' | 'frame', text = ''): Action =>
  (model) => [{ ...model, isPlaying: false, prompt: { kind, text } }]

export const stepBy =
  (frames: number): Action =>
  (model) =>
    jump(model, model.history.range.present + frames)

/** The pointer first appears on the frame's cursor. It passes over a wide character in one step. */
export const nudge =
  (down: number, across: number): Action =>
  (model) => {
    const { pointer } = model
    if (!pointer) return [pointAt(model, Frame.cursor(frameOf(model)))]
    const [y, x] = [pointer.y + down, pointer.x + across]
    const isTail = O.toUndefined(Frame.cellAt(y, x)(frameOf(model)))?.text === ''
    return [pointAt(model, { y, x: isTail ? x + across : x })]
  }

export const pointAtColumn =
  (x: number): Action =>
  (model) => [pointAt(model, { y: (model.pointer ?? Frame.cursor(frameOf(model))).y, x })]

export const panBy =
  (down: number, across: number): Action =>
  (model) => [{ ...model, reveal: undefined, corner: { y: model.corner.y + down, x: model.corner.x + across } }]

export const goToBlame: Action = (model) => {
  const blamed = model.pointer && O.toUndefined(blame(model.pointer.y, model.pointer.x)(frameOf(model)))
  return blamed ? jumpExactly(model, blamed.frame) : [{ ...model, notice: 'Point at a cell that was written' }]
}

export const backOut: Action = (model) =>
  model.pointer || model.query !== '' ? [{ ...model, pointer: undefined, query: '' }] : [model, quit]

export const update = (message: Message, model: Model): Next => {
  if (message === 'play') return model.isPlaying ? playOn(goTo(model, model.history.range.present + 1)) : [model]
  return message === 'search' ? searchOn(model) : message(model)
}

/** Whatever the user does ends a search and takes away the notice. */
export const afresh =
  (action: Action): Action =>
  (model) =>
    action({ ...model, notice: '', search: undefined })

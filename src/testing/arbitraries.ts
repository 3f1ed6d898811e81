import fc from 'fast-check'
import { type Event, resize } from '../app/event.js'
import type { Mouse } from '../input/event.js'
import { key, keys } from '../input/key.js'
import type { Size } from '../geometry/rect.js'
import { fail } from './fail.js'
import { realKeys } from './keys.js'

/** Time passing between events. */
export interface Pause {
  readonly _tag: 'Pause'
  readonly ms: number
}

/** One of an app's own messages arriving. */
export interface Send<Message> {
  readonly _tag: 'Send'
  readonly message: Message
}

/** One thing that happens to an app. */
export type Action<Message = never> = Event | Pause | Send<Message>

/** Which actions to make up. */
export interface ActionOptions<Message = never> {
  /** Chords between spaces, such as those that the app knows. Unless given, letters, digits and the usual keys; `explore` adds those of a `Ui.app`'s keymaps. */
  readonly keys?: string
  /** The kinds of action besides keys. All of them unless given. */
  readonly also?: ReadonlyArray<Exclude<Action['_tag'], 'Key' | 'Send'>>
  /** The app's own messages, to stand for those of its tasks and subscriptions. None unless given. */
  readonly messages?: ReadonlyArray<Message> | fc.Arbitrary<Message>
  /** The range of sizes for a resize: 1x1 to 50x160 unless given. */
  readonly smallest?: Size
  readonly largest?: Size
  /** The most actions in a sequence: 60 unless given. */
  readonly maxLength?: number
}

const named = keys('Enter Up Down Left Right Tab Backspace Escape Space Home End PageUp PageDown Delete Shift+Tab F1')

const anyKey: fc.Arbitrary<Event> = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...named) },
  { weight: 4, arbitrary: fc.integer({ min: 0x21, max: 0x7e }).map((code) => key(String.fromCharCode(code))) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(...keys('é 字 😀 \u0301 Ctrl+a Ctrl+d Ctrl+e Ctrl+u Ctrl+w Alt+b Ctrl+Left')),
  },
)

const pasted = fc.string({
  unit: fc.constantFrom('a', ' ', '字', '👩‍🔬', 'e\u0301', '\r', '\t', '\x1b[2J', 'a long word'),
})

/** Half of them are near the low end, where layouts break. */
const between = (min: number, max: number): fc.Arbitrary<number> =>
  fc.oneof(fc.integer({ min, max: Math.min(max, min + 4) }), fc.integer({ min, max }))

const mouse = ({ rows, cols }: Size): fc.Arbitrary<Mouse> =>
  fc
    .record({
      action: fc.constantFrom('press', 'release', 'move'),
      button: fc.constantFrom('Left', 'Right', 'WheelUp', 'WheelDown'),
      y: between(0, rows - 1),
      x: between(0, cols - 1),
    })
    .map((report) => ({
      _tag: 'Mouse',
      ...report,
      action: report.button.startsWith('Wheel') ? 'press' : report.action,
      ...{ ctrl: false, alt: false, shift: false, meta: false },
    }))

const sending = <Message>(
  messages: ReadonlyArray<Message> | fc.Arbitrary<Message>,
): ReadonlyArray<fc.Arbitrary<Send<Message>>> => {
  const sources = 'generate' in messages ? [messages] : messages.length > 0 ? [fc.constantFrom(...messages)] : []
  return sources.map((source) => source.map((message) => ({ _tag: 'Send', message })))
}

/** Sequences of keys, clicks, pastes, resizes, pauses and messages, for fast-check. */
export const actions = <Message = never>({
  keys: chords,
  also = ['Resize', 'Mouse', 'Paste', 'Focus', 'Pause'],
  smallest = { rows: 1, cols: 1 },
  largest = { rows: Math.max(50, smallest.rows), cols: Math.max(160, smallest.cols) },
  messages = [],
  maxLength = 60,
}: ActionOptions<Message> = {}): fc.Arbitrary<ReadonlyArray<Action<Message>>> => {
  const others: Record<(typeof also)[number], fc.Arbitrary<Action>> = {
    Resize: fc
      .record({ rows: between(smallest.rows, largest.rows), cols: between(smallest.cols, largest.cols) })
      .map(resize),
    Mouse: mouse(largest),
    Paste: pasted.map((text) => ({ _tag: 'Paste', text })),
    Focus: fc.boolean().map((focused) => ({ _tag: 'Focus', focused })),
    Pause: fc.integer({ min: 1, max: 2000 }).map((ms) => ({ _tag: 'Pause', ms })),
  }
  for (const kind of also)
    if (!Object.hasOwn(others, kind))
      fail(
        `\`also\` takes ${Object.keys(others).join(', ')}, and not ${JSON.stringify(kind)}: an app's own go in \`messages\``,
      )
  const action = fc.oneof<Array<fc.WeightedArbitrary<Action<Message>>>>(
    { weight: 12, arbitrary: chords?.trim() ? fc.constantFrom(...realKeys(chords)) : anyKey },
    ...also.map((kind) => ({ weight: 1, arbitrary: others[kind] })),
    ...sending(messages).map((arbitrary) => ({ weight: 6, arbitrary })),
  )
  // A key that is held down reaches the ends of lists and fields, which single presses seldom do.
  const burst = fc
    .tuple(action, fc.oneof({ weight: 4, arbitrary: fc.constant(1) }, { weight: 1, arbitrary: between(2, 30) }))
    .map(([one, times]) => Array.from({ length: one._tag === 'Key' ? times : 1 }, () => one))
  return fc.array(burst, { maxLength, size: 'max' }).map((bursts) => bursts.flat().slice(0, maxLength))
}

import { append, empty, toArray, toText } from './bytes.js'
import { ALT, press } from './key.js'
import { type ControlString, ESC, ground, type Step } from './state.js'

const [BEL, BACKSLASH] = [0x07, 0x5c]

/** The key after ESC that opens each kind of string, and how the replies of that kind are known to start. */
const kinds = {
  osc: { opener: ']', start: /[\dlL]/ },
  dcs: { opener: 'P', start: /[\d!>=]/ },
  apc: { opener: '_', start: /G/ },
} as const

/** More than this with no pause was not typed. */
const LONGEST_TYPING = 32

/** The string, if any, that ESC and this character open. */
export const opened = (character: string): ControlString | undefined => {
  const kind = (['osc', 'dcs', 'apc'] as const).find((name) => kinds[name].opener === character)
  return kind && { _tag: 'String', kind, bytes: empty, doubtful: true, closing: false }
}

/** The terminator never came: it was typing after all, or else a broken reply, which is dropped. */
export const abandonString = ({ kind, bytes, doubtful, closing }: ControlString): Step => ({
  state: ground,
  events: doubtful ? [press(kinds[kind].opener, ALT)] : [],
  unread: [...(doubtful ? toArray(bytes) : []), ...(closing ? [ESC] : [])],
})

/** Any other control than a terminator breaks a string off, so Ctrl+c gets through. One over `capacity` is dropped. */
export const inString = (state: ControlString, byte: number, capacity: number): Step | undefined => {
  const { kind, bytes } = state
  const overflowed = bytes.length > capacity
  if (state.closing ? byte === BACKSLASH : byte === BEL && bytes.length > 0)
    return { state: ground, events: overflowed ? [] : [{ _tag: 'Reply', kind, text: toText(bytes) }] }
  if (state.closing) return undefined
  if (byte === ESC) return { state: { ...state, closing: true } }
  if (byte < 0x20 || byte === 0x7f) return undefined
  if (overflowed) return { state }
  const doubtful =
    bytes.length === 0
      ? !kinds[kind].start.test(String.fromCharCode(byte))
      : state.doubtful && bytes.length < LONGEST_TYPING
  return { state: { _tag: 'String', kind, bytes: append(bytes, byte), doubtful, closing: false } }
}

import type { Capabilities } from '../capabilities/capabilities.js'
import type { ModeState, Reply } from './event.js'

const states: ReadonlyArray<ModeState> = ['unknown', 'set', 'reset', 'alwaysSet', 'alwaysReset']

/** The reply that is CSI and then this. */
export const csiReply = (sequence: string): Reply => {
  const _tag = 'Reply'
  const values = sequence.match(/\d+/g)?.map(Number) ?? []
  const [first = 0, second = 0] = values
  if (/^[?>][\d;]*c$/.test(sequence))
    return { _tag, kind: 'attributes', level: sequence.startsWith('?') ? 1 : 2, values }
  if (/^\??\d+;\d+\$y$/.test(sequence))
    return { _tag, kind: 'mode', mode: first, private: sequence.startsWith('?'), state: states[second] ?? 'unknown' }
  if (/^\?\d+u$/.test(sequence)) return { _tag, kind: 'kittyKeys', flags: first }
  if (/^\??\d+;\d+(;\d+)?R$/.test(sequence))
    return { _tag, kind: 'cursor', y: Math.max(first - 1, 0), x: Math.max(second - 1, 0) }
  return { _tag, kind: 'csi', text: sequence }
}

/**
 * Asks about synchronized output, grapheme mode and kitty keys, It ends by asking for the device attributes, so that reply
 * is the last. Some terminals print part of it or move the cursor, so send it just before you clear the screen.
 */
export const query = '\x1b[?2026$p\x1b[?2027$p\x1b[?u\x1b[c'

/** Takes in an answer to `query`. Grapheme mode counts only while it is on. Any other reply changes nothing. */
export const learn =
  (reply: Reply) =>
  (capabilities: Capabilities): Capabilities => {
    if (reply.kind === 'kittyKeys') return { ...capabilities, kittyKeys: true }
    if (reply.kind !== 'mode' || !reply.private) return capabilities
    const { mode, state } = reply
    if (mode === 2026) return { ...capabilities, synchronizedOutput: state === 'set' || state === 'reset' }
    if (mode === 2027) return { ...capabilities, graphemes: state === 'set' || state === 'alwaysSet' }
    return capabilities
  }

import { csiEvents } from './csi.js'
import type { Event } from './event.js'
import { ALT, press } from './key.js'
import { ss3Key } from './legacy.js'
import { pasting } from './paste.js'
import { ascii, ground, type Sequence, type Step } from './state.js'

/** A control sequence this long is read to its end and dropped. */
export const LONGEST_SEQUENCE = 256

/** An ESC before the sequence was the Escape key, if there is no key for it to be the Alt of. */
export const escapeIf = (alt: boolean): ReadonlyArray<Event> => (alt ? [press('Escape')] : [])

const finish = (alt: boolean, events: ReadonlyArray<Event>): Step => ({
  state: ground,
  events: alt && events[0]?._tag === 'Key' ? events.map((event) => ({ ...event, alt })) : [...escapeIf(alt), ...events],
})

/** Two departures from ECMA-48: the Linux console's F1 is `CSI [ A`, and rxvt's Shift+Delete is `CSI 3 $`. */
const goesOn = (body: string, character: string): boolean => {
  if (character === '[') return body === ''
  if (character === '$' && /^\d{1,2}$/.test(body)) return false
  return character < '@' && body !== '['
}

/** After CSI. A byte that no sequence has breaks it off. */
export const inCsi = (state: Sequence, byte: number): Step | undefined => {
  if (byte < 0x20 || byte > 0x7e) return undefined
  const { alt, body } = state
  const character = String.fromCharCode(byte)
  const overflowed = body.length >= LONGEST_SEQUENCE
  const sequence = body + character
  if (goesOn(body, character)) return { state: overflowed ? state : { ...state, body: sequence } }
  if (sequence === '200~') return { state: pasting, events: escapeIf(alt) }
  if (sequence === 'M') return { state: { _tag: 'X10', bytes: [] }, events: escapeIf(alt) }
  // An end marker alone belongs to a paste that was given up on.
  return finish(alt, overflowed || sequence === '201~' ? [] : csiEvents(sequence))
}

/** After SS3. What is no key breaks it off. */
export const inSs3 = (state: Sequence, byte: number): Step | undefined => {
  const body = state.body + String.fromCharCode(byte)
  if (/^[\d;]{1,4}$/.test(body)) return { state: { ...state, body } }
  const key = ss3Key(body)
  return key && finish(state.alt, [key])
}

/** The last byte never came. A CSI with parameters is a broken report, and is dropped. Anything else was typed. */
export const abandonSequence = ({ _tag, alt, body }: Sequence): Step =>
  _tag === 'Csi' && body !== ''
    ? finish(alt, [])
    : { state: ground, events: [...escapeIf(alt), press(_tag === 'Csi' ? '[' : 'O', ALT)], unread: ascii(body) }

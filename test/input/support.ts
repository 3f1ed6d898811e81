import { chord, decode, type Decoder, decoder, type Event, flush } from '../../src/Input.js'

/** One byte a character. */
export const bytes = (text: string): Uint8Array => Buffer.from(text, 'latin1')

export const after = (text: string): Decoder => decode(bytes(text))(decoder())[1]

/** The events that come at once, with no wait. */
export const events = (text: string): ReadonlyArray<Event> => decode(bytes(text))(decoder())[0]

/** The events of some bytes and then silence. */
export const settled = (text: string): ReadonlyArray<Event> => [...events(text), ...flush(after(text))[0]]

export const shown = (list: ReadonlyArray<Event>): string => list.map((event) => chord(event) || event._tag).join(' ')

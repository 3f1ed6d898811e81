/**
 * From a terminal's bytes to keys, mouse reports, pastes, focus changes and replies, as a pure state machine.
 *
 * @packageDocumentation
 */
export type { Chord, KeyName, Letters } from './input/chord.js'
export { decode, type Decoded, type Decoder, decoder, flush, held, type Wait, waiting, waits } from './input/decoder.js'
export type { Event, Focus, Key, ModeState, Modifiers, Mouse, Paste, Reply } from './input/event.js'
export { chord, key, keys, typed } from './input/key.js'
export { learn, query } from './input/reply.js'

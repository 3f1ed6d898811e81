/**
 * Histories as append-only JSON Lines.
 *
 * @packageDocumentation
 */
export type { Columns, Runs } from './grid/runs.js'
export { EndCodec, EntryCodec, HeaderCodec } from './recording/codecs.js'
export { decode, type Recording } from './recording/decode.js'
export { encode } from './recording/encode.js'
export { type End, type Entry, type Header, type RecordingError, VERSION, type Write } from './recording/format.js'
export { type Recorder, recorder, type Sink } from './recording/recorder.js'
export { type Divergence, replay } from './debugger/replay.js'

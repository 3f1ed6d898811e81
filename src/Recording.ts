/**
 * Histories as append-only JSON Lines.
 *
 * @packageDocumentation
 */
export { EndCodec, EntryCodec, HeaderCodec } from './history/codecs.js'
export { decode, type Recording } from './history/decode.js'
export { encode } from './history/encode.js'
export {
  type Columns,
  type End,
  type Entry,
  type Header,
  type RecordingError,
  type Runs,
  VERSION,
  type Write,
} from './history/format.js'
export { type Recorder, recorder, type Sink } from './history/recorder.js'
export { type Divergence, replay } from './debugger/replay.js'

/**
 * Curses calls as JSON: codecs, a reader and a pure runner.
 *
 * @packageDocumentation
 */
export { AnswerCodec, decode, ScriptCodec } from './script/codec.js'
export { type Located, parse, type Progress, type Reader, reader } from './script/read.js'
export { compile, type Compiled, run } from './script/run.js'
export type {
  Answer,
  Argument,
  Call,
  CcharJson,
  ChtypeJson,
  Reading,
  Script,
  ScriptError,
  Snapshot,
  SnapshotCell,
} from './script/script.js'

/**
 * What a terminal can do, and how to tell from its environment and its terminfo entry.
 *
 * @packageDocumentation
 */
export { type AlternateCharset, type Capabilities, plain, xterm } from './render/capabilities.js'
export { detect, type Environment } from './render/detect.js'
export type { Terminfo, TerminfoError } from './render/terminfo/entry.js'
export { readTerminfo } from './render/terminfo/read.js'

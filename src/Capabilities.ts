/**
 * What a terminal can do, and how to tell from its environment and its terminfo entry.
 *
 * @packageDocumentation
 */
export { type AlternateCharset, type Capabilities, plain, xterm } from './capabilities/capabilities.js'
export { detect } from './capabilities/detect.js'
export type { Environment } from './capabilities/environment.js'
export type { Terminfo, TerminfoError } from './capabilities/terminfo/entry.js'
export { readTerminfo } from './capabilities/terminfo/read.js'

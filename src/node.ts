/**
 * The interpreter: the only part that touches a process, a file or a clock.
 *
 * @packageDocumentation
 */
export { capabilitiesOf } from './node/terminfo.js'
export { main, runApp, runProgram } from './node/run.js'
export { runPrompt } from './node/prompt.js'
export type { TimeTravel } from './node/record.js'
export { fileSink, openRecording } from './node/recordingFile.js'
export type { InputStream, OutputStream, Streams } from './node/streams.js'
export { runCurses } from './node/curses.js'
export * from './node/keyCodes.js'
export { key_name, keyname } from './node/keyNames.js'
export * from './node/mouseMasks.js'
export type { MEVENT } from './node/clicks.js'
export type { Terminal } from './node/terminal.js'

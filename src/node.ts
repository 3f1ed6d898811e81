/**
 * The interpreter: the only part that touches a process, a file or a clock.
 *
 * @packageDocumentation
 */
export { capabilitiesOf } from './node/terminfo.js'

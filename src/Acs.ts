/**
 * The 32 line graphics, as chtypes (`ACS_`) and as complex characters (`WACS_`), and the thick and double lines.
 *
 * @packageDocumentation
 */
export * from './cell/lineGraphics.js'

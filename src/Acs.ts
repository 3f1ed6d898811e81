/**
 * The 32 line graphics, as chtypes (`ACS_`) and as complex characters (`WACS_`).
 *
 * @packageDocumentation
 */
export * from './cell/lineGraphics.js'

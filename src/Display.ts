/**
 * From frames and patches to the text that a terminal reads. All of it is pure.
 *
 * @packageDocumentation
 */
export { type Display, encode, erase, fullScreen, inline, type Output, release, render } from './render/display.js'

/**
 * Attributes, colours and links.
 *
 * @packageDocumentation
 */
export { type Color, type ColorName, toHex } from './cell/color.js'
export { Eq, fromAttrs, Monoid, type Rendition, Show, type Style, toAttrs } from './cell/style.js'

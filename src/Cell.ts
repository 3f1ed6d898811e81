/**
 * Complex characters: one grapheme cluster with a style.
 *
 * @packageDocumentation
 */
export { type Cell, type Character, Eq, make, Show, width } from './cell/cell.js'

/**
 * Styled text, measured, cut and wrapped by terminal columns.
 *
 * @packageDocumentation
 */
export { inert } from './cell/visible.js'
export { fromAnsi } from './text/ansi.js'
export { truncate, wrap } from './text/fit.js'
export { concat, Eq, lines, Monoid, type Span, styled, type Text, toString, width } from './text/text.js'

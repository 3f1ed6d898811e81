/**
 * Styled text, measured, cut and wrapped by terminal columns.
 *
 * @packageDocumentation
 */
export { inert } from './cell/visible.js'
export { fromAnsi } from './text/ansi.js'
export { slice, truncate, wrap } from './text/fit.js'
export { highlight } from './text/highlight.js'
export { concat, Eq, lines, Monoid, type Span, styled, type Text, toString, width } from './text/text.js'

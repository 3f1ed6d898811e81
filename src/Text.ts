/**
 * Styled text, measured, cut and wrapped by terminal columns.
 *
 * @packageDocumentation
 */
export { inert } from './cell/visible.js'
export { type AnsiReader, ansiReader, fromAnsi, readAnsi, unfinishedLine } from './text/ansi.js'
export { slice, truncate } from './text/fit.js'
export { highlight } from './text/highlight.js'
export { concat, Eq, lines, Monoid, type Span, styled, type Text, toString, width } from './text/text.js'
export { wrap } from './text/wrap.js'

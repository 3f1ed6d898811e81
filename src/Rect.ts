/**
 * Rectangles, and splitting them into a layout.
 *
 * @packageDocumentation
 */
export {
  center,
  contains,
  fromSize,
  inset,
  type Margins,
  type Parts,
  type Position,
  type Rect,
  type Share,
  type Size,
  splitCols,
  splitRows,
} from './geometry/rect.js'

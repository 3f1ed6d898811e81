/**
 * What a terminal shows at one moment.
 *
 * @packageDocumentation
 */
export {
  cellAt,
  type Cursor,
  cursor,
  empty,
  Eq,
  type Frame,
  fromWindow,
  resize,
  Show,
  size,
  toCells,
  toLines,
  toText,
  toWindow,
  type Visibility,
  withVisibility,
} from './frame/frame.js'
export { toSvg } from './export/svg.js'

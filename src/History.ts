/**
 * Frames through time, as a persistent value: undo, search, blame, and views to share.
 *
 * @packageDocumentation
 */
export { type Blame, blame } from './history/blame.js'
export type { Origin } from './grid/origin.js'
export { showWriter, type Writer, writers } from './history/writers.js'
export { toCast } from './export/cast.js'
export { toHtml } from './export/html.js'
export {
  append,
  at,
  bounded,
  branch,
  type Details,
  diff,
  empty,
  Eq,
  findFirst,
  fromFrames,
  type History,
  type Moment,
  moments,
  present,
  type Range,
  range,
  redo,
  seek,
  size,
  undo,
} from './history/history.js'

import * as E from 'fp-ts/lib/Either.js'
import * as Area from '../geometry/area.js'
import * as Grid from '../grid/grid.js'
import * as Sheet from '../grid/sheet.js'
import * as Touched from '../grid/touched.js'
import type { Size } from '../geometry/rect.js'
import { touch, touchedOf } from './touch.js'
import { fail, type Transition } from './transition.js'
import { PLACED, STUCK, WRAPPED } from './margin.js'
import { checkSize, gridOf, Window, withMode, withSheet } from './window.js'

/** Gives a window another size in the same grid, with its cursor and scrolling region inside it. */
export const reshape = (window: Window, rows: number, cols: number): Window => {
  const { mode, sheet, y, x, margin } = window
  const regionTop = Math.min(mode.regionTop, rows - 1)
  const regionBottom = mode.regionBottom === mode.rows - 1 ? rows - 1 : Math.min(mode.regionBottom, rows - 1)
  const reshaped = new Window(
    { ...mode, rows, cols, regionTop, regionBottom },
    sheet,
    Math.min(y, rows - 1),
    Math.min(x, cols - 1),
    margin === STUCK ? WRAPPED : margin,
  )
  const columns = cols < mode.cols ? Area.make(0, 0, rows, cols) : Area.make(0, mode.cols, rows, cols - mode.cols)
  return touch(reshaped, [columns, Area.make(mode.rows, 0, rows - mode.rows, cols)])
}

/** A window on a part of another's cells, with that one's style and background, and the cursor at its upper left. */
export const part = (window: Window, y: number, x: number, rows: number, cols: number): Window => {
  const { mode, sheet } = window
  // Written out, since a view does this for every field, and a spread is slow.
  const { top, left, pen, ground, tabSize } = mode
  return new Window(
    {
      top: top + y,
      left: left + x,
      rows,
      cols,
      part: {},
      pen,
      ground,
      scrolls: false,
      regionTop: 0,
      regionBottom: rows - 1,
      tabSize,
    },
    sheet,
    0,
    0,
    PLACED,
  )
}

const ownGrid = { top: 0, left: 0, part: undefined }

/** The same window with cells of its own. */
export const detach = (window: Window): Window =>
  withSheet(withMode(window, ownGrid), Sheet.of(gridOf(window), Touched.of(touchedOf(window))))

export const resized = (window: Window, rows: number, cols: number): Window => {
  if (rows === window.mode.rows && cols === window.mode.cols) return window
  const grid = Grid.resize(gridOf(window), rows, cols, window.mode.ground)
  const touched = Touched.of(touchedOf(window).map((band) => Area.intersect(band, Area.make(0, 0, rows, cols))))
  return reshape(withSheet(withMode(window, ownGrid), Sheet.of(grid, touched)), rows, cols)
}

/** Changes the size and keeps the upper left part. New cells are background. O(rows). */
export const resize =
  ({ rows, cols }: Size): Transition =>
  (window) => {
    const fault = checkSize(rows, cols)
    return fault ? fail(window, fault) : E.right(resized(window, rows, cols))
  }

import * as E from 'fp-ts/lib/Either.js'
import { isBetween, notBetween, notWhole, outOfBounds } from '../cell/fault.js'
import { fail, type Result, type Transition } from './transition.js'
import { PLACED } from './margin.js'
import { MAX_COLS, type Window, withCursor, withMode } from './window.js'

export const isInside = (window: Window, y: number, x: number): boolean =>
  isBetween(0, window.mode.rows - 1, y) && isBetween(0, window.mode.cols - 1, x)

const outside = (window: Window, y: number, x: number): Result =>
  fail(
    window,
    Number.isInteger(y) && Number.isInteger(x)
      ? outOfBounds(`(${y}, ${x}) is outside the ${window.mode.rows}x${window.mode.cols} window`)
      : notWhole('a coordinate', Number.isInteger(y) ? x : y),
  )

export const moveTo = (window: Window, y: number, x: number): Result =>
  isInside(window, y, x) ? E.right(withCursor(window, y | 0, x | 0, PLACED)) : outside(window, y, x)

/** Puts the cursor on row `y`, column `x`. Outside the window, it fails and changes nothing. O(1). */
export const move =
  (y: number, x: number): Transition =>
  (window) =>
    moveTo(window, y, x)

/** Sets the distance between tab stops, which is 8 at first. */
export const set_tabsize =
  (size: number): Transition =>
  (window) =>
    isBetween(1, MAX_COLS, size)
      ? E.right(withMode(window, { tabSize: size }))
      : fail(window, notBetween('the tab size', 1, MAX_COLS, size))

import * as E from 'fp-ts/lib/Either.js'
import { type Fault, invalid, isBetween, outOfBounds } from '../cell/fault.js'
import { copyWhole, opaque } from './copy.js'
import { layered } from './join.js'
import { type Margins, type Rect, sidesOf } from '../geometry/rect.js'
import { part } from './resize.js'
import { fail, located, type Result, type Transition, windowOf, withWindow } from './transition.js'
import { PLACED } from './margin.js'
import { checkSize, empty, fromGrid, gridOf, settled, Window, withCursor } from './window.js'

const checkRect = ({ mode }: Window, y: number, x: number, rows: number, cols: number): Fault | undefined => {
  if (!(Number.isInteger(y) && Number.isInteger(x) && isBetween(0, Infinity, rows) && isBetween(0, Infinity, cols)))
    return invalid(`${rows}x${cols} at (${y}, ${x}) is no rectangle`)
  return y >= 0 && x >= 0 && y + rows <= mode.rows && x + cols <= mode.cols
    ? undefined
    : outOfBounds(`${rows}x${cols} at (${y}, ${x}) leaves the ${mode.rows}x${mode.cols} window`)
}

/** Runs a transition on a part. If it gives a window with other cells, as `crop` does, those are copied in. */
export const inPart = (transition: Transition, entered: Window): Result => {
  const result = transition(entered)
  const inner = windowOf(result)
  if (inner.mode.part === entered.mode.part) return result
  const { rows, cols } = entered.mode
  const copied = copyWhole(entered, inner, 0, 0, opaque)
  return withWindow(result, withCursor(copied, Math.min(inner.y, rows - 1), Math.min(inner.x, cols - 1), PLACED))
}

const leave = (outer: Window, y: number, x: number, inner: Window): Window => {
  const sheet = inner.mode.ground === outer.mode.ground ? inner.sheet : settled(inner)
  return new Window(outer.mode, sheet, y + inner.y, x + inner.x, PLACED)
}

/**
 * Draws in a part of a window as if it were the whole: text wraps and scrolls there, and nothing else is drawn on. The
 * transition starts at the part's upper left with the window's style and background. Afterwards the cursor is where it
 * left it, and its settings are undone. The part has a lower-right cell of its own, so an `addstr` that fills it fails:
 * use `addLines` or `ignore`. An empty rectangle draws nothing, and one that leaves the window fails.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as W from 'screen-algebra/Window'
 *
 * const column = W.within({ y: 0, x: 1, rows: 2, cols: 2 })(W.addstr('abc'))
 *
 * assert.deepEqual(pipe(W.make(2, 4), E.flatMap(column), E.map(W.toLines)), E.right([' ab ', ' c  ']))
 * ```
 */
export const within =
  ({ y, x, rows, cols }: Rect) =>
  (transition: Transition): Transition =>
    located((window) => {
      const fault = checkRect(window, y, x, rows, cols)
      if (fault) return fail(window, fault)
      if (rows === 0 || cols === 0) return E.right(window)
      const result = inPart(transition, part(window, y, x, rows, cols))
      return withWindow(result, leave(window, y, x, windowOf(result)))
    })

/** A new window of the cells in a rectangle. A character that is cut becomes background. O(rows kept). */
export const crop =
  ({ y, x, rows, cols }: Rect): Transition =>
  (window) => {
    const fault = checkRect(window, y, x, rows, cols)
    if (fault) return fail(window, fault)
    return E.right(rows === 0 || cols === 0 ? empty : fromGrid(gridOf(part(window, y, x, rows, cols))))
  }

/** A new window with blank margins around this one's cells. */
export const pad = (margins: Margins): Transition => {
  const sides = sidesOf(margins)
  return (window) => {
    if (!sides.every((side) => isBetween(0, Infinity, side)))
      return fail(window, invalid(`margins must be whole numbers from 0, not ${sides.join(', ')}`))
    const [top, right, bottom, left] = sides
    const [rows, cols] = [top + window.mode.rows + bottom, left + window.mode.cols + right]
    if (rows === 0 || cols === 0) return E.right(empty)
    const fault = checkSize(rows, cols)
    return fault ? fail(window, fault) : E.right(layered({ rows, cols }, [window, top, left, opaque]))
  }
}

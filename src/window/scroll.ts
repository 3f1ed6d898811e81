import * as E from 'fp-ts/lib/Either.js'
import { outOfBounds, whole } from '../cell/fault.js'
import * as Grid from '../grid/grid.js'
import { isInside } from './cursor.js'
import { fail, given, located, type Transition } from './transition.js'
import { bandOf, changeGrid, type Window, withMode } from './window.js'

const scrollRows = (window: Window, from: number, to: number, by: number): Window => {
  const area = bandOf(window, from, to)
  return by === 0 ? window : changeGrid(window, area, (grid) => Grid.scroll(grid, area, by, window.mode.ground))
}

export const scrollRegion = (window: Window, by: number): Window =>
  scrollRows(window, window.mode.regionTop, window.mode.regionBottom + 1, by)

/** Whether passing the bottom of the scrolling region scrolls it. At first it does not. */
export const scrollok =
  (scrolls: boolean): Transition =>
  (window) =>
    E.right(withMode(window, { scrolls }))

/** Limits scrolling to rows `top` to `bottom`, both included. There must be at least two. */
export const setscrreg =
  (top: number, bottom: number): Transition =>
  (window) =>
    isInside(window, top, 0) && isInside(window, bottom, 0) && top < bottom
      ? E.right(
          top === window.mode.regionTop && bottom === window.mode.regionBottom
            ? window
            : withMode(window, { regionTop: top, regionBottom: bottom }),
        )
      : fail(window, outOfBounds(`rows ${top} to ${bottom} are not two or more of the window's ${window.mode.rows}`))

/** Scrolls the region up by `n` rows, or down if negative. The cursor stays. Fails without `scrollok`. */
export const scrl = (n: number): Transition =>
  located(
    given(whole('n', n), (window, by) =>
      window.mode.scrolls
        ? E.right(scrollRegion(window, by))
        : fail(window, { _tag: 'CannotScroll', message: 'the window does not scroll: see scrollok' }),
    ),
  )

/** Inserts `n` blank rows at the cursor's row, or deletes rows if negative. The cursor stays. */
export const insdelln = (n: number): Transition =>
  located(given(whole('n', n), (window, count) => E.right(scrollRows(window, window.y, window.mode.rows, -count))))

/** `scrl(1)`. */
export const scroll: Transition = scrl(1)

/** `insdelln(1)`. */
export const insertln: Transition = insdelln(1)

/** `insdelln(-1)`. */
export const deleteln: Transition = insdelln(-1)

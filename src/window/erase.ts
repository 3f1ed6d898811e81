import * as E from 'fp-ts/lib/Either.js'
import * as Grid from '../grid/grid.js'
import { repeated } from '../grid/stroke.js'
import { fail, type Transition } from './transition.js'
import { type Margin, PLACED, refusesToClear } from './margin.js'
import { bandOf, changeGrid, stroke, Window, withCursor } from './window.js'

const clearRest = (window: Window, margin: Margin): Window => {
  const { mode, y, x } = window
  const width = mode.cols - x
  return new Window(
    mode,
    stroke(window, y, x, width, repeated(mode.ground.glyph, width), mode.ground.pen),
    y,
    x,
    margin,
  )
}

const clearFrom = (window: Window, y: number): Window => {
  const area = bandOf(window, y, window.mode.rows)
  return changeGrid(window, area, (grid) => Grid.fill(grid, area, window.mode.ground))
}

/**
 * Fills the rest of the cursor's row with the background. The cursor stays. As in ncurses, once writing has wrapped
 * on or into the last row, it fails and clears nothing until the cursor is moved.
 */
export const clrtoeol: Transition = (window) =>
  refusesToClear(window)
    ? fail(window, { _tag: 'OutOfBounds', message: 'writing has wrapped on the last row: move the cursor first' })
    : E.right(clearRest(window, PLACED))

/** Fills the rest of the cursor's row, and all rows below, with the background. The cursor stays. */
export const clrtobot: Transition = (window) => E.right(clearFrom(clearRest(window, window.margin), window.y + 1))

/** Fills the window with the background, and puts the cursor at its upper left. */
export const erase: Transition = (window) => E.right(withCursor(clearFrom(window, 0), 0, 0, PLACED))

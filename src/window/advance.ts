import * as E from 'fp-ts/lib/Either.js'
import type { Fault } from '../cell/fault.js'
import { SPACE } from '../cell/glyph.js'
import type { Pen } from '../cell/pen.js'
import { repeated, type Stroke } from '../grid/stroke.js'
import { clrtoeol } from './erase.js'
import { mergedGlyph, mergedPen } from './rendition.js'
import { scrollRegion } from './scroll.js'
import { fail, type Result, windowOf } from './transition.js'
import { type Margin, PLACED, STUCK, WRAPPED } from './margin.js'
import { stroke, Window, withCursor } from './window.js'

const atBottom: Fault = {
  _tag: 'CannotScroll',
  message: 'the cursor cannot pass the bottom of the window or its scrolling region: see scrollok',
}

const isBlocked = ({ mode, y }: Window): boolean => y === mode.regionBottom && !mode.scrolls

/** Column 0 of the next row. The region's last row scrolls, and the window's last row, below the region, starts over. */
const nextRow = (window: Window, margin: Margin): Window =>
  window.y === window.mode.regionBottom
    ? withCursor(scrollRegion(window, 1), window.y, 0, margin)
    : withCursor(window, Math.min(window.y + 1, window.mode.rows - 1), 0, margin)

const startsOver = ({ mode, y }: Window): boolean => y === mode.rows - 1 && y !== mode.regionBottom

const wrap = (window: Window): Result =>
  isBlocked(window)
    ? fail(withCursor(window, window.y, window.mode.cols - 1, STUCK), atBottom)
    : E.right(nextRow(window, startsOver(window) ? STUCK : WRAPPED))

/** Writes what fits between the cursor and the margin, and moves past it. */
export const put = (window: Window, width: number, content: Stroke['content'], pen: Pen): Result => {
  const { mode, y, x, margin } = window
  const next = new Window(
    mode,
    stroke(window, y, x, width, content, pen),
    y,
    x + width,
    margin === STUCK ? WRAPPED : margin,
  )
  return next.x < mode.cols ? E.right(next) : wrap(next)
}

export const putBlanks = (window: Window, width: number, pen: Pen): Result =>
  put(window, width, repeated(mergedGlyph(window.mode, SPACE, pen), width), mergedPen(window.mode, pen))

export const tab = (window: Window, pen: Pen): Result => {
  const { mode, x } = window
  const stop = x + mode.tabSize - (x % mode.tabSize)
  return stop < mode.cols || isBlocked(window)
    ? putBlanks(window, Math.min(stop, mode.cols) - x, pen)
    : wrap(windowOf(clrtoeol(window)))
}

export const newline = (window: Window): Result => {
  const cleared = windowOf(clrtoeol(window))
  return isBlocked(window) ? fail(cleared, atBottom) : E.right(nextRow(cleared, PLACED))
}

export const carriageReturn = (window: Window): Result => E.right(withCursor(window, window.y, 0, PLACED))

export const backspace = (window: Window): Result =>
  E.right(window.x === 0 ? window : withCursor(window, window.y, window.x - 1, PLACED))

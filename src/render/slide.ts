import * as Pen from '../cell/pen.js'
import * as Row from '../grid/row.js'
import * as Stroke from '../grid/stroke.js'
import { csi } from './controls.js'
import { isDisputed } from './spelling.js'
import type { Writer } from './writer.js'

/** The cells from `x` on move right by `by` columns, or those after `x` move left onto it. */
export interface Slide {
  readonly x: number
  readonly by: number
}

const WORTH_SLIDING = 5

const fullRowGuesses = [1, -1, 2, -2, 3, -3, 4, -4]

/** Where the end of `after` stops being `before` moved by `by`, if moving it would save enough. */
const trySlide = (before: Row.Row, after: Row.Row, first: number, cols: number, by: number): Slide | undefined => {
  const gap = Math.max(by, 0)
  let start = Math.min(Row.lengthOf(after), cols + Math.min(by, 0))
  let saved = 0
  for (; start - gap > first && Row.sameCell(after, start - 1, before, start - 1 - by); start--)
    if (saved <= WORTH_SLIDING && !Row.sameCell(after, start - 1, before, start - 1)) saved++
  const x = start - gap
  // Terminals differ on what happens to a wide character that this cuts.
  const cuts = Row.isTail(before, x) || Row.isTail(after, x) || Row.isTail(before, by > 0 ? cols - by : x - by)
  return saved > WORTH_SLIDING && !cuts ? { x, by } : undefined
}

/** An insert or a delete that brings the end of a row into place. `first` is where the rows first differ. */
export const findSlide = (before: Row.Row, after: Row.Row, first: number, cols: number): Slide | undefined => {
  const [was, is] = [Row.lengthOf(before), Row.lengthOf(after)]
  if (Math.min(was, is) - first <= WORTH_SLIDING) return undefined
  let slide = is === was ? undefined : trySlide(before, after, first, cols, is - was)
  // In a row that reaches the margin, its length does not tell how far it moved.
  if (Math.max(was, is) >= cols - 1) for (const by of fullRowGuesses) slide ??= trySlide(before, after, first, cols, by)
  return slide && !before.glyphs.some(isDisputed) && !after.glyphs.some(isDisputed) ? slide : undefined
}

/** Sends a slide, and gives the row as the terminal then shows it. */
export const sendSlide = (writer: Writer, y: number, { x, by }: Slide, before: Row.Row, after: Row.Row): Row.Row => {
  writer.moveTo(y, x, after)
  // Where the blanks that come in are painted over, their colour does not matter.
  const isPaintedOver =
    by > 0 && Row.toCells(after, x, x + by).every(({ glyph, pen }) => glyph !== 0x20 || pen !== Pen.PLAIN)
  if (!isPaintedOver) writer.usePen(Pen.PLAIN)
  writer.text += csi(Math.abs(by), by > 0 ? '@' : 'P')
  return Stroke.slide(before, x, writer.cols, by, Stroke.plainGround)
}

import { knowsMargin } from '../capabilities/capabilities.js'
import * as Pen from '../cell/pen.js'
import { endOfDifferences, nextDifference } from '../grid/compare.js'
import * as Row from '../grid/row.js'
import { ERASE_RIGHT } from './controls.js'
import type { RowChange } from '../patch/plan.js'
import { printCharacter } from './print.js'
import { printRun } from './runs.js'
import { findSlide, sendSlide } from './slide.js'
import { hasDisputed } from './spelling.js'
import type { Writer } from './writer.js'

/** The column from which erasing to the margin gives the row's cells. */
const erasableFrom = (writer: Writer, row: Row.Row): number => {
  const { cols } = writer
  if (row.pens.length < cols) return Row.lengthOf(row)
  const pen = Row.penAt(row, cols - 1)
  let x = cols
  while (x > row.glyphs.length && Pen.equals(Row.penAt(row, x - 1), pen)) x--
  return x < cols && writer.erasesAs(pen) ? x : cols
}

/** Paints the columns from `from` up to `to` that differ. */
const paintSpan = (writer: Writer, change: RowChange, from: number, to: number): void => {
  const { y, before, after } = change
  const erasable = erasableFrom(writer, after)
  let end = endOfDifferences(before, after, from, to)
  // Up to here, the terminal may show anything.
  let damaged = 0
  for (let x = nextDifference(before, after, from, end); x < end;) {
    if (x >= erasable && (end - x > ERASE_RIGHT.length || end === writer.cols)) {
      writer.moveTo(y, x, after)
      writer.usePen(Row.penAt(after, x))
      writer.text += ERASE_RIGHT
      return
    }
    const reached = printRun(writer, change, x, x < erasable ? Math.min(end, erasable) : end)
    if (reached === x) {
      damaged = Math.max(damaged, printCharacter(writer, y, x, after, x >= Row.lengthOf(before) && x >= damaged))
      end = Math.max(end, damaged)
    }
    x = reached > x ? reached : Row.endOf(after, x + 1)
    if (x >= damaged) x = nextDifference(before, after, x, end)
  }
}

/** Turns one row of the terminal into another. */
export const paintRow = (writer: Writer, change: RowChange): void => {
  const { y, before, after } = change
  const { cols, capabilities } = writer
  const first = nextDifference(before, after, 0, cols)
  const slide =
    capabilities.insertCharacters && knowsMargin(capabilities)
      ? findSlide(capabilities, change, first, cols)
      : undefined
  if (slide) {
    const { x, by } = slide
    const gap = by > 0 ? x : cols + by
    sendSlide(writer, change, slide)
    if (first < x) paintSpan(writer, change, first, x)
    paintSpan(writer, { y, before: Row.blank, after }, Row.startOf(after, gap), gap + Math.abs(by))
  } else paintSpan(writer, change, first, cols)
  if (writer.x === cols && hasDisputed(capabilities, after.glyphs)) writer.leaveMargin()
}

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

/** A terminal may hold all of a cluster in its first cell, so a change to a later cell is painted from there. */
const startOfClusters = ({ before, after }: RowChange, x: number, least: number): number =>
  Math.min(Row.startOfCluster(before, x, least), Row.startOfCluster(after, x, least))

/** Paints the columns from `from` up to `to` that differ. */
const paintSpan = (writer: Writer, change: RowChange, from: number, to: number): void => {
  const { y, before, after } = change
  const erasable = erasableFrom(writer, after)
  let end = endOfDifferences(before, after, from, to)
  // Up to here, the terminal may show anything.
  let damaged = 0
  const nextFrom = (least: number): number => {
    const x = nextDifference(before, after, least, end)
    return x < end ? startOfClusters(change, x, least) : x
  }
  for (let x = nextFrom(from); x < end;) {
    if (x >= erasable && (end - x > ERASE_RIGHT.length || end === writer.cols)) {
      writer.moveTo(y, x, after)
      writer.usePen(Row.penAt(after, x))
      writer.text += ERASE_RIGHT
      return
    }
    let reached = printRun(writer, change, x, x < erasable ? Math.min(end, erasable) : end)
    if (reached === x) {
      const [next, reach] = printCharacter(writer, y, x, after, x >= Row.lengthOf(before) && x >= damaged)
      reached = next
      damaged = Math.max(damaged, reach)
      end = Math.max(end, damaged)
    }
    x = reached >= damaged ? nextFrom(reached) : reached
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
  } else paintSpan(writer, change, startOfClusters(change, first, 0), cols)
  if (writer.x === cols && hasDisputed(capabilities, after.glyphs)) writer.leaveMargin()
}

import { SPACE } from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import * as Row from '../grid/row.js'
import { csi, ERASE_RIGHT } from './controls.js'
import type { RowChange } from './plan.js'
import { printCharacter } from './print.js'
import { findSlide, sendSlide } from './slide.js'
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

const endOfDifferences = (before: Row.Row, after: Row.Row, from: number, limit: number): number => {
  let end = limit
  while (end > from && Row.sameCell(before, end - 1, after, end - 1)) end--
  return end
}

const SHORTEST_RUN = 6

const runEnd = (row: Row.Row, x: number, limit: number): number => {
  let end = x + 1
  while (end < limit && Row.sameCell(row, end, row, x)) end++
  return end
}

/** Prints the ASCII character at `x`, and its repeats up to `end`. Gives the column that it reached. */
const printAscii = (writer: Writer, y: number, x: number, end: number, row: Row.Row, glyph: number): number => {
  const { repeat, eraseCharacters } = writer.capabilities
  const pen = Row.penAt(row, x)
  const count = end - x
  // Erasing does not move the cursor, so it has a jump to pay for as well.
  const erases = !repeat && eraseCharacters && glyph === SPACE && count > SHORTEST_RUN + 2 && writer.erasesAs(pen)
  if (erases) writer.moveTo(y, x, row)
  else writer.moveToPrint(y, x, row)
  writer.useCharset(false)
  writer.usePen(pen)
  const character = String.fromCharCode(glyph)
  if (count === 1) writer.text += character
  else if (erases) writer.text += csi(count, 'X')
  else writer.text += repeat && count >= SHORTEST_RUN ? character + csi(count - 1, 'b') : character.repeat(count)
  if (!erases) writer.x = end
  return end
}

/** Paints the columns from `from` up to `to` that differ. */
const paintSpan = (writer: Writer, { y, before, after }: RowChange, from: number, to: number): void => {
  const lastPlain = writer.cols - 1
  const blankFrom = Row.lengthOf(before)
  const erasable = erasableFrom(writer, after)
  // Up to here, the terminal may show anything.
  let damaged = 0
  for (let x = from; x < to || x < damaged;) {
    const end = Math.max(to, damaged)
    const glyph = Row.glyphAt(after, x)
    const pen = Row.penAt(after, x)
    if (x >= erasable && (end - x > ERASE_RIGHT.length || end === writer.cols)) {
      writer.moveTo(y, x, after)
      writer.usePen(pen)
      writer.text += ERASE_RIGHT
      return
    }
    if (
      typeof glyph === 'number' &&
      glyph >= SPACE &&
      glyph < 0x7f &&
      x < lastPlain &&
      !(Pen.flagsOf(pen) & Pen.ALTCHARSET)
    ) {
      const run = runEnd(after, x, Math.min(end, lastPlain))
      x = printAscii(
        writer,
        y,
        x,
        run > x + 1 ? endOfDifferences(before, after, Math.max(x + 1, Math.min(run, damaged)), run) : run,
        after,
        glyph,
      )
    } else {
      damaged = Math.max(damaged, printCharacter(writer, y, x, after, x >= blankFrom && x >= damaged))
      x = Row.endOf(after, x + 1)
    }
    if (x >= damaged) x = Row.nextDifference(before, after, x, to)
  }
}

/** Turns one row of the terminal into another. */
export const paintRow = (writer: Writer, change: RowChange): void => {
  const { y, before, after } = change
  const length = Math.max(Row.lengthOf(before), Row.lengthOf(after))
  const first = Row.nextDifference(before, after, 0, length)
  const end = endOfDifferences(before, after, first, length)
  const slide =
    writer.capabilities.insertCharacters && end - first > 1 ? findSlide(before, after, first, writer.cols) : undefined
  if (!slide) {
    paintSpan(writer, change, first, end)
    return
  }
  paintSpan(writer, change, first, endOfDifferences(before, after, first, slide.x))
  const slid = sendSlide(writer, y, slide, before, after)
  const rest = Math.max(Row.lengthOf(slid), Row.lengthOf(after))
  const next = Row.nextDifference(slid, after, slide.x, rest)
  paintSpan(writer, { y, before: slid, after }, next, endOfDifferences(slid, after, next, rest))
}

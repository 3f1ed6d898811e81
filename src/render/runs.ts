import type { Glyph } from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import { endOfDifferences } from '../grid/compare.js'
import * as Row from '../grid/row.js'
import { csi } from './controls.js'
import type { RowChange } from '../patch/plan.js'
import { isSentAsItIs } from './spelling.js'
import type { Writer } from './writer.js'

const SPACE = 0x20
const TAIL = -1
const PLAIN = 0

/** From this many of one character, repeating it is shorter than printing it. */
const WORTH_REPEATING = 6
/** Erasing does not move the cursor, so it has a jump to pay for as well. */
const WORTH_ERASING = 9
/** From this many unchanged cells, jumping is no longer than printing them. */
const WORTH_JUMPING = 4
/** Bounds how far each run looks ahead. */
const LONGEST_RUN = 256

const isAscii = (glyph: Glyph): glyph is number => typeof glyph === 'number' && glyph >= SPACE && glyph < 0x7f

const print = (writer: Writer, { y, after }: RowChange, x: number, end: number, pen: Pen.Pen, text: string): number => {
  writer.moveToPrint(y, x, after)
  writer.useCharset(false)
  writer.usePen(pen)
  writer.text += text
  writer.x = end
  return end
}

/** One ASCII character, over and over from `x`. */
const printRepeated = (
  writer: Writer,
  change: RowChange,
  x: number,
  limit: number,
  code: number,
  pen: Pen.Pen,
): number => {
  const { y, before, after } = change
  const { repeat, eraseCharacters } = writer.capabilities
  let same = x + 1
  while (same < limit && Row.sameCell(after, same, after, x)) same++
  const end = endOfDifferences(before, after, x + 1, same)
  const character = String.fromCharCode(code)
  if (repeat && end - x >= WORTH_REPEATING) return print(writer, change, x, end, pen, character + csi(end - x - 1, 'b'))
  if (!eraseCharacters || code !== SPACE || end - x < WORTH_ERASING || !writer.erasesAs(pen))
    return print(writer, change, x, end, pen, character.repeat(end - x))
  writer.moveTo(y, x, after)
  writer.usePen(pen)
  writer.text += csi(end - x, 'X')
  return end
}

/** Where the cells from `from` stop being in `pen`, or where the first stretch that is better jumped over begins. */
const endOfStretch = ({ before, after }: RowChange, from: number, limit: number, pen: Pen.Pen): number => {
  const { glyphs, pens } = after
  const { glyphs: oldGlyphs, pens: oldPens } = before
  let unchanged = 0
  let x = from
  for (; x < limit && unchanged < WORTH_JUMPING && (x < pens.length ? pens[x] : PLAIN) === pen; x++) {
    const isSame = (x < glyphs.length ? glyphs[x] : SPACE) === (x < oldGlyphs.length ? oldGlyphs[x] : SPACE)
    unchanged = isSame && (x < oldPens.length ? oldPens[x] : PLAIN) === pen ? unchanged + 1 : 0
  }
  return Math.max(from + 1, x - unchanged)
}

const printAscii = (writer: Writer, change: RowChange, from: number, limit: number, pen: Pen.Pen): number => {
  const { glyphs } = change.after
  const first = Row.glyphAt(change.after, from) as number
  const last = Math.min(limit, glyphs.length)
  let repeatsFrom = from
  let x = from + 1
  for (let previous = first; x < last && x - repeatsFrom < WORTH_REPEATING; x++) {
    const glyph = glyphs[x] as Glyph
    if (!isAscii(glyph)) break
    if (glyph !== previous) repeatsFrom = x
    previous = glyph
  }
  if (repeatsFrom === from) return printRepeated(writer, change, from, limit, first, pen)
  const end = x - repeatsFrom < WORTH_REPEATING ? x : repeatsFrom
  return print(
    writer,
    change,
    from,
    end,
    pen,
    String.fromCharCode.apply(null, glyphs.slice(from, end) as Array<number>),
  )
}

const printCommon = (writer: Writer, change: RowChange, from: number, limit: number, pen: Pen.Pen): number => {
  const { glyphs } = change.after
  const codes: Array<number> = []
  let x = from
  while (x < limit && x < glyphs.length) {
    const glyph = glyphs[x]
    const next = x + 1 < glyphs.length && glyphs[x + 1] === TAIL ? x + 2 : x + 1
    if (typeof glyph !== 'number' || next >= writer.cols || !isSentAsItIs(writer.capabilities, glyph)) break
    if (x > from && Row.sameCell(change.before, x, change.after, x)) break
    codes.push(glyph)
    x = next
  }
  return x === from ? x : print(writer, change, from, x, pen, String.fromCodePoint(...codes))
}

/** ASCII whose pen changes with every cell, as in a picture or a gradient. */
const printSpeckled = (writer: Writer, change: RowChange, from: number, limit: number): number => {
  const { glyphs, pens } = change.after
  const oldGlyphs = change.before.glyphs
  const last = Math.min(limit, glyphs.length, pens.length - 1)
  let x = from
  for (; x < last; x++) {
    const glyph = glyphs[x] as Glyph
    const pen = pens[x] as Pen.Pen
    if (!isAscii(glyph) || pen === pens[x + 1] || Pen.flagsOf(pen) & Pen.ALTCHARSET) break
    if (x === from) print(writer, change, x, x, pen, '')
    else if ((x < oldGlyphs.length ? oldGlyphs[x] : SPACE) === glyph && Row.sameCell(change.before, x, change.after, x))
      break
    writer.append(pen, String.fromCharCode(glyph))
  }
  return x
}

/**
 * Prints from `x`, up to `end` or just past it, for as long as the characters need no care: every terminal knows them,
 * and they are not in the last column. Gives the column that it reached.
 */
export const printRun = (writer: Writer, change: RowChange, x: number, end: number): number => {
  const limit = Math.min(end, writer.cols - 1, x + LONGEST_RUN)
  const pen = Row.penAt(change.after, x)
  if (x >= limit || Pen.flagsOf(pen) & Pen.ALTCHARSET) return x
  const speckled = printSpeckled(writer, change, x, limit)
  if (speckled > x) return speckled
  const stretch = endOfStretch(change, x, limit, pen)
  return isAscii(Row.glyphAt(change.after, x))
    ? printAscii(writer, change, x, stretch, pen)
    : printCommon(writer, change, x, stretch, pen)
}

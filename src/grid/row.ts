import type { Packed } from '../cell/cell.js'
import * as Glyph from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import type { Origin } from './origin.js'

/** Who wrote a cell. Marks ride along with cells, and no comparison sees them. */
export interface Mark {
  /** The frame that was being drawn, counted from 0. */
  readonly frame: number
  /** The call or message. */
  readonly label: string
  readonly origin?: Origin | undefined
}

/**
 * One row of cells, as three planes indexed by column. A row has no width: past the end of a plane come spaces, plain
 * pens and no marks. So a row costs what is written on it, and fits any window that is wide enough.
 *
 * Invariants: no plane ends in its default; a `TAIL` follows every wide glyph, with the same pen, and no other.
 */
export interface Row {
  readonly glyphs: ReadonlyArray<Glyph.Glyph>
  readonly pens: ReadonlyArray<Pen.Pen>
  readonly marks: ReadonlyArray<Mark | undefined>
}

/** Made by `new Array`, as the other planes are, so that the engine sees one kind of array. */
export const NONE: ReadonlyArray<never> = new Array<never>(1).slice(1)

export const blank: Row = { glyphs: NONE, pens: NONE, marks: NONE }

// Reading past the end of an array is slow, so these ask first.
export const glyphAt = ({ glyphs }: Row, x: number): Glyph.Glyph =>
  x < glyphs.length ? (glyphs[x] as Glyph.Glyph) : Glyph.SPACE
export const penAt = ({ pens }: Row, x: number): Pen.Pen => (x < pens.length ? (pens[x] as Pen.Pen) : Pen.PLAIN)
export const markAt = ({ marks }: Row, x: number): Mark | undefined => (x < marks.length ? marks[x] : undefined)

export const cellAt = (row: Row, x: number): Packed => ({ glyph: glyphAt(row, x), pen: penAt(row, x) })

export const isTail = (row: Row, x: number): boolean => Glyph.equals(glyphAt(row, x), Glyph.TAIL)

/** The column where the character that covers `x` begins. */
export const startOf = (row: Row, x: number): number => (isTail(row, x) ? x - 1 : x)

/** `x`, or the next column if `x` would cut a character. */
export const endOf = (row: Row, x: number): number => (isTail(row, x) ? x + 1 : x)

/** The columns up to the last that is not a plain blank. */
export const lengthOf = (row: Row): number => Math.max(row.glyphs.length, row.pens.length)

export const sameCell = (a: Row, x: number, b: Row, otherX: number): boolean =>
  Glyph.equals(glyphAt(a, x), glyphAt(b, otherX)) && Pen.equals(penAt(a, x), penAt(b, otherX))

const trimmed = <A>(plane: ReadonlyArray<A>, absent: A): ReadonlyArray<A> => {
  let end = plane.length
  while (end > 0 && plane[end - 1] === absent) end--
  return end === 0 ? NONE : end === plane.length ? plane : plane.slice(0, end)
}

export const make = (glyphs: Row['glyphs'], pens: Row['pens'], marks: Row['marks'] = NONE): Row => {
  const row = { glyphs: trimmed(glyphs, Glyph.SPACE), pens: trimmed(pens, Pen.PLAIN), marks: trimmed(marks, undefined) }
  return row.glyphs === NONE && row.pens === NONE && row.marks === NONE ? blank : row
}

export const fromCells = (cells: ReadonlyArray<Packed>): Row =>
  make(
    cells.map((cell) => cell.glyph),
    cells.map((cell) => cell.pen),
  )

export const toCells = (row: Row, from: number, to: number): ReadonlyArray<Packed> =>
  Array.from({ length: to - from }, (_, offset) => cellAt(row, from + offset))

/** Whether column `x` holds more of the cluster before it, in the same pen. */
const continuesAt = (row: Row, x: number): boolean =>
  x > 0 &&
  x < row.glyphs.length &&
  Glyph.continues(glyphAt(row, startOf(row, x - 1)), glyphAt(row, x)) &&
  Pen.equals(penAt(row, x - 1), penAt(row, x))

/** As `startOf`, for a cluster that may take several cells. */
export const startOfCluster = (row: Row, x: number, least: number): number => {
  let start = x
  while (start > least && continuesAt(row, start)) start = startOf(row, start - 1)
  return start
}

/** The column after the cluster that begins at `x`. */
export const endOfCluster = (row: Row, x: number): number => {
  let end = endOf(row, x + 1)
  while (continuesAt(row, end)) end = endOf(row, end + 1)
  return end
}

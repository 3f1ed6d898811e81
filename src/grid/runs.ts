import * as Glyph from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import { isLatin } from '../cell/unicode.js'
import * as Row from './row.js'

/** Pairs of a number of columns and a place in a table, counted from 1. Place 0 is no style, or no mark. */
export type Runs = ReadonlyArray<number>

/** A string of one code point a column, or one string a column, with `''` in a wide character's second. */
export type Columns = string | ReadonlyArray<string>

/** The text that stands for a cell. */
export type Spell = (glyph: Glyph.Glyph, pen: Pen.Pen) => string

export const widthOf = (runs: Runs): number => {
  let width = 0
  for (let index = 0; index < runs.length; index += 2) width += runs[index] ?? 0
  return width
}

/** The distinct values in the order in which they were met. */
export class Table<A> {
  readonly values: Array<A> = []
  private readonly places = new Map<unknown, number>()

  constructor(
    private readonly absent: A,
    private readonly keyOf: (value: A) => unknown,
  ) {}

  placeOf(value: A): number {
    if (value === this.absent) return 0
    const key = this.keyOf(value)
    const place = this.places.get(key) ?? this.values.push(value)
    this.places.set(key, place)
    return place
  }

  runs(from: number, to: number, valueAt: (x: number) => A): Runs {
    const runs: Array<number> = []
    for (let x = from, start = from; x < to; start = x) {
      const value = valueAt(x)
      while (x < to && valueAt(x) === value) x++
      const place = this.placeOf(value)
      if (runs.at(-1) === place) runs.splice(-2, 1, (runs.at(-2) ?? 0) + x - start)
      else runs.push(x - start, place)
    }
    return runs
  }
}

export const penTable = (): Table<Pen.Pen> =>
  new Table<Pen.Pen>(Pen.PLAIN, (pen) =>
    typeof pen === 'number' ? pen : [pen.flags, pen.pair, pen.fg, pen.bg, pen.shape, pen.underlineInk, pen.link].join(),
  )

export const columnsOf = (row: Row.Row, from: number, to: number, spell: Spell): Columns => {
  const texts = row.glyphs.slice(from, to).map((glyph, offset) => spell(glyph, Row.penAt(row, from + offset)))
  while (texts.at(-1) === ' ') texts.pop()
  const isOneCode = (text: string): boolean => text.length === ((text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1)
  return texts.every(isOneCode) ? texts.join('') : texts
}

/** Sets the columns that runs cover, from `x`, to their values in a table. */
export const fillRuns = <A>(plane: Array<A>, x: number, runs: Runs, table: ReadonlyArray<A>, absent: A): Array<A> => {
  while (plane.length < x) plane.push(absent)
  for (let index = 0, at = x; index < runs.length; index += 2) {
    const place = runs[index + 1] as number
    const value = place === 0 ? absent : (table[place - 1] as A)
    for (const end = at + (runs[index] as number); at < end; at++) plane[at] = value
  }
  return plane
}

/** The character that a stored column holds, if it is one character of the width that it was given. */
export const glyphOf = (text: string, isWide: boolean): Glyph.Glyph | undefined => {
  const glyph = text.length === 1 && isLatin(text.charCodeAt(0)) ? text.charCodeAt(0) : Glyph.first(text)
  return Glyph.textOf(glyph) === text && Glyph.widthOf(glyph) === (isWide ? 2 : 1) ? glyph : undefined
}

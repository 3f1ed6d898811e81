import { isFault } from '../cell/fault.js'
import * as Glyph from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import { REPLACEMENT } from '../cell/unicode.js'
import { blank, type Cursor, empty, Frame } from '../frame/frame.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import { type Columns, fillRuns, glyphOf, type Runs, widthOf } from '../grid/runs.js'
import * as Stroke from '../grid/stroke.js'
import * as Vector from '../grid/vector.js'
import type { Entry } from './format.js'
import { penOf } from '../cell/storedStyle.js'

/** A file may hold anything, so what is not one character of the width that it was given becomes U+FFFD. */
const contentOf = (columns: Columns, pens: Array<Pen.Pen>): Row.Row => {
  const texts = Array.from(columns)
  const glyphs: Array<Glyph.Glyph> = []
  while (glyphs.length < texts.length) {
    const x = glyphs.length
    const isWide = texts[x + 1] === ''
    const glyph = glyphOf(texts[x] as string, isWide)
    glyphs.push(glyph ?? REPLACEMENT)
    if (glyph === undefined || !isWide) continue
    glyphs.push(Glyph.TAIL)
    pens[x + 1] = pens[x] as Pen.Pen
  }
  return { glyphs, pens, marks: Row.NONE }
}

const isNarrow = /^[ -~\u2500-\u257f]*$/

/** A row with what is yet to be drawn on it. One that scrolls away first is never drawn. */
class Draft {
  readonly strokes: Array<() => Stroke.Stroke> = []
  readonly marks: Array<Row.Mark | undefined>

  constructor(private readonly base: Row.Row) {
    this.marks = base.marks.slice()
  }

  finish(): Row.Row {
    const strokes = this.strokes.map((stroke) => stroke())
    const { glyphs, pens } = Stroke.apply(Row.make(this.base.glyphs, this.base.pens), strokes, Stroke.plainGround)
    return Row.make(glyphs, pens, this.marks)
  }
}

const strokeOf = (x: number, text: Columns, runs: Runs, table: ReadonlyArray<Pen.Pen>): Stroke.Stroke => {
  const width = widthOf(runs)
  const pens = fillRuns<Pen.Pen>([], 0, runs, table, Pen.PLAIN)
  if (typeof text !== 'string' || !isNarrow.test(text))
    return { x, width, content: contentOf(text, pens), pen: Pen.PLAIN }
  const glyphs: Array<number> = []
  for (let at = 0; at < text.length; at++) glyphs.push(text.charCodeAt(at))
  return { x, width, content: { glyphs, pens, marks: Row.NONE }, pen: Pen.PLAIN }
}

const marksOf = ({ marks = [], origins = [], markOrigins = [] }: Entry): ReadonlyArray<Row.Mark> =>
  Array.from({ length: marks.length / 2 }, (_, at) => ({
    frame: marks[2 * at] as number,
    label: marks[2 * at + 1] as string,
    origin: origins[(markOrigins[at] ?? 0) - 1],
  }))

/** Replays checked entries, and copies each row once however many of them write to it. */
export class Canvas {
  private base: Frame = empty
  private rows: Array<Row.Row | Draft> = []
  private cursor: Cursor = empty.cursor

  get size(): readonly [rows: number, cols: number] {
    return [this.rows.length, this.base.grid.cols]
  }

  private draft(y: number): Draft {
    const row = this.rows[y] as Row.Row | Draft
    return row instanceof Draft ? row : (this.rows[y] = new Draft(row))
  }

  private scroll(top: number, bottom: number, by: number): void {
    const region = this.rows.slice(top, bottom)
    for (let y = top; y < bottom; y++) this.rows[y] = region[y - top + by] ?? Row.blank
  }

  apply(entry: Entry): void {
    const { size, scrolls = [], styles = [], writes = [], blame = [], cursor, visibility } = entry
    if (size) {
      this.base = blank(...size)
      this.rows = Grid.toRows(this.base.grid)
      this.cursor = this.base.cursor
    }
    for (const scroll of scrolls) this.scroll(...scroll)
    const pens = styles.map(penOf).map((pen) => (isFault(pen) ? Pen.PLAIN : pen))
    for (const [y, x, text, runs] of writes)
      if (widthOf(runs) > 0) this.draft(y).strokes.push(() => strokeOf(x, text, runs, pens))
    const table = marksOf(entry)
    for (const [y, x, runs] of blame) fillRuns(this.draft(y).marks, x, runs, table, undefined)
    const [y, x] = cursor ?? [this.cursor.y, this.cursor.x]
    this.cursor = { y, x, visibility: visibility ?? this.cursor.visibility }
  }

  /** The frame so far. It shares the rows that did not change with the one before. */
  frame(): Frame {
    const rows = this.rows.map((row) => (row instanceof Draft ? row.finish() : row))
    const { grid, pairs, signals } = this.base
    this.rows = rows
    return (this.base = new Frame(Grid.withRows(grid, Vector.write(grid.rows, 0, rows)), this.cursor, pairs, signals))
  }
}

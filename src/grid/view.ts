import { type Cell, unpack } from '../cell/cell.js'
import * as Pen from '../cell/pen.js'
import * as Style from '../cell/style.js'
import { inert, visible } from '../cell/visible.js'
import * as Row from './row.js'

export const toCells = (row: Row.Row, cols: number): ReadonlyArray<Cell> => Row.toCells(row, 0, cols).map(unpack)

export const toLine = (row: Row.Row, cols: number): string =>
  row.glyphs.map((glyph, x) => visible(glyph, Row.penAt(row, x))).join('') + ' '.repeat(cols - row.glyphs.length)

const styleNotes = (row: Row.Row): ReadonlyArray<string> => {
  const starts = [...row.pens.keys()].filter((x) => x === 0 || !Pen.equals(Row.penAt(row, x), Row.penAt(row, x - 1)))
  return starts.flatMap((from, index) => {
    const last = (starts[index + 1] ?? row.pens.length) - 1
    const pen = Row.penAt(row, from)
    return pen === Pen.PLAIN
      ? []
      : [`${from === last ? from : `${from}-${last}`}: ${Style.Show.show(Style.styleOf(pen))}`]
  })
}

/** A heading, then each row between bars with the styles of its columns after it. */
export const picture = (heading: string, rows: ReadonlyArray<Row.Row>, cols: number): string =>
  [heading, ...rows.map((row) => `|${toLine(row, cols)}| ${inert(styleNotes(row).join(', '))}`.trimEnd())].join('\n')

/** Node's `console.log` and REPL ask for this. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom')

import * as Pen from '../cell/pen.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import * as Vector from '../grid/vector.js'

/** The colours of each pair, as a pen. */
export type Pairs = Vector.Vector<Pen.Pen>

export const none: Pairs = Vector.make<Pen.Pen>(Pen.MAX_PAIR + 1, Pen.PLAIN)

/** The pen with its pair's colours in place of its pair. */
export const resolve = (pairs: Pairs, pen: Pen.Pen): Pen.Pen => {
  const pair = Pen.pairOf(pen)
  return pair === 0 ? pen : Pen.over(Pen.withoutPair(pen), Vector.get(pairs, pair))
}

export const resolveRow = (pairs: Pairs, row: Row.Row): Row.Row =>
  row.pens.some((pen) => Pen.pairOf(pen) !== 0)
    ? Row.make(
        row.glyphs,
        row.pens.map((pen) => resolve(pairs, pen)),
        row.marks,
      )
    : row

export const resolveGrid = (pairs: Pairs, grid: Grid.Grid): Grid.Grid =>
  Grid.mapRows(grid, 0, grid.rows.length, (row) => resolveRow(pairs, row))

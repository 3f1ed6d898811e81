import { textOf } from '../cell/glyph.js'
import { toAttrs } from '../cell/pen.js'
import * as Row from '../grid/row.js'
import type { Position } from '../geometry/rect.js'
import type { Snapshot, SnapshotCell } from './script.js'

const BLANK: SnapshotCell = [' ', 0]

/** Rows that are one value stay one value, so the snapshot of a large, mostly blank pad is small. */
export const snapshotOf = (rows: ReadonlyArray<Row.Row>, cols: number, { y, x }: Position): Snapshot => {
  const known = new Map<Row.Row, ReadonlyArray<SnapshotCell>>()
  const cellsOf = (row: Row.Row): ReadonlyArray<SnapshotCell> => {
    const cells =
      known.get(row) ??
      Array.from({ length: cols }, (_, at): SnapshotCell =>
        at < Row.lengthOf(row) ? [textOf(Row.glyphAt(row, at)), toAttrs(Row.penAt(row, at))] : BLANK,
      )
    known.set(row, cells)
    return cells
  }
  return { cursor: [y, x], cells: rows.map(cellsOf) }
}

import { equals } from './compare.js'
import type { Grid } from './grid.js'
import type { Row } from './row.js'
import * as Vector from './vector.js'

/** Rows in a row that are equal. */
export interface Stretch {
  readonly y: number
  readonly count: number
  readonly row: Row
}

/** O(rows that were written), however many blank ones lie between them. */
export const stretchesOf = ({ rows }: Grid): ReadonlyArray<Stretch> => {
  const stretches: Array<Stretch> = []
  Vector.forEachRun(rows, (row, count) => {
    const last = stretches.at(-1)
    if (last && equals(last.row, row)) stretches[stretches.length - 1] = { ...last, count: last.count + count }
    else stretches.push({ y: last ? last.y + last.count : 0, count, row })
  })
  return stretches
}

/** A value for each row, made once for each stretch. */
export const mapStretches = <A>(grid: Grid, f: (row: Row) => A): ReadonlyArray<A> => {
  const values = new Array<A>(grid.rows.length)
  for (const { y, count, row } of stretchesOf(grid)) values.fill(f(row), y, y + count)
  return values
}

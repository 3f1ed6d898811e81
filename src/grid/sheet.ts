import type { Area } from './area.js'
import * as Grid from './grid.js'
import type * as Row from './row.js'
import * as Stroke from './stroke.js'
import * as Touched from './touched.js'
import * as Vector from './vector.js'

/**
 * A grid under a stack of strokes that are yet to be applied. Drawing pushes a stroke, in O(1) time and space.
 * Settling applies them all, and copies each row once however often it was written.
 */
export type Sheet = Settled | Pending

export interface Settled {
  readonly depth: 0
  readonly grid: Grid.Grid
  readonly touched: Touched.Touched
}

export interface Pending extends Stroke.Stroke {
  readonly depth: number
  readonly under: Sheet
  readonly y: number
}

/** Bounds what a read must look through, and is high enough that settling costs each stroke a few bytes. */
export const MAX_DEPTH = 1024

export const of = (grid: Grid.Grid, touched: Touched.Touched): Settled => ({ depth: 0, grid, touched })

const isSettled = (sheet: Sheet): sheet is Settled => sheet.depth === 0

export const baseOf = (sheet: Sheet): Settled => {
  let base = sheet
  while (!isSettled(base)) base = base.under
  return base
}

/** The strokes of each row, oldest first, in the order of the rows. */
const byRow = (sheet: Pending): ReadonlyArray<ReadonlyArray<Pending>> => {
  if (sheet.depth === 1) return [[sheet]]
  const rows = new Map<number, Array<Pending>>()
  let y = -1
  let strokes: Array<Pending> = []
  for (let at: Sheet = sheet; !isSettled(at); at = at.under) {
    if (at.y !== y) {
      y = at.y
      strokes = rows.get(y) ?? []
      if (strokes.length === 0) rows.set(y, strokes)
    }
    strokes.push(at)
  }
  if (rows.size === 1) return [strokes.reverse()]
  return [...rows].sort(([a], [b]) => a - b).map(([, newestFirst]) => newestFirst.reverse())
}

const spanOf = (y: number, strokes: ReadonlyArray<Stroke.Stroke>): Area => {
  let left = 2 ** 29
  let right = 0
  for (const { x, width } of strokes) {
    left = Math.min(left, x)
    right = Math.max(right, x + width)
  }
  return { top: y, left, bottom: y + 1, right }
}

export const settle = (sheet: Sheet, ground: Stroke.Ground): Settled => {
  if (isSettled(sheet)) return sheet
  const { grid, touched } = baseOf(sheet)
  const spans: Array<Area> = []
  let { rows } = grid
  for (const strokes of byRow(sheet)) {
    const { y } = strokes[0] as Pending
    spans.push(spanOf(y, strokes))
    rows = Vector.set(rows, y, Stroke.apply(Vector.get(rows, y), strokes, ground))
  }
  return of(Grid.withRows(grid, rows), Touched.union(touched, spans))
}

/** One row, without settling the others. */
export const rowAt = (sheet: Sheet, y: number, ground: Stroke.Ground): Row.Row => {
  const strokes: Array<Stroke.Stroke> = []
  let at = sheet
  for (; !isSettled(at); at = at.under) if (at.y === y) strokes.push(at)
  const row = Grid.rowAt(at.grid, y)
  return strokes.length === 0 ? row : Stroke.apply(row, strokes.reverse(), ground)
}

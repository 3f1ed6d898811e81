import type { Pen } from '../cell/pen.js'
import type { Area } from '../geometry/area.js'
import * as Grid from './grid.js'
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

/** A lazy value: it is settled at most once, and nothing can observe whether it has been. */
class Pending implements Stroke.Stroke {
  #settled: Settled | undefined

  constructor(
    readonly depth: number,
    readonly under: Sheet,
    readonly y: number,
    readonly x: number,
    readonly width: number,
    readonly content: Stroke.Stroke['content'],
    readonly pen: Pen,
  ) {}

  get known(): Sheet {
    return this.#settled ?? this
  }

  settle(ground: Stroke.Ground): Settled {
    return (this.#settled ??= applyAll(this, ground))
  }
}

/** Bounds the work that one read can be left with, and is high enough that settling costs each stroke a few bytes. */
const MAX_DEPTH = 1024

export const of = (grid: Grid.Grid, touched: Touched.Touched): Settled => ({ depth: 0, grid, touched })

const isSettled = (sheet: Sheet): sheet is Settled => sheet.depth === 0

const known = (sheet: Sheet): Sheet => (isSettled(sheet) ? sheet : sheet.known)

export const settle = (sheet: Sheet, ground: Stroke.Ground): Settled =>
  isSettled(sheet) ? sheet : sheet.settle(ground)

export const push = (
  sheet: Sheet,
  ground: Stroke.Ground,
  y: number,
  x: number,
  width: number,
  content: Stroke.Stroke['content'],
  pen: Pen,
): Sheet => {
  const under = sheet.depth < MAX_DEPTH ? known(sheet) : settle(sheet, ground)
  return new Pending(under.depth + 1, under, y, x, width, content, pen)
}

/** What the strokes were pushed on. */
export const baseOf = (sheet: Sheet): Settled => {
  let base = sheet
  while (!isSettled(base)) base = base.under
  return base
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

const applyAll = (top: Pending, ground: Stroke.Ground): Settled => {
  const strokes: Array<Pending> = [top]
  let isInOrder = true
  let under = known(top.under)
  for (let { y } = top; !isSettled(under); under = known(under.under)) {
    isInOrder &&= under.y <= y
    y = under.y
    strokes.push(under)
  }
  strokes.reverse()
  // The sort is stable, so each row's strokes stay oldest first.
  if (!isInOrder) strokes.sort((a, b) => a.y - b.y)
  const spans: Array<Area> = []
  let { rows } = under.grid
  for (let from = 0, to = 0; from < strokes.length; from = to) {
    const { y } = strokes[from] as Pending
    while (to < strokes.length && (strokes[to] as Pending).y === y) to++
    const onRow = to - from === strokes.length ? strokes : strokes.slice(from, to)
    spans.push(spanOf(y, onRow))
    rows = Vector.set(rows, y, Stroke.apply(Vector.get(rows, y), onRow, ground))
  }
  return of(Grid.withRows(under.grid, rows), Touched.union(under.touched, spans))
}

import type * as Monoid_ from 'fp-ts/lib/Monoid.js'
import { type Cell, pack, type Packed, unpack } from '../cell/cell.js'
import { isBetween, isFault } from '../cell/fault.js'
import * as Glyph from '../cell/glyph.js'
import { blank, type Cursor, Frame, sameCursor } from '../frame/frame.js'
import { resolveRow } from '../frame/pairs.js'
import * as Grid from '../grid/grid.js'
import * as Compare from '../grid/compare.js'
import * as Row from '../grid/row.js'
import * as Stroke from '../grid/stroke.js'
import { MAX_COLS, MAX_ROWS } from '../window/window.js'
import { plan, type RowChange } from './plan.js'

/** One step of a patch. */
export type Edit =
  /** A blank frame of this size, with the cursor at its upper left. */
  | { readonly _tag: 'Clear'; readonly rows: number; readonly cols: number }
  /** Rows `top` up to `bottom`, which is left out, move up by `by`, or down if it is negative. */
  | { readonly _tag: 'Scroll'; readonly top: number; readonly bottom: number; readonly by: number }
  /** Characters from a place rightwards. A wide one is one cell here, and takes two columns. */
  | { readonly _tag: 'Write'; readonly y: number; readonly x: number; readonly cells: ReadonlyArray<Cell> }
  | { readonly _tag: 'Cursor'; readonly cursor: Cursor }

/** The difference of two frames, as plain data. */
export type Patch = ReadonlyArray<Edit>

/**
 * One patch, then another: `apply(concat(p, q))` is `apply(p)`, then `apply(q)`. Patches are plain arrays, so `concat`
 * copies both. To join many thousands, `patches.flat()` gives the same in linear time.
 */
export const Monoid: Monoid_.Monoid<Patch> = { empty: [], concat: (first, second) => first.concat(second) }

/** The stretches of whole characters in which two rows differ. */
export const differingSpans = (before: Row.Row, after: Row.Row): ReadonlyArray<readonly [from: number, to: number]> => {
  const end = Math.max(Row.lengthOf(before), Row.lengthOf(after))
  const spans: Array<readonly [number, number]> = []
  for (
    let x = Compare.nextDifference(before, after, 0, end);
    x < end;
    x = Compare.nextDifference(before, after, x, end)
  ) {
    const from = x
    while (x < end && !Row.sameCell(before, x, after, x)) x = Row.endOf(after, x + 1)
    spans.push([from, x])
  }
  return spans
}

const writesOf = ({ y, before, after }: RowChange): Patch =>
  differingSpans(before, after).map(([x, end]) => ({
    _tag: 'Write',
    y,
    x,
    cells: Row.toCells(after, x, end)
      .filter(({ glyph }) => glyph !== Glyph.TAIL)
      .map(unpack),
  }))

export const SCROLL_PRICE = (): number => 8

export const sameSize = (a: Frame, b: Frame): boolean =>
  a.grid.cols === b.grid.cols && a.grid.rows.length === b.grid.rows.length

/**
 * What turns one frame into another. Rows that the two share are skipped, and rows that moved become a scroll.
 *
 * 1. `apply(diff(a, b))(a)` equals `b`.
 * 2. `diff(a, a)` is empty.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as Frame from 'screen-algebra/Frame'
 * import * as Patch from 'screen-algebra/Patch'
 * import * as W from 'screen-algebra/Window'
 *
 * const frame = (text: string) => Frame.fromWindow(E.getOrElse(() => W.empty)(W.fromText(text)))
 *
 * assert.deepEqual(Patch.diff(frame('cat'), frame('cut')), [{ _tag: 'Write', y: 0, x: 1, cells: [{ text: 'u', style: {} }] }])
 * ```
 */
export const diff = (from: Frame, to: Frame): Patch => {
  const size = { rows: to.grid.rows.length, cols: to.grid.cols }
  const start = sameSize(from, to) ? from : blank(size.rows, size.cols)
  const { scrolls, changes } = plan(start, to, SCROLL_PRICE)
  return [
    ...(start === from ? [] : [{ _tag: 'Clear', ...size } as const]),
    ...scrolls.map((scroll) => ({ _tag: 'Scroll', ...scroll }) as const),
    ...changes.flatMap(({ y, before, after }) =>
      writesOf({ y, before: resolveRow(to.pairs, before), after: resolveRow(to.pairs, after) }),
    ),
    ...(sameCursor(start.cursor, to.cursor) ? [] : [{ _tag: 'Cursor', cursor: { ...to.cursor } } as const]),
  ]
}

const columnsOf = (cell: Cell): ReadonlyArray<Packed> => {
  const packed = pack(cell)
  if (isFault(packed) || cell.text === '') return []
  return Glyph.widthOf(packed.glyph) === 2 ? [packed, { glyph: Glyph.TAIL, pen: packed.pen }] : [packed]
}

const applyEdit = (frame: Frame, edit: Edit): Frame => {
  const { grid, cursor, pairs, signals } = frame
  const { cols } = grid
  const rows = grid.rows.length
  const isInside = ({ y, x }: Pick<Cursor, 'y' | 'x'>): boolean =>
    isBetween(0, rows - 1, y) && isBetween(0, cols - 1, x)
  switch (edit._tag) {
    case 'Clear':
      return isBetween(0, MAX_ROWS, edit.rows) && isBetween(0, MAX_COLS, edit.cols)
        ? blank(edit.rows, edit.cols)
        : frame
    case 'Scroll': {
      const { top, bottom, by } = edit
      if (!isBetween(0, rows, top) || !isBetween(top, rows, bottom) || !Number.isInteger(by)) return frame
      return new Frame(
        Grid.scroll(grid, { top, left: 0, bottom, right: cols }, by, Stroke.plainGround),
        cursor,
        pairs,
        signals,
      )
    }
    case 'Write': {
      if (!isInside(edit)) return frame
      const columns = edit.cells.flatMap(columnsOf)
      const width = Math.min(columns.length, cols - edit.x)
      const source = Stroke.cut(Row.fromCells(columns), 0, width, Stroke.plainGround)
      const written = Grid.mapRows(grid, edit.y, edit.y + 1, (row) =>
        Stroke.splice(row, edit.x, width, source, Stroke.plainGround),
      )
      return new Frame(written, cursor, pairs, signals)
    }
    case 'Cursor':
      return isInside(edit.cursor) || rows === 0 ? new Frame(grid, { ...edit.cursor }, pairs, signals) : frame
  }
}

/** Makes each edit in turn. What does not fit the frame is left out, so any patch applies to any frame. */
export const apply =
  (patch: Patch) =>
  (frame: Frame): Frame =>
    patch.reduce(applyEdit, frame)

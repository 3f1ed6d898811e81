import * as E from 'fp-ts/lib/Either.js'
import type { JsonRecord } from 'fp-ts/lib/Json.js'
import { type Fault, isBetween, notBetween } from '../cell/fault.js'
import { type Pen, PLAIN } from '../cell/pen.js'
import * as Area from '../geometry/area.js'
import type { Size } from '../geometry/rect.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import * as Sheet from '../grid/sheet.js'
import { asJson, storedGrid } from '../grid/stored.js'
import * as Stroke from '../grid/stroke.js'
import * as Touched from '../grid/touched.js'
import * as View from '../grid/view.js'
import { type Margin, PLACED } from './margin.js'
import { FORMAT, headingOf, storedState } from './stored.js'

/** What changes seldom, kept apart so that a write copies little. */
export interface Mode {
  /** Where the window lies in its grid. Subwindows and `within` see a part of a larger one. */
  readonly top: number
  readonly left: number
  readonly rows: number
  readonly cols: number
  /** Tells one part from every other, so that `within` knows its own. Absent where the window is its whole grid. */
  readonly part: object | undefined
  readonly pen: Pen
  /** Pending strokes are settled against this, so it changes only on a settled sheet. */
  readonly ground: Stroke.Ground
  readonly scrolls: boolean
  /** The first and last rows of the scrolling region. */
  readonly regionTop: number
  readonly regionBottom: number
  readonly tabSize: number
}

/** A rectangle of cells with a cursor, a style, a background and a scrolling region. Opaque and immutable. */
export class Window {
  declare private readonly opaque: never

  /** @internal */
  constructor(
    /** @internal */ readonly mode: Mode,
    /** @internal */ readonly sheet: Sheet.Sheet,
    /** @internal */ readonly y: number,
    /** @internal */ readonly x: number,
    /** @internal */ readonly margin: Margin,
  ) {}

  /** As `Show` gives it. */
  toString(): string {
    return View.picture(headingOf(this), gridOf(this))
  }

  /** As `Codec.Window` encodes it. */
  toJSON(): JsonRecord {
    return asJson(FORMAT, { ...storedGrid(gridOf(this)), ...storedState(this) })
  }

  /** @internal */
  [View.INSPECT](): string {
    return View.glimpse(headingOf(this), gridOf(this), this.y, this.x)
  }
}

/** The most rows that a window or pad may have. */
export const MAX_ROWS = 10_000_000
/** The most columns that a window or pad may have. */
export const MAX_COLS = 32_767

export const checkSize = (rows: number, cols: number): Fault | undefined =>
  !isBetween(1, MAX_ROWS, rows)
    ? notBetween('rows', 1, MAX_ROWS, rows)
    : !isBetween(1, MAX_COLS, cols)
      ? notBetween('cols', 1, MAX_COLS, cols)
      : undefined

export const fromSheet = ({ rows, cols }: Size, sheet: Sheet.Sheet): Window => {
  const mode: Mode = {
    top: 0,
    left: 0,
    rows,
    cols,
    part: undefined,
    pen: PLAIN,
    ground: Stroke.plainGround,
    scrolls: false,
    regionTop: 0,
    regionBottom: rows - 1,
    tabSize: 8,
  }
  return new Window(mode, sheet, 0, 0, PLACED)
}

export const fromGrid = (grid: Grid.Grid): Window => {
  const size = { rows: grid.rows.length, cols: grid.cols }
  return fromSheet(size, Sheet.of(grid, Touched.add(Touched.none, Area.make(0, 0, size.rows, size.cols))))
}

/**
 * A blank window with the cursor at its upper left. O(log rows), so a pad is just a large window.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as W from 'screen-algebra/Window'
 *
 * assert.deepEqual(pipe(W.make(2, 3), E.flatMap(W.addstr('wrap')), E.map(W.toLines)), E.right(['wra', 'p  ']))
 * ```
 */
export const make = (rows: number, cols: number): E.Either<Fault, Window> => {
  const fault = checkSize(rows, cols)
  return fault ? E.left(fault) : E.right(fromGrid(Grid.make(rows, cols)))
}

/** The window with no cells: the identity of `beside`, `above` and `over`. */
export const empty: Window = fromGrid(Grid.make(0, 0))

export const withMode = (window: Window, changes: Partial<Mode>): Window => {
  // Through `withPen`, so that every mode has the same hidden class and reading one stays fast.
  const mode = { ...window.mode, ...changes }
  return withPen(new Window(mode, window.sheet, window.y, window.x, window.margin), mode.pen)
}

/** Apart from `withMode`, since a spread is too slow for something that is done between any two words. */
export const withPen = (window: Window, pen: Pen): Window => {
  const { top, left, rows, cols, part, ground, scrolls, regionTop, regionBottom, tabSize } = window.mode
  const mode = { top, left, rows, cols, part, pen, ground, scrolls, regionTop, regionBottom, tabSize }
  return new Window(mode, window.sheet, window.y, window.x, window.margin)
}

export const withSheet = (window: Window, sheet: Sheet.Sheet): Window =>
  sheet === window.sheet ? window : new Window(window.mode, sheet, window.y, window.x, window.margin)

export const withCursor = (window: Window, y: number, x: number, margin: Margin): Window =>
  new Window(window.mode, window.sheet, y, x, margin)

export const settled = (window: Window): Sheet.Settled => Sheet.settle(window.sheet, window.mode.ground)

export const settle = (window: Window): Window => withSheet(window, settled(window))

export const withGround = (window: Window, ground: Stroke.Ground): Window => withMode(settle(window), { ground })

/** Rows `from` to `to` of the window, in the grid's coordinates. */
export const bandOf = (window: Window, from: number, to: number): Area.Area =>
  Area.make(window.mode.top + from, window.mode.left, to - from, window.mode.cols)

export const areaOf = (window: Window): Area.Area => bandOf(window, 0, window.mode.rows)

/** The window's sheet with one more stroke, at a place in the window. */
export const stroke = (
  window: Window,
  y: number,
  x: number,
  width: number,
  content: Stroke.Stroke['content'],
  pen: Pen,
): Sheet.Sheet => {
  const { mode, sheet } = window
  return width <= 0 ? sheet : Sheet.push(sheet, mode.ground, mode.top + y, mode.left + x, width, content, pen)
}

/** Changes the grid at once, and touches an area of it. */
export const changeGrid = (window: Window, area: Area.Area, change: (grid: Grid.Grid) => Grid.Grid): Window => {
  if (Area.isEmpty(area)) return window
  const { grid, touched } = settled(window)
  return withSheet(window, Sheet.of(change(grid), Touched.add(touched, area)))
}

/** One row of the window, from its own column 0. */
export const rowAt = (window: Window, y: number): Row.Row => {
  const { top, left, rows, cols, ground } = window.mode
  return rows === 0 ? Row.blank : Stroke.cut(Grid.rowAt(settled(window).grid, top + y), left, left + cols, ground)
}

export const rowsOf = (window: Window): ReadonlyArray<Row.Row> =>
  Grid.cut(settled(window).grid, areaOf(window), window.mode.ground)

/** The window's cells, and no others. */
export const gridOf = (window: Window): Grid.Grid => {
  const { grid } = settled(window)
  const { rows, cols } = window.mode
  return rows === grid.rows.length && cols === grid.cols
    ? grid
    : Grid.paste(Grid.make(rows, cols), Area.make(0, 0, rows, cols), rowsOf(window), Stroke.plainGround)
}

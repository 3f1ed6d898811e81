import { type Ink, RGB } from '../cell/color.js'
import * as Pen from '../cell/pen.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import * as Pairs from './pairs.js'

/** Amounts of red, green and blue, each from 0 to 1000. */
export interface Rgb {
  readonly r: number
  readonly g: number
  readonly b: number
}

export const MAX_AMOUNT = 1000

/** What decides the colours in which a curses screen's cells are shown. */
export interface Colors {
  /** Pair 0 can be set and read back, but colours nothing. */
  readonly pairs: Pairs.Pairs
  /** What pair 0 and colour -1 stand for. */
  readonly assumed: Pen.Pen
  /** The colours that have been redefined, by number. */
  readonly palette: ReadonlyMap<number, Rgb>
  /** Whether -1 is a colour: it is at first, `start_color` ends that, and `assume_default_colors` settles it for good. */
  readonly defaults: 'implied' | 'off' | 'on'
  /** Only `has_colors` tells. */
  readonly isMonochrome: boolean
}

export const initial: Colors = {
  pairs: Pairs.none,
  assumed: Pen.PLAIN,
  palette: new Map(),
  defaults: 'implied',
  isMonochrome: false,
}

/** Rounded down, as xterm's terminfo entry does it. */
const byteOf = (amount: number): number => Math.floor((amount * 0xff) / MAX_AMOUNT)

const shownInk = ({ palette }: Colors, ink: Ink): Ink => {
  const rgb = palette.get(ink - 1)
  return rgb ? RGB + ((byteOf(rgb.r) << 16) | (byteOf(rgb.g) << 8) | byteOf(rgb.b)) : ink
}

const shownPen = (colors: Colors, stored: Pen.Pen): Pen.Pen => {
  const parts = Pen.partsOf(Pen.over(Pairs.resolve(colors.pairs, stored), colors.assumed))
  return Pen.make({
    ...parts,
    fg: shownInk(colors, parts.fg),
    bg: shownInk(colors, parts.bg),
    underlineInk: shownInk(colors, parts.underlineInk),
  })
}

/** The assumed colours reach the cells that were never written too, so the row is written out to its full width. */
const shownRow = (colors: Colors, cols: number, row: Row.Row): Row.Row => {
  const pens = new Map<Pen.Pen, Pen.Pen>()
  const shown = ({ pen }: { readonly pen: Pen.Pen }): Pen.Pen => {
    if (!pens.has(pen)) pens.set(pen, shownPen(colors, pen))
    return pens.get(pen) as Pen.Pen
  }
  return Row.make(row.glyphs, Row.toCells(row, 0, cols).map(shown), row.marks)
}

interface Recolored {
  readonly cols: number
  readonly rows: WeakMap<Row.Row, Row.Row>
}

/** So that a row which has not changed is the same row in the next frame, and the diff skips it. */
const recolored = new WeakMap<Colors, Recolored>()

/** The cells and pairs of a frame. Redefined colours become RGB in the cells, so no terminal's palette is ever changed. */
export const shown = (colors: Colors, grid: Grid.Grid): readonly [Grid.Grid, Pairs.Pairs] => {
  if (colors.assumed === Pen.PLAIN && colors.palette.size === 0) return [grid, colors.pairs]
  const { cols } = grid
  if (recolored.get(colors)?.cols !== cols) recolored.set(colors, { cols, rows: new WeakMap() })
  const { rows } = recolored.get(colors) as Recolored
  const recolor = (row: Row.Row): Row.Row => {
    if (!rows.has(row)) rows.set(row, shownRow(colors, cols, row))
    return rows.get(row) as Row.Row
  }
  return [Grid.mapRows(grid, 0, grid.rows.length, recolor), Pairs.none]
}

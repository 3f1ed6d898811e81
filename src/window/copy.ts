import * as E from 'fp-ts/lib/Either.js'
import { notWhole } from '../cell/fault.js'
import { SPACE } from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import * as Area from '../geometry/area.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import * as Stroke from '../grid/stroke.js'
import type { Position } from '../geometry/rect.js'
import { fail, located, type Transition } from './transition.js'
import { areaOf, changeGrid, settled, type Window } from './window.js'

/** How one row of the source is put on `width` columns of a row from `x`. */
export type Blend = (row: Row.Row, x: number, width: number, source: Row.Row, ground: Stroke.Ground) => Row.Row

export const opaque: Blend = (row, x, width, source, ground) =>
  Stroke.splice(row, x, width, source.marks.length === 0 ? source : Row.make(source.glyphs, source.pens), ground)

/** Copies each character that `penFor` gives a pen. */
const selective =
  (
    penFor: (source: Row.Row, x: number, row: Row.Row, at: number, ground: Stroke.Ground) => Pen.Pen | undefined,
  ): Blend =>
  (row, x, _, source, ground) => {
    const strokes: Array<Stroke.Stroke> = []
    for (let from = 0, to; from < Row.lengthOf(source); from = to) {
      to = Row.endOf(source, from + 1)
      const pen = penFor(source, from, row, x + from, ground)
      if (pen !== undefined)
        strokes.push({ x: x + from, width: to - from, content: Stroke.ofGlyphs(source.glyphs.slice(from, to)), pen })
    }
    return strokes.length === 0 ? row : Stroke.apply(row, strokes, ground)
  }

/** Curses's overlay: spaces are left out, and what is copied gains the background's style unless it is there already. */
export const withoutSpaces: Blend = selective((source, x, row, at, ground) =>
  Row.glyphAt(source, x) === SPACE || Row.sameCell(source, x, row, at)
    ? undefined
    : Pen.over(Row.penAt(source, x), ground.pen),
)

export const withoutBlanks: Blend = selective((source, x) =>
  Row.sameCell(source, x, Row.blank, 0) ? undefined : Row.penAt(source, x),
)

/** Puts an area of `source` on the window with its upper left at (y, x), as far as both reach. */
export const copy = (window: Window, source: Window, from: Area.Area, y: number, x: number, blend: Blend): Window => {
  const { mode } = window
  const wanted = Area.translate(from, source.mode.top, source.mode.left)
  const [down, across] = [mode.top + y - wanted.top, mode.left + x - wanted.left]
  const target = Area.intersect(Area.translate(Area.intersect(wanted, areaOf(source)), down, across), areaOf(window))
  return changeGrid(window, target, (grid) => {
    const rows = Grid.cut(settled(source).grid, Area.translate(target, -down, -across), Stroke.plainGround)
    return Grid.zipRows(grid, target.top, rows, (row, cells) =>
      blend(row, target.left, target.right - target.left, cells, mode.ground),
    )
  })
}

export const copyWhole = (window: Window, source: Window, y: number, x: number, blend: Blend): Window =>
  copy(window, source, Area.make(0, 0, source.mode.rows, source.mode.cols), y, x, blend)

const placing =
  (blend: Blend, source: Window, { y, x }: Position): Transition =>
  (window) =>
    Number.isSafeInteger(y) && Number.isSafeInteger(x)
      ? E.right(copyWhole(window, source, y, x, blend))
      : fail(window, notWhole('a coordinate', Number.isSafeInteger(y) ? x : y))

/**
 * Copies another window onto this one, with its upper left at a position. What falls outside is left out, so a negative
 * position is a viewport on a pad. The cursor stays. O(rows copied) when they cover the width, and they are shared.
 */
export const overwrite = (source: Window, at: Position = { y: 0, x: 0 }): Transition =>
  located(placing(opaque, source, at))

/** As `overwrite`, and the cells keep their marks. */
export const overwriteWithMarks = (source: Window): Transition => placing(Stroke.splice, source, { y: 0, x: 0 })

/** As `overwrite`, but spaces are left out. */
export const overlay = (source: Window, at: Position = { y: 0, x: 0 }): Transition =>
  located(placing(withoutSpaces, source, at))

import * as Area from '../geometry/area.js'
import * as Sheet from '../grid/sheet.js'
import * as Touched from '../grid/touched.js'
import { areaOf, bandOf, settled, type Window, withSheet } from './window.js'

const changeTouched = (window: Window, change: (touched: Touched.Touched) => Touched.Touched): Window => {
  const { grid, touched } = settled(window)
  return withSheet(window, Sheet.of(grid, change(touched)))
}

/** The spans that the next refresh will copy from the first `rows` rows, in the window's own coordinates. */
export const touchedOf = (window: Window, rows = window.mode.rows): Touched.Bands =>
  Touched.translate(
    Touched.bandsIn(settled(window).touched, bandOf(window, 0, rows)),
    -window.mode.top,
    -window.mode.left,
  )

export const isTouched = (window: Window, from: number, to: number): boolean =>
  Touched.bandsIn(settled(window).touched, bandOf(window, from, to), 1).length > 0

export const touch = (window: Window, spans: Touched.Bands): Window =>
  changeTouched(window, (touched) =>
    Touched.translate(spans, window.mode.top, window.mode.left)
      .map((band) => Area.intersect(band, areaOf(window)))
      .reduce(Touched.add, touched),
  )

export const touchRows = (window: Window, from: number, to: number): Window =>
  touch(window, [Area.make(from, 0, to - from, window.mode.cols)])

export const touchAll = (window: Window): Window => touchRows(window, 0, window.mode.rows)

export const untouchRows = (window: Window, from: number, to: number): Window =>
  from === 0 && to >= window.mode.rows
    ? untouched(window)
    : changeTouched(window, (touched) => Touched.withoutRows(touched, window.mode.top + from, window.mode.top + to))

export const untouched = (window: Window): Window => changeTouched(window, () => Touched.none)

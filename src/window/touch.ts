import * as Area from '../geometry/area.js'
import * as Sheet from '../grid/sheet.js'
import * as Touched from '../grid/touched.js'
import { areaOf, settled, type Window, withSheet } from './window.js'

const changeTouched = (window: Window, change: (touched: Touched.Touched) => Touched.Touched): Window => {
  const { grid, touched } = settled(window)
  return withSheet(window, Sheet.of(grid, change(touched)))
}

/** The spans that the next refresh will copy, in the window's own coordinates. */
export const touchedOf = (window: Window): Touched.Touched => {
  const { top, left } = window.mode
  const touched = Touched.within(settled(window).touched, areaOf(window))
  return top === 0 && left === 0 ? touched : Touched.translate(touched, -top, -left)
}

export const touch = (window: Window, spans: Touched.Touched): Window => {
  const placed = Touched.within(Touched.translate(spans, window.mode.top, window.mode.left), areaOf(window))
  return changeTouched(window, (touched) => Touched.union(touched, placed))
}

export const touchRows = (window: Window, from: number, to: number): Window =>
  touch(window, Touched.of(Area.make(from, 0, to - from, window.mode.cols)))

export const touchAll = (window: Window): Window => touchRows(window, 0, window.mode.rows)

export const untouchRows = (window: Window, from: number, to: number): Window =>
  changeTouched(window, (touched) => Touched.withoutRows(touched, window.mode.top + from, window.mode.top + to))

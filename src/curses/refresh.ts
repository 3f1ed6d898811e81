import { outOfBounds } from '../cell/fault.js'
import * as Pen from '../cell/pen.js'
import * as Colors from '../frame/colors.js'
import { Frame } from '../frame/frame.js'
import * as Area from '../geometry/area.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import * as Sheet from '../grid/sheet.js'
import * as Stroke from '../grid/stroke.js'
import * as Touched from '../grid/touched.js'
import type { Position } from '../geometry/rect.js'
import { touchedOf, untouchRows } from '../window/touch.js'
import { areaOf, settle, settled, type Window } from '../window/window.js'
import { type Action, andThen, done, refused, type Step, wrongWindow } from './action.js'
import * as Panes from './panes.js'
import { colsOf, linesOf, type Place, refreshed, Screen, signal, type Virtual, withVirtual } from './screen.js'
import { syncDown } from './sync.js'

/** The background without the running call's mark: a refresh moves cells, and writes none. */
const groundOf = ({ mode }: Window): Stroke.Ground =>
  mode.ground.mark ? { ...mode.ground, mark: undefined } : mode.ground

/** Copies one band of touched spans. A span grows to take in whole characters, within `width` columns. */
const copySpans = (grid: Grid.Grid, window: Window, band: Area.Area, at: Position, width: number): Grid.Grid => {
  const ground = groundOf(window)
  const sources = Grid.cut(
    settled(window).grid,
    Area.make(window.mode.top + band.top, window.mode.left, band.bottom - band.top, width),
    ground,
  )
  const target = Area.translate(band, at.y, at.x)
  if (band.left === 0 && band.right === width) return Grid.paste(grid, target, sources, Stroke.plainGround)
  const copySpan = (row: Row.Row, source: Row.Row): Row.Row => {
    // Where a write cut a character that is on the screen, the background that replaced its other half comes too.
    const isRemnant = (x: number): boolean =>
      x >= 0 && x < width && Row.glyphAt(source, x) === ground.glyph && Pen.equals(Row.penAt(source, x), ground.pen)
    const from =
      Row.isTail(row, target.left) && isRemnant(band.left - 1) ? band.left - 1 : Row.startOf(source, band.left)
    const to = Row.isTail(row, target.right) && isRemnant(band.right) ? band.right + 1 : Row.endOf(source, band.right)
    return Stroke.splice(row, at.x + from, to - from, Stroke.cut(source, from, to, ground), Stroke.plainGround)
  }
  return Grid.zipRows(grid, target.top, sources, copySpan)
}

/** A window that fills the screen, and was the screen when it was last refreshed, is the screen again. */
const replacesScreen = ({ grid }: Virtual, window: Window, begin: Position): boolean => {
  const base = Sheet.baseOf(window.sheet)
  const { mode } = window
  if (mode.part || begin.y !== 0 || begin.x !== 0 || mode.rows !== grid.rows.length || mode.cols !== grid.cols)
    return false
  const [band] = Touched.bandsIn(base.touched, areaOf(window), 1)
  return band ? Area.contains(band, areaOf(window)) : base.grid === grid
}

const finish = (
  screen: Screen,
  place: Place,
  window: Window,
  virtual: Virtual,
  begin = place.begin,
  viewport = place.viewport,
): Step<void> => {
  const pane = { window, place: refreshed(place, { y: window.y, x: window.x }, begin, viewport) }
  const shown = Panes.put(withVirtual(screen, virtual), pane)
  return done(place.clears ? signal(shown, 'repaints') : shown)
}

export const wnoutrefresh: Action<void> = (unsynced, { place }) => {
  if (place.isPad) return refused(unsynced, wrongWindow('a pad is shown with prefresh or pnoutrefresh'))
  const screen = place.parent ? syncDown(unsynced, place.win) : unsynced
  const { virtual } = screen
  const { begin } = place
  const pending = Panes.windowOf(screen, Panes.get(screen, place.win))
  const window = settle(pending)
  const rows = Math.min(window.mode.rows, linesOf(screen) - begin.y)
  const cols = Math.min(window.mode.cols, colsOf(screen) - begin.x)
  const grid = replacesScreen(virtual, pending, begin)
    ? settled(window).grid
    : touchedOf(window, rows)
        .map((band) => Area.intersect(band, Area.make(0, 0, rows, cols)))
        .reduce(
          (copied, band) => (Area.isEmpty(band) ? copied : copySpans(copied, window, band, begin, cols)),
          virtual.grid,
        )
  const [y, x] = place.leavesCursor ? [virtual.y, virtual.x] : [begin.y + window.y, begin.x + window.x]
  return finish(screen, place, untouchRows(window, 0, rows), { grid, y, x })
}

/** `corner` is in the pad, and `wanted` on the screen. */
export const pnoutrefresh =
  (wantedCorner: Position, wanted: Area.Area): Action<void> =>
  (screen, pane) => {
    const { place } = pane
    if (!place.isPad) return refused(screen, wrongWindow('the window is no pad: see wrefresh'))
    const window = settle(Panes.windowOf(screen, pane))
    const { mode } = window
    const corner = { y: Math.max(0, wantedCorner.y), x: Math.max(0, wantedCorner.x) }
    const begin = { y: Math.max(0, wanted.top), x: Math.max(0, wanted.left) }
    const area = Area.intersect(wanted, Area.make(begin.y, begin.x, mode.rows - corner.y, mode.cols - corner.x))
    if (Area.isEmpty(area)) return refused(screen, outOfBounds('the viewport holds no cell of the pad'))
    if (area.bottom > linesOf(screen) || area.right > colsOf(screen))
      return refused(screen, outOfBounds(`the viewport leaves the ${linesOf(screen)}x${colsOf(screen)} screen`))
    const [down, across] = [begin.y - corner.y, begin.x - corner.x]
    const rows = Grid.peek(settled(window).grid, Area.translate(area, mode.top - down, mode.left - across))
    const grid = Grid.paste(screen.virtual.grid, area, rows, Stroke.plainGround)
    const cursor = Area.make(window.y + down, window.x + across, 1, 1)
    const [y, x] =
      !place.leavesCursor && Area.contains(area, cursor)
        ? [cursor.top, cursor.left]
        : [screen.virtual.y, screen.virtual.x]
    const shown = untouchRows(window, corner.y, area.bottom - down)
    return finish(screen, place, shown, { grid, y, x }, begin, { corner, area })
  }

export const doupdate = (screen: Screen): Step<void> => {
  const { panes, virtual, settings, frames } = screen
  const { colors, visibility, signals } = settings
  // A window may hang over the screen's edge, and take the cursor with it.
  const y = Math.min(virtual.y, linesOf(screen) - 1)
  const x = Math.min(virtual.x, colsOf(screen) - 1)
  const [grid, pairs] = Colors.shown(colors, virtual.grid)
  const frame = new Frame(grid, { y, x, visibility }, pairs, signals)
  return done(new Screen(panes, virtual, settings, frame, frames + 1))
}

export const wrefresh: Action<void> = (screen, pane) => andThen(wnoutrefresh(screen, pane), doupdate)

export const prefresh =
  (corner: Position, area: Area.Area): Action<void> =>
  (screen, pane) =>
    andThen(pnoutrefresh(corner, area)(screen, pane), doupdate)

/** Shows a pad where it was last shown, if it ever was, and any other window where it is. */
export const showAgain: Action<void> = (screen, pane) => {
  const { isPad, viewport } = pane.place
  return !isPad
    ? wrefresh(screen, pane)
    : viewport
      ? prefresh(viewport.corner, viewport.area)(screen, pane)
      : done(screen)
}

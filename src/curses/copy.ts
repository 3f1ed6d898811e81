import { outOfBounds } from '../cell/fault.js'
import * as Area from '../geometry/area.js'
import * as Grid from '../grid/grid.js'
import { type Blend, copy } from '../window/copy.js'
import type { Position } from '../geometry/rect.js'
import { touchRows } from '../window/touch.js'
import { settle, settled } from '../window/window.js'
import { type Action, done, noSuchWindow, refused } from './action.js'
import * as Panes from './panes.js'
import type { Pane, Win } from './screen.js'

/** Copies from `corner` of the pane to `area` of another. */
export const copywin =
  (to: Win, corner: Position, area: Area.Area, blend: Blend): Action<void> =>
  (screen, pane) => {
    const target = Panes.find(screen, to)
    if (!target) return refused(screen, noSuchWindow)
    const source = Panes.windowOf(screen, pane)
    const window = settle(Panes.marking(screen, Panes.windowOf(screen, target)))
    const from = Area.translate(area, corner.y - area.top, corner.x - area.left)
    // As in ncurses, what lies above or left of either window is passed over.
    const skipped = { y: Math.max(0, -corner.y, -area.top), x: Math.max(0, -corner.x, -area.left) }
    const copied = { ...area, top: area.top + skipped.y, left: area.left + skipped.x }
    if (Area.isEmpty(copied)) return refused(screen, outOfBounds('the rectangle holds no cell of both windows'))
    if (from.bottom > source.mode.rows || from.right > source.mode.cols)
      return refused(screen, outOfBounds('the rectangle leaves the source window'))
    if (area.bottom > window.mode.rows || area.right > window.mode.cols)
      return refused(screen, outOfBounds('the rectangle leaves the destination window'))
    const next = copy(window, source, from, area.top, area.left, blend)
    const [before, after] = [settled(window).grid, settled(next).grid]
    const isSame = Grid.equals(before, after)
    return done(Panes.store(screen, target.place, isSame ? window : touchRows(next, area.top, area.bottom)))
  }

const onScreen = ({ window, place }: Pane): Area.Area =>
  Area.make(place.begin.y, place.begin.x, window.mode.rows, window.mode.cols)

/** Copies where two windows overlap on the screen. */
export const copyOverlap =
  (to: Win, blend: Blend): Action<void> =>
  (screen, pane) => {
    const target = Panes.find(screen, to)
    if (!target) return refused(screen, noSuchWindow)
    const [from, onto] = [onScreen(pane), onScreen(target)]
    const shared = Area.intersect(from, onto)
    if (Area.isEmpty(shared)) return refused(screen, outOfBounds('the windows do not overlap'))
    const corner = { y: shared.top - from.top, x: shared.left - from.left }
    return copywin(to, corner, Area.translate(shared, -onto.top, -onto.left), blend)(screen, pane)
  }

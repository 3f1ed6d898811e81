import type { Fault } from '../cell/fault.js'
import * as Area from '../geometry/area.js'
import type { Size } from '../geometry/rect.js'
import * as Grid from '../grid/grid.js'
import { plainGround } from '../grid/stroke.js'
import { reshape, resized } from '../window/resize.js'
import { checkSize, type Window, withMode } from '../window/window.js'
import { type Action, done, refused, type Step } from './action.js'
import { family } from './family.js'
import * as Panes from './panes.js'
import {
  checkScreenSize,
  colsOf,
  linesOf,
  type Pane,
  type Place,
  type Screen,
  signal,
  type Win,
  withVirtual,
} from './screen.js'
import { checkInside, lookingAt } from './windows.js'

/** Moves and shrinks a subwindow until it is inside its parent. */
const refit = (screen: Screen, { window, place }: Pane, parentWin: Win): Screen => {
  const parent = Panes.get(screen, parentWin).window
  const y = Math.min(place.inParent.y, parent.mode.rows - 1)
  const x = Math.min(place.inParent.x, parent.mode.cols - 1)
  const rows = Math.min(window.mode.rows, parent.mode.rows - y)
  const cols = Math.min(window.mode.cols, parent.mode.cols - x)
  const fitted = reshape(withMode(lookingAt(parent, { y, x }, window), { cols }), rows, cols)
  return Panes.put(screen, { window: fitted, place: { ...place, inParent: { y, x } } })
}

const refitBelow = (screen: Screen, win: Win): Screen =>
  family(screen, win)
    .slice(1)
    .reduce((current, member) => {
      const pane = Panes.get(current, member)
      return refit(current, pane, pane.place.parent ?? win)
    }, screen)

const hasSize = ({ mode }: Window, { rows, cols }: Size): boolean => rows === mode.rows && cols === mode.cols

const checkResize = (screen: Screen, { parent, inParent }: Place, { rows, cols }: Size): Fault | undefined => {
  const mode = parent && Panes.get(screen, parent).window.mode
  const wanted = Area.make(inParent.y, inParent.x, rows, cols)
  return checkSize(rows, cols) ?? (mode && checkInside('parent', mode.rows, mode.cols, wanted))
}

const resizeAlone = (screen: Screen, { window, place }: Pane, { rows, cols }: Size): Screen => {
  const next = place.parent
    ? reshape(lookingAt(Panes.get(screen, place.parent).window, place.inParent, window), rows, cols)
    : resized(Panes.marking(screen, window), rows, cols)
  return Panes.put(screen, { window: next, place })
}

export const wresize =
  (rows: number, cols: number): Action<void> =>
  (screen, pane) => {
    if (hasSize(pane.window, { rows, cols })) return done(screen)
    const fault = checkResize(screen, pane.place, { rows, cols })
    return fault ? refused(screen, fault) : done(refitBelow(resizeAlone(screen, pane, { rows, cols }), pane.place.win))
  }

/** A window as high or as wide as the screen stays so, and no window stays larger than it. */
const follow = (screen: Screen, before: Screen, win: Win): Screen => {
  const { window, place } = Panes.get(before, win)
  const [lines, cols] = [linesOf(screen), colsOf(screen)]
  const isBelow = place.begin.y >= linesOf(before)
  const size = {
    rows: !isBelow && window.mode.rows === linesOf(before) ? lines : Math.min(window.mode.rows, lines),
    cols: window.mode.cols === colsOf(before) ? cols : Math.min(window.mode.cols, cols),
  }
  const moved = isBelow
    ? Panes.withPlace(screen, win, { begin: { ...place.begin, y: place.begin.y + lines - linesOf(before) } })
    : screen
  const pane = Panes.get(moved, win)
  return hasSize(pane.window, size) || checkResize(moved, pane.place, size) ? moved : resizeAlone(moved, pane, size)
}

const resizeAll = (screen: Screen, [rows, cols]: readonly [number, number]): Screen => {
  if (rows === linesOf(screen) && cols === colsOf(screen)) return screen
  const { grid, y, x } = screen.virtual
  const virtual = {
    grid: Grid.resize(grid, rows, cols, plainGround),
    y: Math.min(y, rows - 1),
    x: Math.min(x, cols - 1),
  }
  const parentsFirst = Panes.all(screen)
    .filter(({ place }) => !place.isPad && !place.parent)
    .flatMap(({ place }) => family(screen, place.win))
  const grows = rows > linesOf(screen) || cols > colsOf(screen)
  let current = signal(withVirtual(screen, virtual), 'repaints')
  if (!grows) current = parentsFirst.reduceRight((shrunk, win) => follow(shrunk, screen, win), current)
  // Each subwindow is refitted once, however many of its ancestors have changed.
  for (const win of parentsFirst) {
    const { parent } = Panes.get(current, win).place
    if (parent && Panes.get(current, parent).window !== Panes.get(screen, parent).window)
      current = refit(current, Panes.get(current, win), parent)
    if (grows) current = follow(current, screen, win)
  }
  return current
}

export const resizeterm =
  (rows: number, cols: number) =>
  (screen: Screen): Step<void> => {
    const fault = checkScreenSize(rows, cols)
    if (fault) return refused(screen, fault)
    // Growing comes before shrinking, so that a subwindow which no longer fits one way still grows the other.
    const [tallest, widest] = [Math.max(rows, linesOf(screen)), Math.max(cols, colsOf(screen))]
    return done(
      (
        [
          [tallest, colsOf(screen)],
          [tallest, widest],
          [rows, cols],
        ] as const
      ).reduce(resizeAll, screen),
    )
  }

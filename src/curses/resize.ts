import * as Area from '../geometry/area.js'
import * as Grid from '../grid/grid.js'
import { plainGround } from '../grid/stroke.js'
import { reshape, resized } from '../window/resize.js'
import { checkSize, withMode } from '../window/window.js'
import { type Action, done, refused, type Step } from './action.js'
import * as Panes from './panes.js'
import { checkScreenSize, colsOf, linesOf, type Pane, type Screen, signal, type Win, withVirtual } from './screen.js'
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

/** A window and all below it, each after its parent. */
const family = (screen: Screen, win: Win): ReadonlyArray<Win> => {
  const members = [win]
  for (const member of members) for (const child of Panes.get(screen, member).place.children) members.push(child)
  return members
}

const refitBelow = (screen: Screen, win: Win): Screen =>
  family(screen, win)
    .slice(1)
    .reduce((current, member) => {
      const pane = Panes.get(current, member)
      return refit(current, pane, pane.place.parent ?? win)
    }, screen)

export const wresize =
  (rows: number, cols: number): Action<void> =>
  (screen, { window, place }) => {
    if (rows === window.mode.rows && cols === window.mode.cols) return done(screen)
    const parent = place.parent && Panes.get(screen, place.parent).window
    const wanted = Area.make(place.inParent.y, place.inParent.x, rows, cols)
    const fault = checkSize(rows, cols) ?? (parent && checkInside('parent', parent.mode.rows, parent.mode.cols, wanted))
    if (fault) return refused(screen, fault)
    const next = parent
      ? reshape(lookingAt(parent, place.inParent, window), rows, cols)
      : resized(Panes.marking(screen, window), rows, cols)
    return done(refitBelow(Panes.put(screen, { window: next, place }), place.win))
  }

/** A window as high or as wide as the screen stays so, and no window stays larger than it. */
const follow = (screen: Screen, before: Screen, win: Win): Screen => {
  const { window, place } = Panes.get(before, win)
  const [lines, cols] = [linesOf(screen), colsOf(screen)]
  const isBelow = place.begin.y >= linesOf(before)
  const height = !isBelow && window.mode.rows === linesOf(before) ? lines : Math.min(window.mode.rows, lines)
  const width = window.mode.cols === colsOf(before) ? cols : Math.min(window.mode.cols, cols)
  const moved = isBelow
    ? Panes.withPlace(screen, win, { begin: { ...place.begin, y: place.begin.y + lines - linesOf(before) } })
    : screen
  return wresize(height, width)(moved, Panes.get(moved, win)).screen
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
  return (grows ? parentsFirst : parentsFirst.toReversed()).reduce(
    (current, win) => follow(current, screen, win),
    signal(withVirtual(screen, virtual), 'repaints'),
  )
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

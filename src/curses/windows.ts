import { type Fault, outOfBounds } from '../cell/fault.js'
import * as Area from '../geometry/area.js'
import * as Grid from '../grid/grid.js'
import type { Position } from '../geometry/rect.js'
import { detach, part } from '../window/resize.js'
import { touch, touchAll, touchedOf, untouched } from '../window/touch.js'
import { checkSize, fromGrid, type Window, withMode } from '../window/window.js'
import { type Action, done, giving, refused, type Step, wrongWindow } from './action.js'
import { adopt, disown } from './family.js'
import * as Panes from './panes.js'
import { colsOf, linesOf, type Pane, placeAt, type Screen, type Win } from './screen.js'
import { adjust, syncUp } from './sync.js'

export const checkInside = (what: string, rows: number, cols: number, area: Area.Area): Fault | undefined =>
  Area.contains(Area.make(0, 0, rows, cols), area)
    ? undefined
    : outOfBounds(
        `${area.bottom - area.top}x${area.right - area.left} at (${area.top}, ${area.left}) leaves the ${rows}x${cols} ${what}`,
      )

export const areaOnScreen = ({ window: { mode }, place: { begin } }: Pane): Area.Area =>
  Area.make(begin.y, begin.x, mode.rows, mode.cols)

export const wenclose =
  (y: number, x: number): Action<boolean> =>
  (screen, pane) =>
    giving(screen, Area.contains(areaOnScreen(pane), Area.make(y, x, 1, 1)))

const made = (screen: Screen, paneOf: (win: Win) => Pane): Step<Win> => {
  const [win, next] = Panes.add(screen, paneOf)
  return giving(next, win)
}

const fresh = (screen: Screen, rows: number, cols: number, begin: Position, isPad: boolean): Step<Win> => {
  const fault = checkSize(rows, cols)
  if (fault) return refused(screen, fault)
  const window = withMode(fromGrid(Grid.make(rows, cols)), { tabSize: screen.settings.tabSize })
  return made(screen, (win) => ({ window, place: { ...placeAt(win, begin), isPad } }))
}

export const newwin =
  (rows: number, cols: number, y: number, x: number) =>
  (screen: Screen): Step<Win> =>
    y < 0 || x < 0
      ? refused(screen, outOfBounds(`a window cannot begin at (${y}, ${x})`))
      : fresh(screen, rows || linesOf(screen) - y, cols || colsOf(screen) - x, { y, x }, false)

export const newpad =
  (rows: number, cols: number) =>
  (screen: Screen): Step<Win> =>
    fresh(screen, rows, cols, { y: 0, x: 0 }, true)

export const derwin =
  (wantedRows: number, wantedCols: number, y: number, x: number): Action<Win> =>
  (screen, { window, place }) => {
    const [rows, cols] = [wantedRows || window.mode.rows - y, wantedCols || window.mode.cols - x]
    const fault =
      checkSize(rows, cols) ?? checkInside('window', window.mode.rows, window.mode.cols, Area.make(y, x, rows, cols))
    if (fault) return refused(screen, fault)
    const begin = { y: place.begin.y + y, x: place.begin.x + x }
    const [win, next] = Panes.add(screen, (child) => ({
      window: touchAll(untouched(part(window, y, x, rows, cols))),
      place: { ...placeAt(child, begin), root: place.root, parent: place.win, inParent: { y, x }, isPad: place.isPad },
    }))
    return giving(adopt(next, place.win, win), win)
  }

export const subwin =
  (rows: number, cols: number, y: number, x: number): Action<Win> =>
  (screen, pane) =>
    derwin(rows, cols, y - pane.place.begin.y, x - pane.place.begin.x)(screen, pane)

export const subpad =
  (rows: number, cols: number, y: number, x: number): Action<Win> =>
  (screen, pane) =>
    pane.place.isPad ? derwin(rows, cols, y, x)(screen, pane) : refused(screen, wrongWindow('only a pad has subpads'))

export const dupwin: Action<Win> = (screen, pane) =>
  made(screen, (win) => {
    const { begin, isPad, viewport, clears, leavesCursor, isImmediate, syncs } = pane.place
    return {
      window: detach(Panes.windowOf(screen, pane)),
      place: { ...placeAt(win, begin), isPad, viewport, clears, leavesCursor, isImmediate, syncs },
    }
  })

export const delwin: Action<void> = (screen, { place }) => {
  const { win, parent, youngestChild } = place
  if (youngestChild) return refused(screen, wrongWindow('the window has subwindows: delete those first'))
  const removed = Panes.remove(screen, win)
  return done(parent ? adjust(disown(removed, parent, place), parent, touchAll) : removed)
}

export const mvwin =
  (y: number, x: number): Action<void> =>
  (screen, { window, place }) => {
    const fault = place.isPad
      ? wrongWindow('a pad is placed by prefresh')
      : checkInside('screen', linesOf(screen), colsOf(screen), Area.make(y, x, window.mode.rows, window.mode.cols))
    return fault
      ? refused(screen, fault)
      : done(Panes.put(screen, { window: touchAll(window), place: { ...place, begin: { y, x } } }))
  }

/** A subwindow that looks at its parent's cells from `inParent`, with the same spans touched. */
export const lookingAt = (parent: Window, inParent: Position, window: Window): Window =>
  touch(
    withMode(untouched(window), { top: parent.mode.top + inParent.y, left: parent.mode.left + inParent.x }),
    touchedOf(window),
  )

export const mvderwin =
  (y: number, x: number): Action<void> =>
  (screen, { window, place }) => {
    if (!place.parent) return refused(screen, wrongWindow('the window is no subwindow'))
    const parent = Panes.get(screen, place.parent).window
    const fault = checkInside(
      'parent',
      parent.mode.rows,
      parent.mode.cols,
      Area.make(y, x, window.mode.rows, window.mode.cols),
    )
    if (fault) return refused(screen, fault)
    const inParent = { y, x }
    return done(
      Panes.put(syncUp(screen, place.win), {
        window: lookingAt(parent, inParent, window),
        place: { ...place, inParent },
      }),
    )
  }

import * as Touched from '../grid/touched.js'
import { moveTo } from '../window/cursor.js'
import { touch, touchedOf } from '../window/touch.js'
import { windowOf } from '../window/transition.js'
import type { Window } from '../window/window.js'
import * as Panes from './panes.js'
import type { Pane, Screen, Win } from './screen.js'

/** Changes what a window has of its own, which is all but its cells. */
export const adjust = (screen: Screen, win: Win, change: (window: Window) => Window): Screen => {
  const { window, place } = Panes.get(screen, win)
  return Panes.put(screen, { window: change(window), place })
}

/** Each window with its parent, from this one upwards. */
const lineage = (screen: Screen, win: Win): ReadonlyArray<readonly [child: Win, parent: Win]> => {
  const links: Array<readonly [Win, Win]> = []
  for (let { place } = Panes.get(screen, win); place.parent; { place } = Panes.get(screen, place.parent))
    links.push([place.win, place.parent])
  return links
}

const upwards =
  (pass: (child: Pane, parent: Window) => Window) =>
  (screen: Screen, win: Win): Screen =>
    lineage(screen, win).reduce(
      (current, [child, parent]) => adjust(current, parent, (window) => pass(Panes.get(current, child), window)),
      screen,
    )

export const syncUp = upwards(({ window, place }, parent) =>
  touch(parent, Touched.translate(touchedOf(window), place.inParent.y, place.inParent.x)),
)

export const syncCursorUp = upwards(({ window, place }, parent) =>
  windowOf(moveTo(parent, place.inParent.y + window.y, place.inParent.x + window.x)),
)

export const syncDown = (screen: Screen, win: Win): Screen =>
  lineage(screen, win).reduceRight((current, [child, parent]) => {
    const { y, x } = Panes.get(current, child).place.inParent
    const spans = Touched.translate(touchedOf(Panes.get(current, parent).window), -y, -x)
    return adjust(current, child, (window) => touch(window, spans))
  }, screen)

import type * as Eq_ from 'fp-ts/lib/Eq.js'
import type * as Show_ from 'fp-ts/lib/Show.js'
import * as Frame from '../frame/frame.js'
import * as Grid from '../grid/grid.js'
import { Eq as WindowEq } from '../window/read.js'
import type { Pane, Screen } from './screen.js'
import { oldestFirst, storedPlace, storedSettings } from './stored.js'
import { storedState } from '../window/stored.js'

const sameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** A subwindow's cells are its root's, and are compared there. */
const samePane = (a: Pane, b: Pane | undefined): boolean =>
  a === b ||
  (b !== undefined &&
    sameJson(storedPlace(a), storedPlace(b)) &&
    (a.place.parent
      ? a.window.mode.rows === b.window.mode.rows &&
        a.window.mode.cols === b.window.mode.cols &&
        sameJson(storedState(a.window), storedState(b.window))
      : WindowEq.equals(a.window, b.window)))

/**
 * Screens are equal when they show the same, and no program can tell them apart: the same windows under the same names,
 * with the same spans touched, and the same panels, colours and settings. How many frames each has made does not count.
 */
export const Eq: Eq_.Eq<Screen> = {
  equals: (a, b) => {
    const [ours, theirs] = [oldestFirst(a), oldestFirst(b)]
    return (
      sameJson(storedSettings(a), storedSettings(b)) &&
      Frame.Eq.equals(a.frame, b.frame) &&
      a.virtual.y === b.virtual.y &&
      a.virtual.x === b.virtual.x &&
      Grid.equals(a.virtual.grid, b.virtual.grid) &&
      ours.length === theirs.length &&
      ours.every((pane, at) => samePane(pane, theirs[at]))
    )
  },
}

/** The settings, the last frame, the virtual screen, and then each window. */
export const Show: Show_.Show<Screen> = { show: String }

import * as Sheet from '../grid/sheet.js'
import * as Vector from '../grid/vector.js'
import { withMark } from '../window/locate.js'
import { settled, type Window, withSheet } from '../window/window.js'
import { type Pane, type Place, type Screen, Win, withPanes, withSettings } from './screen.js'

export const find = ({ panes }: Screen, win: Win): Pane | undefined => {
  const pane = win instanceof Win && win.slot < panes.length ? Vector.get(panes, win.slot) : undefined
  return pane?.place.win.serial === (win as Win | undefined)?.serial ? pane : undefined
}

/** For a window that is known to be alive, such as another's parent. */
export const get = (screen: Screen, win: Win): Pane => Vector.get(screen.panes, win.slot) as Pane

export const all = ({ panes, settings }: Screen): ReadonlyArray<Pane> =>
  Vector.slice(panes, 0, settings.usedSlots).filter((pane) => pane !== undefined)

export const put = (screen: Screen, pane: Pane): Screen =>
  withPanes(screen, Vector.set(screen.panes, pane.place.win.slot, pane))

export const withPlace = (screen: Screen, win: Win, changes: Partial<Place>): Screen => {
  const { window, place } = get(screen, win)
  return put(screen, { window, place: { ...place, ...changes } })
}

const withCellsOf = (source: Window, window: Window): Window =>
  withSheet(window, Sheet.of(settled(source).grid, settled(window).touched))

/** The pane's window, on the cells that its family shares. */
export const windowOf = (screen: Screen, { window, place }: Pane): Window =>
  place.parent ? withCellsOf(get(screen, place.root).window, window) : window

/** Stores a window that `windowOf` gave, with what has been drawn on it. */
export const store = (screen: Screen, place: Place, window: Window): Screen => {
  if (!place.parent) return put(screen, { window, place })
  const root = get(screen, place.root)
  const drawn = withSheet(window, settled(window))
  return put(put(screen, { window: drawn, place }), { window: withCellsOf(drawn, root.window), place: root.place })
}

export const marking = (screen: Screen, window: Window): Window => withMark(window, screen.settings.mark)

export const add = (screen: Screen, paneOf: (win: Win) => Pane): readonly [Win, Screen] => {
  const { freeSlots, usedSlots, lastSerial } = screen.settings
  const win = new Win(freeSlots?.slot ?? usedSlots, lastSerial + 1)
  const grown =
    win.slot < screen.panes.length ? screen : withPanes(screen, Vector.resize(screen.panes, 2 * win.slot, undefined))
  const counts = { freeSlots: freeSlots?.others, usedSlots: Math.max(usedSlots, win.slot + 1), lastSerial: win.serial }
  return [win, put(withSettings(grown, counts), paneOf(win))]
}

export const remove = (screen: Screen, { slot }: Win): Screen =>
  withSettings(withPanes(screen, Vector.set(screen.panes, slot, undefined)), {
    freeSlots: { slot, others: screen.settings.freeSlots },
  })

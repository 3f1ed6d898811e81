// Blame wants the line that made a transition, which only the host can tell, and only as it is made. So the host lends a
// way to ask. What it answers goes into marks, which no result and no comparison depends on.
import type { Origin } from '../grid/origin.js'
import type { Mark } from '../grid/row.js'
import { type Window, withGround } from './window.js'

/** Where a call was made. It gives nothing while no run records. */
export type Site = () => Origin | undefined

/** Tells where the user's code has called this package from. */
export type Locator = () => Site | undefined

let locator: Locator | undefined

export const setLocator = (next: Locator | undefined): void => {
  locator = next
}

export const here = (): Site | undefined => locator?.()

/** For what this package draws on a caller's behalf: all its calls are from that site, or from none. */
export const fromSite = <A>(site: Site | undefined, action: () => A): A => {
  const lent = locator
  locator = site && (() => site)
  try {
    return action()
  } finally {
    locator = lent
  }
}

/** For the cells of a view, until a history gives them their frame and its messages. */
export const viewMark: Mark = { frame: 0, label: 'view' }

export const withMark = (window: Window, mark: Mark | undefined): Window =>
  mark === window.mode.ground.mark ? window : withGround(window, { ...window.mode.ground, mark })

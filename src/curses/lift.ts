import * as E from 'fp-ts/lib/Either.js'
import { type Transition, windowOf } from '../window/transition.js'
import type { Window } from '../window/window.js'
import { type Action, done, giving, refused, type Step } from './action.js'
import * as Panes from './panes.js'
import { showAgain } from './refresh.js'
import type { Pane, Place, Screen } from './screen.js'
import { syncUp } from './sync.js'

/** A transition that moves the cursor or changes a setting. */
export const setting =
  (transition: Transition): Action<void> =>
  (screen, pane) => {
    const result = transition(Panes.marking(screen, Panes.windowOf(screen, pane)))
    const next = Panes.store(screen, pane.place, windowOf(result))
    return E.isLeft(result) ? refused(next, result.left) : done(next)
  }

/** What `immedok` and `syncok` ask for after a change. */
const afterChange = (screen: Screen, { win, isImmediate, syncs }: Place): Screen => {
  const shown = isImmediate ? showAgain(screen, Panes.get(screen, win)).screen : screen
  return syncs ? syncUp(shown, win) : shown
}

/** A transition that changes cells. */
export const drawing =
  (transition: Transition): Action<void> =>
  (screen, pane) => {
    const step = setting(transition)(screen, pane)
    const { place } = pane
    return place.isImmediate || place.syncs ? { result: step.result, screen: afterChange(step.screen, place) } : step
  }

/** A transition, then a refresh whether or not it failed. */
export const echoing =
  (transition: Transition): Action<void> =>
  (screen, pane) => {
    const added = setting(transition)(screen, pane)
    const shown = showAgain(added.screen, Panes.get(added.screen, pane.place.win))
    return E.isLeft(added.result) ? { result: added.result, screen: shown.screen } : shown
  }

export const reading =
  <A>(read: (window: Window, place: Place) => A): Action<A> =>
  (screen, pane) =>
    giving(screen, read(Panes.windowOf(screen, pane), pane.place))

export const flagging =
  (changes: Partial<Place>) =>
  (screen: Screen, pane: Pane): Step<void> =>
    done(Panes.withPlace(screen, pane.place.win, changes))

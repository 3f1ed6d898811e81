import { inPart } from '../window/compose.js'
import { detach } from '../window/resize.js'
import { type Transition, windowOf, withWindow } from '../window/transition.js'
import { type Window, withMode } from '../window/window.js'
import type { Action } from './action.js'
import { drawing, reading } from './lift.js'
import { calling, type Program } from './program.js'
import type { Win } from './screen.js'
import { on } from './signature.js'

const call = <A>(name: string, win: Win, action: Action<A>): Program<A> =>
  calling({ name, perform: (screen) => on(screen, win, action) }, [win])

/** A curses window keeps its size and its place among its family, whatever window a transition gives. */
const inPlace =
  (transition: Transition): Transition =>
  (window) => {
    const result = inPart(transition, withMode(window, { part: {} }))
    return withWindow(result, withMode(windowOf(result), { part: window.mode.part }))
  }

/** Draws on a curses window with a transition of `screen-algebra/Window`. */
export const draw = (win: Win, transition: Transition): Program<void> => call('draw', win, drawing(inPlace(transition)))

/** A curses window as it is now, as a value of `screen-algebra/Window`. */
export const capture = (win: Win): Program<Window> => call('capture', win, reading(detach))

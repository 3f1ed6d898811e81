import type { Transition } from '../window/transition.js'
import { detach } from '../window/resize.js'
import { copyWhole, opaque } from '../window/copy.js'
import * as E from 'fp-ts/lib/Either.js'
import { fail, windowOf } from '../window/transition.js'
import { type Window, withCursor, PLACED } from '../window/window.js'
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
    const result = transition(window)
    const drawn = windowOf(result)
    const { rows, cols, part, ground } = window.mode
    if (
      drawn.mode.rows === rows &&
      drawn.mode.cols === cols &&
      drawn.mode.part === part &&
      drawn.mode.ground.mark === ground.mark
    )
      return result
    const copied = withCursor(
      copyWhole(window, drawn, 0, 0, opaque),
      Math.min(drawn.y, rows - 1),
      Math.min(drawn.x, cols - 1),
      PLACED,
    )
    return E.isLeft(result) ? fail(copied, result.left) : E.right(copied)
  }

/** Draws on a curses window with a transition of `screen-algebra/Window`. */
export const draw = (win: Win, transition: Transition): Program<void> => call('draw', win, drawing(inPlace(transition)))

/** A curses window as it is now, as a value of `screen-algebra/Window`. */
export const capture = (win: Win): Program<Window> => call('capture', win, reading(detach))

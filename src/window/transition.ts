import * as E from 'fp-ts/lib/Either.js'
import type * as Monoid_ from 'fp-ts/lib/Monoid.js'
import { type Fault, isFault } from '../cell/fault.js'
import { here, type Site, viewMark, withMark } from './locate.js'
import type { Window } from './window.js'

/** Curses can fail after it has changed a window, so a failure carries the window as curses leaves it. */
export interface Failure extends Fault {
  readonly window: Window
}

/** A pure change to a window. Transitions form a monoid under `sequence`. */
export type Transition = (window: Window) => E.Either<Failure, Window>

export type Result = E.Either<Failure, Window>

export const fail = (window: Window, { _tag, message }: Fault): Result => E.left({ _tag, message, window })

/** Goes on with an argument, unless reading it gave a fault. */
export const given =
  <A>(argument: A | Fault, change: (window: Window, argument: A) => Result): Transition =>
  (window) =>
    isFault(argument) ? fail(window, argument) : change(window, argument)

export const windowOf = (result: Result): Window => (E.isRight(result) ? result.right : result.left.window)

/** A result, failed or not, with another window. */
export const withWindow = (result: Result, window: Window): Result =>
  E.isRight(result) ? E.right(window) : fail(window, result.left)

/** Adds to what is known of the origin of the cells that a transition writes. */
export const originating =
  (site: Site, transition: Transition): Transition =>
  (window) => {
    const origin = site()
    if (!origin) return transition(window)
    const { mark } = window.mode.ground
    const result = transition(withMark(window, { ...(mark ?? viewMark), origin: { ...mark?.origin, ...origin } }))
    return withWindow(result, withMark(windowOf(result), mark))
  }

/** A transition that knows which line made it. With no locator, it is the same transition. */
export const located = (transition: Transition): Transition => {
  const site = here()
  return site ? originating(site, transition) : transition
}

const inTurn =
  (transitions: ReadonlyArray<Transition>): Transition =>
  (window) => {
    let result: Result = E.right(window)
    for (const transition of transitions) {
      if (E.isLeft(result)) break
      result = transition(result.right)
    }
    return result
  }

/** `sequence`, for an array of any length. */
export const all = (transitions: ReadonlyArray<Transition>): Transition => located(inTurn([...transitions]))

/**
 * One transition after another, up to the first that fails. `sequence()` changes nothing.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as W from 'screen-algebra/Window'
 *
 * const card = W.sequence(W.box(), W.move(1, 2), W.addstr('hello', { bold: true, fg: '#ff8800' }))
 *
 * assert.deepEqual(pipe(W.make(3, 9), E.flatMap(card), E.map(W.toLines)), E.right(['┌───────┐', '│ hello │', '└───────┘']))
 * ```
 */
export const sequence = (...transitions: ReadonlyArray<Transition>): Transition => located(inTurn(transitions))

/** One transition after another, carrying on past failures as C programs do. */
export const lenient =
  (...transitions: ReadonlyArray<Transition>) =>
  (window: Window): Window =>
    transitions.reduce((current, transition) => windowOf(transition(current)), window)

/** Keeps whatever a transition drew, and never fails: `ignore(addstr(text))` cuts a text that is too long. */
export const ignore =
  (transition: Transition): Transition =>
  (window) =>
    E.right(windowOf(transition(window)))

// A fold nests one `concat` for each element. Keeping the tree lets it run in a loop, however deep it is.
const PARTS = Symbol('parts')
type Joined = Transition & { readonly [PARTS]?: readonly [Joined, Joined] }

const leavesOf = (root: Joined): ReadonlyArray<Transition> => {
  const leaves: Array<Transition> = []
  const stack = [root]
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    const parts = next[PARTS]
    if (parts) stack.push(parts[1], parts[0])
    else leaves.push(next)
  }
  return leaves
}

/** `concat` is `sequence`, and is stack-safe. */
export const Monoid: Monoid_.Monoid<Transition> = {
  empty: E.right,
  concat: (first, second) => {
    const joined: Joined = Object.assign((window: Window) => inTurn(leavesOf(joined))(window), {
      [PARTS]: [first, second] as const,
    })
    return joined
  },
}

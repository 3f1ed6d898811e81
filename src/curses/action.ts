import * as E from 'fp-ts/lib/Either.js'
import type { Fault } from '../cell/fault.js'
import type { Pane, Screen } from './screen.js'

/** What a call gives, and the screen as it leaves it, which a failure can change too. */
export interface Step<A> {
  readonly result: E.Either<Fault, A>
  readonly screen: Screen
}

/** A call on a window, with its other arguments given. */
export type Action<A> = (screen: Screen, pane: Pane) => Step<A>

const OK: E.Either<never, void> = E.right(undefined)

export const done = (screen: Screen): Step<void> => ({ result: OK, screen })

export const giving = <A>(screen: Screen, value: A): Step<A> => ({ result: E.right(value), screen })

export const refused = (screen: Screen, fault: Fault): Step<never> => ({ result: E.left(fault), screen })

export const wrongWindow = (message: string): Fault => ({ _tag: 'WrongWindow', message })

export const noSuchWindow: Fault = wrongWindow('there is no such window: it was deleted, or never made')

/** Goes on from the screen that a step left, if it succeeded. */
export const andThen = <A>(step: Step<unknown>, next: (screen: Screen) => Step<A>): Step<A> =>
  E.isLeft(step.result) ? { result: step.result, screen: step.screen } : next(step.screen)

import * as E from 'fp-ts/lib/Either.js'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as W from 'screen-algebra/Window'

export const orThrow = <A>(either: E.Either<{ message: string }, A>): A => {
  if (E.isLeft(either)) throw new Error(either.left.message)
  return either.right
}

/** A new window after some transitions, failed or not. */
export const drawn = (rows: number, cols: number, ...transitions: ReadonlyArray<W.Transition>) =>
  W.lenient(...transitions)(orThrow(W.make(rows, cols)))

export const frameOf = (rows: number, cols: number, ...transitions: ReadonlyArray<W.Transition>) =>
  Frame.fromWindow(drawn(rows, cols, ...transitions))

export const ran = <A>(rows: number, cols: number, program: C.Program<A>) =>
  C.run(program)(orThrow(C.initscr(rows, cols)))

import type * as E from 'fp-ts/lib/Either.js'
import { initscr, MAX_SCREEN_CELLS, type Screen } from '../curses/screen.js'
import type { Size } from '../geometry/rect.js'
import { make, MAX_COLS, type Window } from '../window/window.js'

/** The size of a terminal that does not tell its own. */
export const USUAL_SIZE: Size = { rows: 24, cols: 80 }

const bounded = (length: number, most: number): number => Math.max(1, Math.min(Math.floor(length) || 1, most))

/** The nearest size that a screen can have. A remote client can claim any. */
export const possible = (size: Size): Size => {
  const cols = bounded(size.cols, MAX_COLS)
  return { rows: bounded(size.rows, Math.min(MAX_COLS, Math.floor(MAX_SCREEN_CELLS / cols))), cols }
}

const atPossible =
  <A>(create: (rows: number, cols: number) => E.Either<unknown, A>) =>
  (size: Size): A => {
    const { rows, cols } = possible(size)
    return (create(rows, cols) as E.Right<A>).right
  }

export const blankScreen: (size: Size) => Screen = atPossible(initscr)

export const blankWindow: (size: Size) => Window = atPossible(make)

import type { Eq } from 'fp-ts/lib/Eq.js'
import { Eq as ScreenEq } from '../curses/compare.js'
import { Screen } from '../curses/screen.js'
import * as Frame from '../frame/frame.js'
import * as History from '../history/history.js'
import { Eq as WindowEq } from '../window/read.js'
import { Window } from '../window/window.js'

const tester =
  <A>(is: (value: unknown) => value is A, { equals }: Eq<A>) =>
  (a: unknown, b: unknown): boolean | undefined =>
    is(a) && is(b) ? equals(a, b) : undefined

/**
 * Makes `toEqual` compare windows, frames, screens and histories by their `Eq`, however deep they lie. In vitest or jest,
 * call `expect.addEqualityTesters(equalityTesters())` once.
 */
export const equalityTesters = (): Array<(a: unknown, b: unknown) => boolean | undefined> => [
  tester((value) => value instanceof Window, WindowEq),
  tester((value) => value instanceof Frame.Frame, Frame.Eq),
  tester((value) => value instanceof Screen, ScreenEq),
  tester((value) => value instanceof History.History, History.Eq),
]

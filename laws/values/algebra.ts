import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import * as C from '../../src/Curses.js'
import * as Style from '../../src/Style.js'
import * as W from '../../src/Window.js'
import { program, screen, style, transition, window } from '../kit/arbitrary.js'
import { law, type Law } from '../kit/law.js'
import { record, recordFrame, same, sameOutcome, transitions, windowOf } from './observe.js'

/** `empty` changes nothing on either side, and grouping does not matter. */
export const isMonoid = <A>({ empty, concat }: Monoid<A>, equals: (a: A, b: A) => boolean, a: A, b: A, c: A): boolean =>
  equals(concat(empty, a), a) && equals(concat(a, empty), a) && equals(concat(concat(a, b), c), concat(a, concat(b, c)))

/** A program's result, its frames and the `stdscr` that it leaves. */
const behaviour = (start: C.Screen, running: C.Program<unknown>): unknown => {
  const { result, frames, screen: end } = C.run(running)(start)
  return [result, frames.map(recordFrame), E.map(record)(C.run(C.capture(C.stdscr))(end).result)]
}

const alike = (start: C.Screen, a: C.Program<unknown>, b: C.Program<unknown>): boolean =>
  same(behaviour(start, a), behaviour(start, b))

/** Its argument shows both on the screen and in its result. */
const continuation: fc.Arbitrary<(value: number) => C.Program<number>> = program.map(
  (rest) => (value) =>
    pipe(
      C.ignore(C.insch(C.ch('a') + (value % 26))),
      C.flatMap(() => rest),
      C.map((result) => result + value),
    ),
)

export const algebraLaws: ReadonlyArray<Law> = [
  law(
    'persistence: windows',
    'No transition changes an older window, whichever version it is applied to.',
    fc.property(window, fc.array(fc.tuple(fc.nat(), transition), { minLength: 4 }), (start, steps) => {
      const versions = [{ value: start, seen: record(start) }]
      for (const [index, step] of steps) {
        const value = windowOf(step(versions[index % versions.length]?.value ?? start))
        versions.push({ value, seen: record(value) })
      }
      return versions.every(({ value, seen }) => record(value) === seen)
    }),
  ),
  law(
    'persistence: screens and frames',
    'Running a program changes no older screen or frame, so the same run can be made again.',
    fc.property(screen, program, program, program, (start, first, second, other) => {
      const { screen: middle, frames } = C.run(first)(start)
      const [seen, once] = [frames.map(recordFrame), behaviour(middle, second)]
      C.run(other)(middle)
      return same(behaviour(middle, second), once) && same(frames.map(recordFrame), seen)
    }),
  ),
  law(
    'transitions: a monoid',
    'Sequencing transitions is associative, and the empty sequence is its identity.',
    fc.property(window, transition, transition, transition, (start, a, b, c) =>
      isMonoid(W.Monoid, (f, g) => sameOutcome(f(start), g(start)), a, b, c),
    ),
  ),
  law(
    'transitions: sequence stops at a failure',
    'sequence gives each transition the window that the one before made, and ends with the first failure.',
    fc.property(window, transitions, (start, steps) =>
      sameOutcome(
        W.sequence(...steps)(start),
        steps.reduce((outcome, step) => E.flatMap(outcome, step), W.Monoid.empty(start)),
      ),
    ),
  ),
  law(
    'transitions: lenient carries on',
    'lenient is sequence with every failure ignored.',
    fc.property(window, transitions, (start, steps) =>
      sameOutcome(E.right(W.lenient(...steps)(start)), W.sequence(...steps.map(W.ignore))(start)),
    ),
  ),
  law(
    'styles: a monoid',
    'Layering styles is associative, and the plain style is its identity.',
    fc.property(style, style, style, (a, b, c) => isMonoid(Style.Monoid, Style.Eq.equals, a, b, c)),
  ),
  law(
    'monad: left identity',
    'flatMap(f)(of(a)) is f(a).',
    fc.property(screen, fc.nat(), continuation, (start, a, f) => alike(start, C.flatMap(f)(C.of(a)), f(a))),
  ),
  law(
    'monad: right identity',
    'flatMap(of)(m) is m.',
    fc.property(screen, program, (start, m) => alike(start, C.flatMap(C.of)(m), m)),
  ),
  law(
    'monad: associativity',
    'flatMap(g)(flatMap(f)(m)) is flatMap(a => flatMap(g)(f(a)))(m).',
    fc.property(screen, program, continuation, continuation, (start, m, f, g) =>
      alike(
        start,
        pipe(m, C.flatMap(f), C.flatMap(g)),
        pipe(
          m,
          C.flatMap((a) => C.flatMap(g)(f(a))),
        ),
      ),
    ),
  ),
  law(
    'monad: map, ap and gen agree',
    'ap and gen run programs from left to right, as flatMap and map do.',
    fc.property(screen, program, program, (start, m, n) => {
      const pair =
        (a: number) =>
        (b: number): ReadonlyArray<number> => [a, b]
      const chained = pipe(
        m,
        C.flatMap((a) => C.map(pair(a))(n)),
      )
      const generated = C.gen(function* () {
        return [yield* m, yield* n]
      })
      return alike(start, C.Monad.ap(C.Monad.map(m, pair), n), chained) && alike(start, generated, chained)
    }),
  ),
]

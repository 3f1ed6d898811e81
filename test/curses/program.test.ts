import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import { describe, expect, it } from 'vitest'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as W from 'screen-algebra/Window'
import { drawn, orThrow, ran } from '../support/windows.js'

const valueOf = <A>(program: C.Program<A>) => orThrow(ran(3, 8, program).result)

describe('stack safety', () => {
  const many = RA.makeBy(100_000, (index) => index)

  it('holds for a left-nested chain', () =>
    expect(valueOf(many.reduce((program) => C.map((n: number) => n + 1)(program), C.of(0)))).toBe(100_000))

  it('holds for recursion', () => {
    const count = (n: number): C.Program<number> =>
      n === 100_000 ? C.of(n) : C.flatMap(() => count(n + 1))(C.move(0, 0))
    expect(valueOf(count(0))).toBe(100_000)
  })

  it('holds for traverse', () => expect(valueOf(C.traverse(C.of<number>)(many))).toEqual(many))

  it('holds for the monoid of transitions', () =>
    expect(W.toLines(drawn(1, 2, W.scrollok(true), many.map(() => W.addstr('\ra')).reduce(W.Monoid.concat)))).toEqual([
      'a ',
    ]))
})

describe('ERR', () => {
  const failing = C.sequence(C.addstr('a'), C.move(9, 9), C.addstr('b'))
  const row = C.mvinnstr(0, 0, 3)

  it('stops a program, and names the call', () =>
    expect(ran(3, 8, failing).result).toEqual(
      E.left({ _tag: 'OutOfBounds', call: 'move', message: '(9, 9) is outside the 3x8 window' }),
    ))

  it('is caught with the screen as it was left', () => expect(valueOf(C.orElse(() => row)(failing))).toBe('a  '))

  it('is passed over by lenient', () =>
    expect(valueOf(C.flatMap(() => row)(C.lenient(failing, C.addstr('c'))))).toBe('ac '))
})

it("works with fp-ts's own combinators and do-notation", () => {
  const program = pipe(
    C.Do,
    C.bind('pads', () => RA.traverse(C.Applicative)((rows: number) => C.newpad(rows, 2))([4, 5])),
    C.bind('sizes', ({ pads }) => C.traverse(C.getmaxyx)(pads)),
    C.map(({ sizes }) => sizes.map(({ y }) => y)),
  )
  expect(valueOf(program)).toEqual([4, 5])
})

it('gives the frames of an endless program one at a time', () => {
  const clock = C.gen(function* () {
    for (let tick = 0; ; tick++) yield* C.sequence(C.mvaddstr(0, 0, `${tick}`), C.refresh())
  })
  const [first, second] = C.frames(clock)(orThrow(C.initscr(1, 4)))
  expect([first, second].map((frame) => frame && Frame.toText(frame))).toEqual(['0\n', '1\n'])
})

it('never mistakes a deleted window for the one that takes its place', () => {
  const program = C.gen(function* () {
    const old = yield* C.newpad(1, 1)
    yield* C.sequence(C.delwin(old), C.newpad(1, 1))
    return yield* C.attempt(C.werase(old))
  })
  expect(valueOf(program)).toMatchObject({ left: { _tag: 'WrongWindow' } })
})

it('draws with transitions on a subwindow, and captures windows as values', () => {
  const program = C.gen(function* () {
    const sub = yield* C.derwin(C.stdscr, 2, 4, 1, 2)
    yield* C.draw(sub, W.box())
    const before = yield* C.capture(sub)
    yield* C.draw(sub, W.pad({ left: 1 }))
    return [before, yield* C.capture(C.stdscr)].map(W.toLines)
  })
  expect(valueOf(program)).toEqual([
    ['┌──┐', '└──┘'],
    ['        ', '   ┌──  ', '   └──  '],
  ])
})

it('shows a captured window again when it is drawn back', () => {
  const program = C.gen(function* () {
    yield* C.sequence(C.addstr('old'), C.refresh())
    const saved = yield* C.capture(C.stdscr)
    yield* C.sequence(
      C.mvaddstr(0, 0, 'new'),
      C.refresh(),
      C.draw(C.stdscr, () => E.right(saved)),
      C.refresh(),
    )
  })
  expect(ran(1, 4, program).frames.map(Frame.toText)).toEqual(['old\n', 'new\n', 'old\n'])
})

it('has unctrl, setcchar and getcchar', () => {
  expect([1, 0x7f, 0x85, C.ch('a') | C.A_BOLD].map(C.unctrl)).toEqual(['^A', '^?', '~E', 'a'])
  expect(C.getcchar(C.setcchar('e\u0301x', C.A_ITALIC | C.A_BOLD, 300))).toEqual({
    text: 'e\u0301',
    attrs: C.A_ITALIC + C.A_BOLD,
    pair: 300,
  })
})

it('keeps every bit of a chtype', () =>
  expect(valueOf(C.flatMap(() => C.inch())(C.addchstr([0xffffff41])))).toBe(0xffffff41))

import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, it } from 'vitest'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import { blame } from 'screen-algebra/History'
import * as W from 'screen-algebra/Window'
import { plan } from '../../src/patch/plan.js'
import { drawn, frameOf, orThrow, ran } from '../support/windows.js'

const messageOf = (outcome: E.Either<{ message: string }, unknown>) => (E.isLeft(outcome) ? outcome.left.message : '')

const onPad = (show: (pad: C.Win) => C.Program<void>) => C.flatMap(show)(C.newpad(9, 9))

describe('a refusal names its cause', () => {
  it.each([
    ['a pad is shown with prefresh', onPad(C.wrefresh)],
    ['the window is no pad', C.prefresh(C.stdscr, 0, 0, 0, 0, 1, 1)],
    ['the viewport holds no cell', onPad((pad) => C.prefresh(pad, 9, 0, 0, 0, 1, 1))],
    ['the viewport leaves the 2x3 screen', onPad((pad) => C.prefresh(pad, 0, 0, 0, 0, 2, 2))],
  ])('%s', (cause, program) => expect(messageOf(ran(2, 3, program).result)).toContain(cause))

  it.each([
    ['scrl', W.scrl(0.5)],
    ['insdelln', W.insdelln(0.5)],
    ['addchnstr', W.addchnstr('a', 0.5)],
    ['add_wchnstr', W.add_wchnstr(['a'], 0.5)],
  ])('%s of a fraction', (_, transition) => expect(messageOf(transition(drawn(2, 3)))).toMatch(/^n .*0\.5/))
})

it('insertln and deleteln move the rows from the cursor down and up', () => {
  const after = (transition: W.Transition) =>
    Frame.toText(frameOf(3, 1, W.addLines(['a', 'b', 'c']), W.move(1, 0), transition))
  expect([after(W.insertln), after(W.deleteln)]).toEqual(['a\n\nb\n', 'a\nc\n\n'])
})

describe('a refresh', () => {
  const traced = (cols: number, program: C.Program<unknown>) =>
    C.lastFrame(C.run(program)(C.trace(orThrow(C.initscr(2, cols)))).screen)

  it('counts the frames, for blame', () =>
    expect(blame(0, 0)(traced(3, C.sequence(C.refresh(), C.refresh(), C.addstr('a'), C.refresh())))).toEqual(
      O.some({ frame: 2, label: 'addstr("a")' }),
    ))

  it('of a window that fills the screen copies nothing, the first time or later', () => {
    let screen = orThrow(C.initscr(3, 4))
    for (const text of ['ab', 'c']) {
      screen = C.run(C.sequence(C.addstr(text), C.refresh()))(screen).screen
      expect(C.lastFrame(screen).grid).toBe(Frame.fromWindow(orThrow(C.run(C.capture(C.stdscr))(screen).result)).grid)
    }
  })

  it('shows the background for a wide character that the edge of the screen cuts', () => {
    const hanging = C.flatMap((win: C.Win) =>
      C.sequence(C.wbkgdset(win, C.ch('.')), C.waddstr(win, 'a字'), C.wrefresh(win)),
    )(C.newwin(2, 4, 0, 1))
    expect(Frame.toCells(traced(3, hanging))[0]?.map(({ text }) => text)).toEqual([' ', 'a', '.'])
  })
})

describe('a plan holds only the rows that look different', () => {
  const changedRows = (frames: ReadonlyArray<Frame.Frame>) =>
    plan(frames[0] ?? Frame.empty, frames[1] ?? Frame.empty, () => Infinity).changes.map(({ y }) => y)

  const colored = C.sequence(
    C.init_pair(1, 1, 0),
    C.init_pair(2, 2, 0),
    ...[1, 2, 1].map((pair, y) => C.mvaddch(y, 0, C.ch('x') | C.COLOR_PAIR(pair))),
    C.refresh(),
  )

  it('when they were drawn anew', () =>
    expect(changedRows(['abc', 'xby'].map((rows) => frameOf(3, 2, W.addLines(Array.from(rows)))))).toEqual([0, 2]))

  it('when a colour pair changes', () =>
    expect(changedRows(ran(3, 2, C.sequence(colored, C.init_pair(2, 3, 0), C.refresh())).frames)).toEqual([1]))

  it('when none does', () =>
    expect(changedRows(ran(3, 2, C.sequence(colored, C.mvaddstr(1, 0, 'y'), C.refresh())).frames)).toEqual([1]))
})

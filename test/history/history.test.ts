import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import { describe, expect, test } from 'vitest'
import * as Trie from '../../src/history/trie.js'
import { blameAt, frameAt, frameOf, labelled, reopened, traced } from '../support/histories.js'

const counting = (count: number) => Array.from({ length: count }, (_, n) => frameOf(1, 6, String(n)))

describe('a history', () => {
  const history = History.fromFrames(counting(1100))

  test('has each frame under its number, and no others', () => {
    for (const n of [0, 31, 32, 1023, 1024, 1099]) expect(Frame.toText(frameAt(history, n))).toBe(`${n}\n`)
    for (const n of [-1, 1100, 0.5, NaN]) expect(History.at(n)(history)).toEqual(O.none)
  })

  test('stops at its ends', () => {
    const presents = [-5, NaN, 7.9, Infinity].map((n) => History.range(History.seek(n)(history)).present)
    expect(presents).toEqual([0, 0, 7, 1099])
    expect(pipe(History.empty, History.undo, History.redo, History.branch, History.size)).toBe(0)
  })

  test('finds the first frame where a predicate holds', () => {
    const find = (text: string) => History.findFirst(({ frame }) => Frame.toText(frame).includes(text))(history)
    expect(O.toUndefined(find('77'))?.number).toBe(77)
    expect(find('x')).toEqual(O.none)
  })

  test('moves its present when a bound drops it', () => {
    expect(pipe(history, History.seek(3), History.bounded(10), History.range)).toEqual({
      first: 1090,
      present: 1090,
      last: 1099,
    })
  })

  test('lets go of the frames that it drops', () => {
    const kept = pipe(history, History.bounded(100), History.seek(1050), History.branch)
    const held = [...Array(1100).keys()].filter((n) => Trie.get(kept.appended, n))
    expect([held[0], held.length]).toEqual([1000, 51])
  })

  test('can branch from a recording', () => {
    const branched = pipe(reopened(history), History.seek(5), History.append(frameOf(1, 6, 'new')))
    expect([...History.moments(branched, 4)].map(({ frame }) => Frame.toText(frame))).toEqual(['4\n', '5\n', 'new\n'])
  })
})

describe.for([
  ['in memory', (history: History.History) => history],
  ['in a recording', reopened],
] as const)('blame %s', ([, through]) => {
  test('follows a cell through a subwindow, its scrolling and a viewport', () => {
    const program = C.gen(function* () {
      const pad = yield* C.newpad(50, 20)
      const part = yield* C.subpad(pad, 3, 8, 10, 2)
      yield* C.sequence(C.scrollok(part, true), C.refresh(), C.mvwaddstr(part, 2, 0, 'a漢'))
      yield* C.sequence(C.prefresh(pad, 10, 0, 0, 0, 3, 9), C.wscrl(part, 1), C.prefresh(pad, 11, 1, 2, 4, 3, 9))
    })
    const history = through(traced(4, 10, program))
    const call = '1: mvwaddstr(window 2, 2, 0, "a漢")'
    expect([blameAt(history, 2, 2, 1), blameAt(history, 2, 5), blameAt(history, 2, 7)]).toEqual([call, call, call])
    expect(blameAt(history, 0, 0)).toBeUndefined()
  })

  test('names a call that wrote the character that was there', () => {
    const history = through(traced(1, 4, C.sequence(C.addstr('ab'), C.refresh(), C.mvaddstr(0, 1, 'b'), C.refresh())))
    expect([blameAt(history, 0, 0), blameAt(history, 0, 1)]).toEqual(['0: addstr("ab")', '1: mvaddstr(0, 1, "b")'])
  })

  test('of frames drawn from scratch is the label of the last change, even across a resize', () => {
    const history = through(labelled([frameOf(1, 4, 'cat'), frameOf(1, 4, 'cu'), frameOf(2, 6, 'cu', 'x')]))
    expect([0, 1, 2, 3].map((x) => blameAt(history, 0, x))).toEqual(['0: step 0', '1: step 1', '1: step 1', undefined])
  })

  test.for([
    ['whole rows', (line: string) => line],
    ['a pane beside a sidebar', (line: string, y: number) => `${line.padEnd(20)}|menu ${y}`],
  ] as const)('of such frames follows the scrolling of %s', ([, decorate]) => {
    const log = ['alpha one', 'the second', 'gamma rays', 'fourth wall', 'epsilon', 'zed is last']
    const view = (from: number) => frameOf(4, 30, ...log.slice(from, from + 4).map(decorate))
    const history = through(labelled([view(0), view(1), view(2)]))
    expect([0, 1, 2, 3].map((y) => blameAt(history, y, 0))).toEqual([
      '0: step 0',
      '0: step 0',
      '1: step 1',
      '2: step 2',
    ])
  })
})

test('a screen that is not traced marks nothing', () => {
  const frames = pipe(C.initscr(1, 4), O.fromEither, O.map(C.frames(C.echochar(C.ch('a')))), O.toUndefined) ?? []
  expect(blameAt(History.fromFrames(frames), 0, 0)).toBeUndefined()
})

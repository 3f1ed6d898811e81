import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { Arbitrary, check, chosen, cursesLaw, explain, gives, library, Picture } from 'screen-algebra/laws'
import * as W from 'screen-algebra/Window'
import { expect, test } from 'vitest'

const neverWraps = cursesLaw(
  'never wraps',
  'Text stays in its row.',
  chosen(({ int }) => {
    const [cols, text] = [int(2, 9), 'x'.repeat(int(0, 12))]
    const row = Picture.edits(
      Picture.write({ y: 0, x: 0 }, Picture.cells(text)),
      Picture.cursorAt({ y: 0, x: text.length }),
    )
    return gives({ rows: 2, cols, calls: [['addstr', text]] }, { windows: { stdscr: row(Picture.blank(2, cols)) } })
  }),
)

test('a false law is shrunk, and explained with both screens', async () => {
  const verdict = await check(library)(neverWraps)()
  expect(E.isRight(verdict) && !verdict.right.ok && explain(verdict.right.counterexample)).toEqual([
    '{"rows":2,"cols":2,"calls":[',
    '  ["addstr","xx"]',
    ']}',
    'window "stdscr":',
    '  expected        actual',
    '  |xx|            |xx|',
    '  |  |            |  |',
    '  cursor (0, 2) ≠ cursor (1, 0)',
  ])
  expect((await fc.check(neverWraps.property)).failed).toBe(true)
})

test('an explanation shows halves and attributes, and no control of the subject', () => {
  const actual = {
    cursor: [0, 0],
    cells: [
      [
        ['字', 0],
        [' ', 1 << 21],
        ['', 0],
        ['\x1b[2J\x9b', 0],
      ],
    ],
  } as const
  const text = explain({
    script: { rows: 1, cols: 4, calls: [['addstr', '\x9b']] },
    differences: [
      { _tag: 'Screen', expected: Picture.blank(1, 4), actual },
      { _tag: 'Result', call: 0, expected: 0, actual: -1 },
    ],
  }).join('\n')
  expect(text).toContain('≠ |◧ ◨?|')
  expect(text).toContain('(0, 1): expected " " plain, found " " bold')
  expect(text).toContain('call 1 (addstr): expected OK, found ERR')
  expect(text).not.toMatch(/[^\P{Cc}\n]/u)
})

test.for([
  ['a script that is invalid', fc.constant(gives({ rows: 1, cols: 1, calls: [['nonsense']] }, {})), /nonsense/],
  ['a generator that throws', chosen(() => JSON.parse('{') as never), /JSON/],
  [
    'an expectation that throws',
    fc.constant(gives({ rows: 1, cols: 1, calls: [] }, () => JSON.parse('{') as never)),
    /JSON/,
  ],
] as const)('%s leaves a law undecided', async ([, claims, message]) => {
  const verdict = await check(library)(cursesLaw('faulty', '', claims))()
  expect(E.isLeft(verdict) && verdict.left.message).toMatch(message)
})

test('no runs is no proof', async () => {
  expect(E.isLeft(await check(library, { runs: 0 })(neverWraps)())).toBe(true)
})

test('windows often have wide characters, and a cursor on the margin or in the corner', () => {
  const windows = fc.sample(Arbitrary.window, 400)
  const share = (holds: (window: W.Window) => boolean) => windows.filter(holds).length / windows.length
  const atMargin = (window: W.Window) => W.cursor(window).x === W.bounds(window).cols - 1
  expect(
    share((window) =>
      W.toCells(window)
        .flat()
        .some(({ text }) => text === ''),
    ),
  ).toBeGreaterThan(0.4)
  expect(share(atMargin)).toBeGreaterThan(0.2)
  expect(share((window) => atMargin(window) && W.cursor(window).y === W.bounds(window).rows - 1)).toBeGreaterThan(0.1)
})

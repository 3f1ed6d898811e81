import { inspect } from 'node:util'
import * as C from 'screen-algebra/Curses'
import * as W from 'screen-algebra/Window'
import { expect, it } from 'vitest'
import { orThrow } from '../support/windows.js'

const drawn = (rows: number, cols: number, ...steps: ReadonlyArray<W.Transition>) =>
  W.lenient(...steps)(orThrow(W.make(rows, cols)))

const rowsShown = (window: W.Window) => W.Show.show(window).split('\n').slice(1)

it('a row is shown with its runs of styles', () => {
  const window = drawn(
    2,
    6,
    W.addstr('ab', { bold: true }),
    W.addstr('c'),
    W.addstr('d', { fg: 1 }),
    W.addstr('e', { dim: true }),
  )
  expect(rowsShown(window)).toEqual(['|abcde | 0-1: bold, 3: fg=1, 4: dim', '|      |'])
})

it('a cell that looks like another is shown with its code', () => {
  const control = drawn(1, 4, W.addstr('字'), W.addchnstr([0x1b]))
  expect(rowsShown(control)).toEqual(['|字␛ | 2: U+001B'])
  const lines = drawn(1, 3, W.addch(C.ACS_HLINE), W.addstr('─q', { altCharset: true }))
  expect(rowsShown(lines)).toEqual(['|───| 0-2: altCharset, 1: U+2500'])
  const apart = drawn(1, 5, W.move(0, 2), W.addstr('🏽'), W.move(0, 0), W.addstr('👍'))
  expect(rowsShown(apart)[0]).toContain('2: U+1F3FD')
})

it('a large window shows equal rows once, and shares equal cells', () => {
  const pad = drawn(1001, 1000, W.addstr('a'), W.addstr('a', { bold: true }), W.addstr('a'))
  expect(rowsShown(pad)).toEqual(['|aaa| 1: bold', '||', '(1000 times)'])
  const [row = []] = W.toCells(pad)
  expect(row.slice(0, 4)).toEqual([{}, { bold: true }, {}, {}].map((style, x) => ({ text: x < 3 ? 'a' : ' ', style })))
  expect([row.length, row[0] === row[2]]).toEqual([1000, true])
  expect(rowsShown(drawn(1000, 1000))).toHaveLength(1000)
})

it.each([
  [100, 300, 0, 0, 'rows 0-59 and columns 0-239'],
  [100, 300, 50, 150, 'rows 20-79 and columns 30-269'],
  [100, 10, 99, 0, 'rows 40-99 and columns 0-9'],
  [2, 300, 1, 298, 'rows 0-1 and columns 60-299'],
])('a console shows a screenful around the cursor', (rows, cols, y, x, part) => {
  const [heading, ...shown] = inspect(drawn(rows, cols, W.move(y, x), W.addstr('x'), W.move(y, x))).split('\n')
  const [top = 0, bottom = 0, left = 0, right = 0] = (part.match(/\d+/g) ?? []).map(Number)
  expect(heading).toContain(`; ${part} of it`)
  expect(shown).toHaveLength(bottom - top + 1)
  expect(shown[y - top]).toBe(`|${'x'.padStart(x - left + 1).padEnd(right - left + 1)}|`)
})

it('a console shows all of a window that is a screenful', () => {
  const window = drawn(60, 240)
  expect(inspect(window)).toBe(W.Show.show(window))
})

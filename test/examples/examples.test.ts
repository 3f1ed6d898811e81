import * as E from 'fp-ts/lib/Either.js'
import * as Frame from 'screen-algebra/Frame'
import { runCurses } from 'screen-algebra/node'
import { assertScreen, assertUnbreakable, drive } from 'screen-algebra/testing'
import { describe, expect, test } from 'vitest'
import { sketch } from '../../examples/browser/sketch.js'
import { counter } from '../../examples/counter.js'
import { answers, form } from '../../examples/form.js'
import { documentOf, pager } from '../../examples/pager.js'
import { progress } from '../../examples/progress.js'
import { snake } from '../../examples/snake.js'
import { remote } from '../interpreter/support.js'

const paging = (text: string) => pager('f', documentOf(Buffer.from(text)))
const downloads = progress(['a', 'b', 'c', 'd'].map((name, index) => ({ name, pieces: 2 + index, done: 0 })))

test('nothing that a user does breaks an example', () => {
  const runs = 20
  assertUnbreakable(counter, { runs })
  assertUnbreakable(form, { runs })
  assertUnbreakable(downloads, { runs })
  assertUnbreakable(sketch('red'), { runs })
  for (const text of ['', 'a\tb\r\n\x1b[31m漢字\x00\n'.repeat(30)]) assertUnbreakable(paging(text), { runs })
})

test('the counter counts', () => {
  const driver = drive(counter, { rows: 4, cols: 26 }).press('+ Up + -')
  assertScreen(driver.frame, [
    '┌────────────────────────┐',
    '│ Count: 2               │',
    '│ + more, - less, q quit │',
    '└────────────────────────┘',
  ])
  expect(driver.press('q').result).toEqual(E.right(2))
})

test('the pager moves and searches in a million lines', () => {
  const text = Array.from({ length: 1_000_000 }, (_, n) => `row ${n + 1}.`).join('\r\n')
  const driver = drive(paging(text), { rows: 3, cols: 27 })
  assertScreen(driver.press('End j').frame, ['row 999999.', 'row 1000000.', ' f  line 999999 of 1000000'])
  assertScreen(driver.type('g/77777.\nn').frame, ['row 177777.', 'row 177778.', ' f  line 177777 of 1000000'])
  expect(driver.type('/none\n').bells).toBe(1)
})

describe('the form', () => {
  test('edits by grapheme, and keeps the cursor on the caret', () => {
    const driver = drive(form, { rows: 7, cols: 20 }).type('Zoe\u0301字👩‍🔬x').press('Left Backspace Left')
    expect(answers(driver.model)['Name']).toBe('Zoe\u0301字x')
    expect(Frame.cursor(driver.frame)).toEqual({ y: 1, x: 12, visibility: 'normal' })
    expect(driver.press('End').type('0123456789').lines[1]).toBe('│ Name   23456789  │')
  })

  test('is sent only with an email address', () => {
    const driver = drive(form).type('Ada\nada\nLondon\n')
    expect(driver.lines.join('\n')).toContain('That is no email address')
    expect(driver.type('@example.org\n\n').result).toEqual(E.right(driver.model))
    expect(answers(driver.model)).toEqual({ Name: 'Ada', Email: 'ada@example.org', City: 'London' })
  })
})

test('finished downloads leave the live rows for the scrollback', () => {
  const driver = drive(downloads, { cols: 23 }).advance(200)
  assertScreen(driver.frame, ['b            67% ▒▒▒▒', 'c            50% ▒▒▒', 'd             0%'])
  expect(driver.advance(500).printed).toEqual(['done a', 'done b', 'done c', 'done d'])
  expect([driver.lines, driver.result]).toEqual([[], E.right([])])
})

test('the snake eats, turns, and dies at the wall', async () => {
  const { streams, shows, lines } = remote({ rows: 7, cols: 40 })
  // The first food is just ahead, and the second in a corner.
  const chances = [0.5, 0.08]
  streams.input.write('x\x1b[A')
  const running = runCurses(
    snake(() => chances.shift() ?? 0.99, 5),
    streams,
  )()
  await shows('Game over with 1')
  expect(lines().slice(1, 4)).toEqual(['│   @', '│   o', '│   o'].map((row) => `${row.padEnd(39)}│`))
  const pressing = setInterval(() => streams.input.write(' '), 5)
  expect(await running.finally(() => clearInterval(pressing))).toEqual(E.right(1))
})

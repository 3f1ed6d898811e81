import * as E from 'fp-ts/lib/Either.js'
import { readFileSync } from 'node:fs'
import { runCurses } from 'screen-algebra/node'
import * as Prompt from 'screen-algebra/Prompt'
import { assertScreen, assertUnbreakable, drive } from 'screen-algebra/testing'
import { expect, test } from 'vitest'
import { sketch } from '../../examples/browser/sketch.js'
import { counter } from '../../examples/counter.js'
import { form } from '../../examples/form.js'
import { linesOf, pager } from '../../examples/pager.js'
import { browser } from '../../examples/git.js'
import { setup } from '../../examples/setup.js'
import { progress } from '../../examples/progress.js'
import { notes } from '../../examples/notes.js'
import { snake } from '../../examples/snake.js'
import { remote } from '../interpreter/support.js'

const paging = (text: string) => pager('f', linesOf(Buffer.from(text)))
const downloads = progress(['a', 'b', 'c', 'd'].map((name, index) => ({ name, pieces: 2 + index, done: 0 })))

const commits = ['Add tabs', 'Fix the wheel', 'Fix tabs'].map((subject, n) => ({
  hash: `abc${n}`,
  date: '2026-01-02',
  author: 'a',
  subject,
}))

test('nothing that a user does breaks an example', () => {
  const runs = 20
  assertUnbreakable(counter, { runs })
  assertUnbreakable(form, { runs })
  assertUnbreakable(browser, {
    runs,
    messages: [{ commits }, { diff: { hash: 'a', lines: ['\x1b[31m-old', '+new'] } }],
  })
  assertUnbreakable(Prompt.toApp(setup), { runs })
  assertUnbreakable(downloads, { runs })
  assertUnbreakable(sketch('red'), { runs })
  for (const text of ['', 'a\tb\r\n\x1b[31m漢字\x00\n'.repeat(30)]) assertUnbreakable(paging(text), { runs })
})

test('the counter counts', () => {
  const driver = drive(counter).press('+ + -').click('More').click('More').click('Less')
  expect(driver.lines.join()).toContain('Count: 2')
  expect(driver.press('q').result).toMatchObject(E.right({ model: 2 }))
})

test('the pager moves and searches in a million lines', () => {
  const text = Array.from({ length: 1_000_000 }, (_, n) => `row ${n + 1}.`).join('\r\n')
  const driver = drive(paging(text), { rows: 3, cols: 27 })
  const shown = () => driver.lines.slice(0, 2).map((line) => line.slice(0, 20).trim())
  driver.press('End j')
  expect(shown()).toEqual(['row 999999.', 'row 1000000.'])
  driver.type('g/77777.\nn')
  expect(shown()).toEqual(['row 177777.', 'row 177778.'])
})

test('the form is sent only when every field is right', () => {
  const driver = drive(form).type('Ada\nada\n')
  expect(driver.lines.join()).toContain('not a valid email address')
  expect(driver.type('@example.org\n36\n \n').model.model).toEqual({
    name: 'Ada',
    email: 'ada@example.org',
    age: 36,
    news: true,
  })
})

test('the git browser filters, asks before it tags, and is short', () => {
  const driver = drive(browser, { effects: false }).send({ commits }).type('/fix tab\t\n')
  expect(driver.model.model.asking).toBe(commits[2])
  expect(driver.click('Cancel').model.model.asking).toBeUndefined()
  expect(readFileSync('examples/git.ts', 'utf8').split('\n').length).toBeLessThan(120)
})

test('finished downloads leave the live rows for the scrollback', () => {
  const driver = drive(downloads, { cols: 23 }).advance(200)
  assertScreen(driver.frame, ['b           ▆▆▆▆▁▁  66%', 'c           ▆▆▆▁▁▁  50%', 'd           ▁▁▁▁▁▁   0%'])
  expect(driver.advance(500).printed).toEqual(['done a', 'done b', 'done c', 'done d'])
  expect([driver.lines, driver.result?._tag]).toEqual([[], 'Right'])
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

test('a note is raised by a click, and another is written and deleted', async () => {
  const { streams, shows, lines } = remote({ rows: 12, cols: 50 })
  const running = runCurses(notes, streams)()
  await shows('to raise it    78.6%')
  streams.input.write('\x1b[<0;4;2M\x1b[<0;4;2m')
  await shows('Click a note   85.7%')
  const before = lines()
  streams.input.write('nmilk')
  await shows('Text: milk')
  streams.input.write('\r')
  await shows('milk           28.6%')
  streams.input.write('d')
  await expect.poll(lines, { timeout: 20_000 }).toEqual(before)
  streams.input.write('q')
  expect(await running).toEqual(E.right(undefined))
})

import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as App from 'screen-algebra/App'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import type { Mouse } from 'screen-algebra/Input'
import { assertUnbreakable, drive } from 'screen-algebra/testing'
import * as Text from 'screen-algebra/Text'
import { expect, test } from 'vitest'
import { frameOf, hostile, labelled, reopened } from '../support/histories.js'

const history = reopened(
  labelled(
    Array.from({ length: 1000 }, (_, n) =>
      frameOf(3, 20, `count ${n}`, Text.styled({ bold: true })('漢字'), [5, 6, 900].includes(n) ? '字 Needle' : ''),
    ),
  ),
)

const debug = (from = History.seek(0)(history), size = { rows: 10, cols: 80 }) => drive(App.debuggerOf(from), size)
type Driver = ReturnType<typeof debug>

const shown = (driver: Driver) => driver.lines[0]?.slice(0, 20).trim()
const text = (driver: Driver) => driver.lines.join('\n')
const reversed = (driver: Driver, y: number) =>
  Frame.toCells(driver.frame)
    .at(y)
    ?.flatMap((cell) => (cell.style.reverse ? [cell.text] : []))
    .join('')

const modifiers = { ctrl: false, alt: false, shift: false, meta: false }
const click = (y: number, x: number): Mouse => ({ _tag: 'Mouse', action: 'press', button: 'Left', y, x, ...modifiers })

test.for([
  ['Left', 0],
  ['Right Right Left', 1],
  ['PageDown PageDown PageUp', 10],
  ['End Right', 999],
  ['End Home', 0],
  ['4 2 7 Backspace Enter', 42],
  [': x 7 Enter', 7],
  ['7 Escape', 0],
] as const)('%s goes to frame %i', ([keys, number]) => {
  const driver = debug().press(keys)
  expect(shown(driver)).toBe(`count ${number}`)
  expect(text(driver)).toContain(`frame ${number}/999`)
})

test('says that there is no such frame', () => {
  expect(text(debug().type('1000\n'))).toContain('There is no frame 1000: the frames are 0 to 999')
})

test('plays at the recorded pace, pauses, and stops at the end', () => {
  const driver = debug().press('Space').advance(350)
  expect(shown(driver)).toBe('count 3')
  expect(shown(driver.press('Space').advance(1000))).toBe('count 3')
  expect(shown(driver.type('997\n ').advance(5000))).toBe('count 999')
  expect(text(driver)).not.toContain('playing')
})

test('searches for where a text appears, both ways and around the ends', () => {
  const driver = debug().type('/needle\n')
  expect([shown(driver), reversed(driver, 2)]).toEqual(['count 5', 'Needle'])
  expect(text(driver.press('n'))).toContain('Searching: 40%')
  expect(shown(driver.advance(50))).toBe('count 900')
  expect(shown(driver.press('n').advance(50))).toBe('count 5')
  expect(shown(driver.press('N').advance(50))).toBe('count 900')
  expect(text(driver.type('/NEEDLE\n').advance(50))).toContain('Not found: NEEDLE')
})

test('Escape stops a search, and does not quit', () => {
  const driver = debug().type('10\n/needle\n').press('Escape').advance(50)
  expect([shown(driver), driver.result]).toEqual(['count 10', undefined])
})

test('highlights what changed', () => {
  const driver = debug().type('120\n')
  expect([reversed(driver, 0), reversed(driver.press('c'), 0), reversed(driver, 1)]).toEqual(['', '20', ''])
})

test('shows the style and blame of a cell, and goes to the frame that wrote it', () => {
  const driver = debug().type('123\n').send(click(1, 3))
  expect(text(driver)).toMatch(/\(1, 3\) +"字" +U\+5B57 +bold +\n frame 0: step 0/)
  expect(text(driver.press('k l l l l'))).toMatch(/\(0, 7\) +"2" +U\+0032 +plain +\n frame 120: step 120/)
  expect(shown(driver.press('b'))).toBe('count 120')
})

test('a click on the timeline seeks', () => {
  expect(shown(debug().send(click(8, 78)))).toBe('count 999')
})

test('pans over a frame larger than the terminal, and to a match', () => {
  const large = labelled([
    frameOf(50, 200, ...Array.from({ length: 50 }, (_, y) => `${y}`.padEnd(190, '.') + `end ${y}`)),
  ])
  const driver = debug(large, { rows: 10, cols: 40 })
  expect(shown(driver.press('J Down'))).toMatch(/^6\./)
  expect(driver.press('L '.repeat(30) + 'J '.repeat(30)).lines[7]).toMatch(/\.end 49 {4}$/)
  expect(text(driver.press('H '.repeat(30)).type('/end 3\n'))).toContain('.end 3')
})

test('lists its keys, and quits', () => {
  const driver = debug(history, { rows: 24, cols: 80 }).press('?')
  expect(text(driver)).toContain('highlight what changed')
  expect(driver.press('q').result).toBeUndefined()
  expect(E.isRight(driver.press('q').result ?? E.left(0))).toBe(true)
})

test('lists every key on a short terminal', () =>
  expect(text(debug(history, { rows: 12, cols: 60 }).press('? End'))).toMatch(/Down +pan down by a row/))

test('points at the last column and the first', () => {
  const driver = debug(history, { rows: 10, cols: 12 })
  expect(text(driver.press('$'))).toMatch(/^ \(\d, 19\)/m)
  expect(text(driver.press('^'))).toMatch(/^ \(\d, 0\)/m)
})

test('passes on no link that may not be followed', () => {
  const linkAt = (x: number) => O.toUndefined(Frame.cellAt(1, x)(debug(hostile).frame))?.style.link?.slice(0, 5)
  expect([0, 2, 6].map(linkAt)).toEqual([undefined, undefined, 'https'])
})

test.for([
  ['frames of many sizes', labelled([frameOf(2, 9, '漢字'), Frame.empty, frameOf(40, 100, 'a'), frameOf(1, 1)])],
  ['no frames', History.empty],
] as const)('no keys or sizes break it on %s', ([, from]) => assertUnbreakable(App.debuggerOf(from), { runs: 30 }))

import { type Capabilities, detect, xterm } from 'screen-algebra/Capabilities'
import * as Display from 'screen-algebra/Display'
import * as Frame from 'screen-algebra/Frame'
import * as W from 'screen-algebra/Window'
import { expect, test } from 'vitest'
import { xtermJs } from '../support/emulators.js'
import { drawn } from '../support/windows.js'

const rendered = (capabilities: Capabilities, rows: number, cols: number, drawing: W.Transition) =>
  Display.render(capabilities)(Frame.fromWindow(drawn(rows, cols, drawing)))(Display.fullScreen).text

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset))

test.each([
  ['6', false],
  ['11', true],
] as const)('with the widths of Unicode %s, no symbol moves what follows it', async (widths, wideEmoji) => {
  const symbols = [
    ...range(0x2000, 0x33ff),
    ...range(0xa960, 0xa97f),
    ...range(0xfe10, 0xffef),
    ...range(0x1f000, 0x1faff),
  ]
  const lines = symbols.filter((symbol) => !/[\p{M}\p{Cf}]/u.test(symbol)).map((symbol) => `${symbol}|`)
  const emulator = xtermJs({ rows: lines.length, cols: 6 }, { widths })
  await emulator.write(rendered({ ...xterm, wideEmoji }, lines.length, 6, W.addLines(lines)))
  const bars = (cells: ReturnType<typeof W.toCells>) => cells.map((row) => row.findIndex(({ text }) => text === '|'))
  const [seen, wanted] = [bars(emulator.cells()), bars(W.toCells(drawn(lines.length, 6, W.addLines(lines))))]
  expect(lines.filter((_, y) => seen[y] !== wanted[y]).join('')).toBe('')
})

const inLocale = (LANG: string, text: string) => rendered(detect({ TERM: 'dumb', LANG }), 1, 200, W.addstr(text)).trim()

test.each([
  ['en_IN', 'café', 'café'],
  ['sr_RS@latin', 'café', 'café'],
  ['de_DE@euro', 'café', 'caf?'],
  ['C', '╔═╗ ╭─╮ ┏━┓ ║┃ █▄░ ❯…', '+-+ +-+ +-+ || #=. >.'],
])('under LANG=%s, %s is %s', (LANG, text, shown) => expect(inLocale(LANG, text)).toBe(shown))

test('every box-drawing and block character has an ASCII form', () =>
  expect(inLocale('C', range(0x2500, 0x259f).join(''))).toMatch(/^[!->@-~]{160}$/))

test.each([
  { TERM: 'screen', STY: '1.a', TMUX: 'outer' },
  { TERM: 'screen.xterm-256color' },
  { TERM: 'xterm-256color', STY: '1.a' },
])('GNU screen gets no italics, no link and 256 colours: %j', (env) => {
  const style = { italic: true, link: 'https://example.com', fg: '#ff8700' } as const
  expect(rendered(detect({ ...env, COLORTERM: 'truecolor' }), 1, 9, W.addstr('x', style))).toMatch(
    /2J\x1b\[38;5;208mx$/,
  )
})

// Real programs, traced on a terminal: each recorded frame must be what ncurses had shown there.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import * as Script from 'screen-algebra/Script'
import type { Style } from 'screen-algebra/Style'
import { expect, test } from 'vitest'
import { until } from '../node/pty.js'
import { set } from '../support/emulators.js'
import { frameAt, must } from '../support/histories.js'
import { workplace } from './support.js'

const EXAMPLES = '/usr/libexec/ncurses-examples'
const isInstalled = existsSync(EXAMPLES) || process.env['CI'] !== undefined

const { compile, file, open, terminal } = workplace()

compile('marker', readFileSync(join(import.meta.dirname, 'marker.c'), 'utf8'), '-shared -fPIC')
writeFileSync(file('notes.c'), Array.from({ length: 60 }, (_, n) => `int v${n} = ${n};\t/* 漢字 é */\n`).join(''))
writeFileSync(file('.nanorc'), 'include /usr/share/nano/c.nanorc\nset linenumbers\nset titlecolor bold,white,blue\n')
writeFileSync(
  file('pad.py'),
  `import curses, curses.panel, curses.textpad
def main(screen):
    curses.use_default_colors()
    curses.init_color(20, 1000, 500, 0)
    curses.init_pair(1, 20, -1)
    curses.init_pair(2, curses.COLOR_BLACK, curses.COLOR_CYAN)
    screen.addstr(0, 0, 'größe 漢字', curses.color_pair(1) | curses.A_BOLD)
    window = curses.newwin(5, 20, 3, 30)
    window.bkgd(' ', curses.color_pair(2))
    window.box()
    panel = curses.panel.new_panel(window)
    pad = curses.newpad(100, 20)
    for y in range(100): pad.addstr(y, 0, f'row {y}', curses.A_UNDERLINE)
    for top in range(4):
        panel.move(3 + top, 30 + top)
        curses.panel.update_panels()
        pad.refresh(top, 0, 2, 0, 8, 19)
    curses.textpad.Textbox(curses.newwin(1, 20, 12, 0)).edit()
curses.wrapper(main)
`,
)

const [UP, DOWN, RIGHT, PAGE_DOWN] = ['\x1bOA', '\x1bOB', '\x1bOC', '\x1b[6~']

/** A command, what it shows once it is ready, and the keys up to its end. */
const programs: ReadonlyArray<readonly [string, string, ...Array<string>]> = [
  ['htop -d 2', 'F10', DOWN, DOWN, 't', '\x1bOQ', DOWN, '\x1b[21~', 'h', ' ', 'q'],
  ['nano notes.c', 'v1 =', 'héllo 字', '\r', PAGE_DOWN, UP, '\x0b', '\x17', 'v5\r', '\x07', '\x18', '\x18', 'n'],
  ['dialog --checklist Pick 15 40 5 a Apple on b Bread off c Cheese off', 'Cheese', DOWN, ' ', '\t', '\t', '\r'],
  ['dialog --textbox notes.c 20 60', 'v1 =', DOWN, PAGE_DOWN, RIGHT, '\r'],
  ['python3 pad.py', 'row 9', 'abc', '\x02', '\x04', '\x07'],
  [`${EXAMPLES}/hanoi -n 4`, 'Next move', '1', '2', '1', '3', '2', '3', 'q'],
  [`${EXAMPLES}/knight`, 'KNIGHT', ' ', 'l', 'l', 'j', ' ', '?', ' ', 'q', 'n'],
  [`${EXAMPLES}/worm`, '', ' ', ' ', 'q'],
  [`${EXAMPLES}/firework`, '', ' ', ' ', 'q'],
  [`${EXAMPLES}/gdc`, '─', ' ', 'q'],
  [`${EXAMPLES}/demo_menus`, 'File', RIGHT, DOWN, DOWN, '\t', DOWN, '\x1b', '\x1b'],
  [`${EXAMPLES}/ncurses`, 'Welcome', 'r\n', 'Ada', '\x0e', 'L', '\x11', 'q\n'],
  [`${EXAMPLES}/ncurses -d -H -F`, 'Welcome', 'e\n', 'c', '\x1b', 'b\n', 'f', 'b', '\x1b', 'q\n'],
]

/** What can be seen of a cell. ncurses sends no more than that of a blank. */
const seen = (text: string, style: Style) => {
  const { fg, bg, bold, dim, italic, blink, underline, invisible } = style
  const reverse = style.reverse === true || style.standout === true
  const isEmpty = text === ' ' && !reverse && !underline
  return `${text} ${JSON.stringify(set(isEmpty ? { bg } : { fg, bg, bold, dim, italic, blink, underline, reverse, invisible }))}`
}

const seenIn = (frame: Frame.Frame) => {
  const lines = Frame.toLines(frame)
  return Frame.toCells(frame).map((row, y) => {
    const characters = Array.from(lines[y] ?? '')
    return row.map(({ text, style }) => seen(characters.splice(0, Array.from(text).length).join(''), style))
  })
}

test.skipIf(!isInstalled).for(programs)('%s', async ([command, ready, ...keys]) => {
  const session = terminal(`LD_PRELOAD=./marker cli trace -o out --script script -- ${command} 2> said`)
  const shown: Array<Array<Array<string>>> = []
  const palette = new Map<unknown, `#${string}`>()
  const colored = (style: Style) => ({
    ...style,
    fg: palette.get(style.fg) ?? style.fg,
    bg: palette.get(style.bg) ?? style.bg,
  })
  session.terminal.parser.registerOscHandler(4, (text) => {
    const [number, rgb = ''] = text.split(';rgb:')
    return !!palette.set(Number(number), `#${rgb.replaceAll('/', '').toLowerCase()}`)
  })
  session.terminal.parser.registerOscHandler(7777, () => {
    shown.push(session.cells().map((row) => row.map(({ text, style }) => seen(text, colored(style)))))
    return true
  })
  await (ready === '' ? until(() => expect(shown.length).toBeGreaterThan(0)) : session.shows(ready))
  for (const key of keys) {
    session.pty.write(key)
    await setTimeout(key === '\x1b' ? 1100 : 80)
  }
  const { exitCode } = await session.exited
  const said = readFileSync(file('said'), 'utf8')
  expect(exitCode, said).toBe(0)
  // A line that is ripped off is first drawn inside initscr, where no call is logged.
  const ripsLines = command.includes(' -H')
  expect(said).toContain(ripsLines ? "differed from ncurses's in 1 frame" : 'never differed')

  const { history, warning } = await open()
  expect([warning, History.size(history)]).toEqual([undefined, shown.length])
  expect(shown.length).toBeGreaterThan(2)
  for (const { number, frame } of History.moments(history)) {
    const wrong = seenIn(frame).flatMap((row, y) =>
      row.flatMap((cell, x) => (cell === shown[number]?.[y]?.[x] ? [] : [[y, x, cell, shown[number]?.[y]?.[x]]])),
    )
    expect(wrong.slice(0, 3), `frame ${number}`).toEqual([])
  }

  const { program, screen } = must(Script.compile(JSON.parse(readFileSync(file('script'), 'utf8')) as Script.Script))
  const logged = (frame: Frame.Frame) => (ripsLines ? seenIn(frame).slice(1, -2) : seenIn(frame))
  expect(logged(C.lastFrame(C.run(program)(screen).screen))).toEqual(logged(frameAt(history, shown.length - 1)))
})

// The colours that reach a terminal: what ncurses sent and what we send, each shown by xterm.js.
import * as Capabilities from 'screen-algebra/Capabilities'
import type { Cell } from 'screen-algebra/Cell'
import * as C from 'screen-algebra/Curses'
import * as Display from 'screen-algebra/Display'
import type { Size } from 'screen-algebra/Rect'
import * as Script from 'screen-algebra/Script'
import { xtermJs } from '../support/emulators.js'
import { orThrow } from '../support/windows.js'
import type { Reply } from './ncurses.js'

const SET_PALETTE = 4

const ours = (script: Script.Script): string => {
  const { screen, program } = orThrow(Script.compile(script))
  const frame = C.lastFrame(C.run(C.sequence(program, C.doupdate()))(screen).screen)
  return Display.render({ ...Capabilities.xterm, colors: 'rgb' })(frame)(Display.fullScreen).text
}

/** Each cell's colours in words. A blank's foreground does not show, and terminals erase without it. */
const shown = async (size: Size, sent: string): Promise<ReadonlyArray<ReadonlyArray<string>>> => {
  const { terminal, write, cells } = xtermJs(size)
  const palette = new Map<unknown, string>()
  terminal.parser.registerOscHandler(SET_PALETTE, (text) => {
    const [color, rgb = ''] = text.split(';rgb:')
    palette.set(Number(color), `#${rgb.replaceAll('/', '').toLowerCase()}`)
    return true
  })
  await write(sent)
  const named = (color: Cell['style']['fg']) => palette.get(color) ?? color ?? 'default'
  const colors = cells().map((row) =>
    row.map(({ text, style: { fg, bg, reverse, underline } }) =>
      text !== ' ' || reverse || underline ? `${named(fg)} on ${named(bg)}` : `on ${named(bg)}`,
    ),
  )
  terminal.dispose()
  return colors
}

/** Where the two terminals differ, a line a cell. It leaves out pairs that were never set, a listed difference. */
export const colorDifferences = async (
  script: Script.Script,
  { answer, sent }: Reply,
): Promise<ReadonlyArray<string>> => {
  const { cells } = answer.screen
  const size = { rows: cells.length, cols: cells[0]?.length ?? 0 }
  // xterm.js has two columns at least, and ncurses sends a control that is stored in a cell.
  if (size.cols < 2 || cells.flat().some(([text]) => /\p{Cc}/u.test(text))) return []
  const pairs = script.calls.flatMap(([name, pair], at) =>
    name === 'init_pair' && answer.results[at] === 0 ? [pair] : [],
  )
  const [a, b] = await Promise.all([shown(size, ours(script)), shown(size, sent)])
  return cells.flatMap((row, y) =>
    row.flatMap(([, attrs], x) =>
      a[y]?.[x] !== b[y]?.[x] && [0, ...pairs].includes(C.PAIR_NUMBER(attrs))
        ? [`shown at (${y}, ${x}): ours ${a[y]?.[x]}, ncurses ${b[y]?.[x]}`]
        : [],
    ),
  )
}

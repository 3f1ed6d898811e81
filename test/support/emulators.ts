import { createRequire } from 'node:module'
import type * as Graphemes from '@xterm/addon-unicode-graphemes'
import { Unicode11Addon } from '@xterm/addon-unicode11'
import headless from '@xterm/headless'
import type { Cell } from 'screen-algebra/Cell'
import type { Position, Size } from 'screen-algebra/Rect'
import type { Style } from 'screen-algebra/Style'

/** A real terminal emulator with no screen of its own. */
export interface Emulator {
  readonly write: (text: string) => Promise<void>
  readonly cells: () => ReadonlyArray<ReadonlyArray<Cell>>
  readonly lines: () => ReadonlyArray<string>
  readonly cursor: () => Position
}

export const hex = (rgb: number) => `#${rgb.toString(16).padStart(6, '0')}` as const

export const set = (style: Style): Style =>
  Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined && value !== false))

export const grid = <A>({ rows, cols }: Size, f: (y: number, x: number) => A) =>
  Array.from({ length: rows }, (_, y) => Array.from({ length: cols }, (_, x) => f(y, x)))

export const linesOf = (cells: ReturnType<Emulator['cells']>) =>
  cells.map((row) => row.map(({ text }) => text).join(''))

/** It reads its tables from the start of a Buffer's memory, so that must not come from Node's pool. */
const graphemesAddon = () => {
  const { poolSize } = Buffer
  Buffer.poolSize = 0
  const loaded = createRequire(import.meta.url)('@xterm/addon-unicode-graphemes') as typeof Graphemes
  Buffer.poolSize = poolSize
  return new loaded.UnicodeGraphemesAddon()
}

/** Those of Unicode 6, which it has by itself, or of one of its addons. */
export type Widths = '6' | '11' | 'graphemes'

export const xtermJs = (
  size: Size,
  { convertEol = false, widths = '11' }: { convertEol?: boolean; widths?: Widths } = {},
): Emulator & { terminal: headless.Terminal } => {
  const terminal = new headless.Terminal({ ...size, allowProposedApi: true, convertEol, logLevel: 'off' })
  terminal.loadAddon(new Unicode11Addon())
  if (widths === 'graphemes') terminal.loadAddon(graphemesAddon())
  else terminal.unicode.activeVersion = widths
  const cells = () =>
    grid(terminal, (y, x): Cell => {
      const buffer = terminal.buffer.active
      const cell = buffer.getLine(buffer.baseY + y)?.getCell(x) ?? buffer.getNullCell()
      return {
        text: cell.getWidth() === 0 ? '' : cell.getChars() || ' ',
        style: set({
          fg: cell.isFgDefault() ? undefined : cell.isFgRGB() ? hex(cell.getFgColor()) : cell.getFgColor(),
          bg: cell.isBgDefault() ? undefined : cell.isBgRGB() ? hex(cell.getBgColor()) : cell.getBgColor(),
          bold: !!cell.isBold(),
          dim: !!cell.isDim(),
          italic: !!cell.isItalic(),
          underline: !!cell.isUnderline(),
          strike: !!cell.isStrikethrough(),
          blink: !!cell.isBlink(),
          reverse: !!cell.isInverse(),
          invisible: !!cell.isInvisible(),
        }),
      }
    })
  return {
    terminal,
    write: (text) => new Promise((resolve) => terminal.write(text, resolve)),
    cells,
    lines: () => linesOf(cells()),
    cursor: () => ({ y: terminal.buffer.active.cursorY, x: terminal.buffer.active.cursorX }),
  }
}

/** xterm.js made to wrap as soon as the last column is written, as some terminals and consoles do. */
export const wrappingAtOnce = (size: Size): Emulator => {
  const emulator = xtermJs(size)
  const { terminal } = emulator
  // Its public `write` waits for a timer, which would be slow for one character at a time.
  const core = Reflect.get(terminal, '_core') as { writeSync: (text: string) => void }
  const write = (text: string) => {
    for (const [piece] of text.matchAll(/\x1b\[[0-?]*[@-~]|[^]\p{M}*/gu)) {
      core.writeSync(piece)
      const hasPrinted = !piece.startsWith('\x1b') || piece.endsWith('b')
      if (hasPrinted && terminal.buffer.active.cursorX === size.cols && terminal.modes.wraparoundMode)
        core.writeSync('\r\n')
    }
    return Promise.resolve()
  }
  return { ...emulator, write }
}

import type { Size } from 'screen-algebra/Rect'
import { toHex } from 'screen-algebra/Style'
import { type Emulator, grid, hex, linesOf, set } from './emulators.js'

// Colours that no test uses, so that the defaults can be told apart.
const [FOREGROUND, BACKGROUND] = [0x010203, 0x030201]

const palette = Array.from({ length: 16 }, (_, index) => parseInt(toHex(index)?.slice(1) ?? '', 16))

/** Ghostty's terminal core. It measures by grapheme cluster, and gives every colour as RGB. */
export const ghostty = async (
  first: Size,
  answer?: (text: string) => void,
): Promise<Emulator & { resize: (size: Size) => void }> => {
  let size = first
  Object.assign(globalThis, { self: globalThis })
  const { Ghostty } = await import('ghostty-web')
  // Terminals of one instance share memory that is not cleared between them.
  const terminal = (await Ghostty.load()).createTerminal(size.cols, size.rows, {
    fgColor: FOREGROUND,
    bgColor: BACKGROUND,
    palette,
  })
  const color = (usual: number, red: number, green: number, blue: number) => {
    const rgb = (red << 16) | (green << 8) | blue
    return rgb === usual ? undefined : hex(rgb)
  }
  const cells = () => {
    terminal.update()
    const viewport = terminal.getViewport().map((cell) => ({ ...cell }))
    return grid(size, (y, x) => {
      const cell = viewport[y * size.cols + x]
      if (!cell) throw new Error('Ghostty has fewer cells than its size')
      // Overwriting a wide character at the left edge makes Ghostty unmark the second half that ends the row above.
      const isTail = x > 0 && viewport[y * size.cols + x - 1]?.width === 2
      const has = (bit: number) => (cell.flags & bit) !== 0
      return {
        text: isTail ? '' : cell.codepoint === 0 ? ' ' : terminal.getGraphemeString(y, x),
        style: set({
          fg: color(FOREGROUND, cell.fg_r, cell.fg_g, cell.fg_b),
          bg: color(BACKGROUND, cell.bg_r, cell.bg_g, cell.bg_b),
          bold: has(1),
          italic: has(2),
          underline: has(4),
          strike: has(8),
          reverse: has(16),
          invisible: has(32),
          blink: has(64),
          dim: has(128),
        }),
      }
    })
  }
  return {
    write: (text) => {
      if (text !== '') terminal.write(text)
      while (answer && terminal.hasResponse()) answer(terminal.readResponse() ?? '')
      return Promise.resolve()
    },
    resize: (to) => {
      size = to
      terminal.resize(to.cols, to.rows)
    },
    cells,
    lines: () => linesOf(cells()),
    cursor: () => {
      terminal.update()
      const { y, x } = terminal.getCursor()
      return { y, x }
    },
  }
}

import kit from 'terminal-kit'
import { fakeInput, fakeOutput } from './streams.js'

export const start = ({ rows, cols }, write) => {
  // It writes in pieces, so they are gathered into the one write that the others pay for.
  let pending = ''
  const stdout = fakeOutput(rows, cols, (text) => (pending += text))
  const dst = kit.createTerminal({
    stdin: fakeInput(),
    stdout,
    stderr: stdout,
    generic: 'xterm-256color',
    appId: 'xterm-256color',
    isTTY: true,
  })
  const screen = new kit.ScreenBuffer({ dst, width: cols, height: rows })
  const attrs = Array.from({ length: 256 }, (_, color) =>
    kit.ScreenBuffer.object2attr({ bgDefaultColor: true, ...(color === 0 ? { defaultColor: true } : { color }) }),
  )
  const pad = []
  let [typed, top] = [0, -1]
  const put = (y, x, text, fg) => screen.put({ x, y, attr: attrs[fg] }, '%s', text)
  const scroll = (from, to) => screen.vScroll(-1, attrs[0], from, to, true)
  const operations = {
    put: ({ y, x, text, fg }) => put(y, x, text, fg),
    echo: ({ text }) => {
      put(Math.floor(typed / cols), typed % cols, text, 0)
      if (++typed < rows * cols) return
      typed -= cols
      scroll(0, rows - 1)
    },
    erase: () => screen.fill({ attr: attrs[0] }),
    cells: ({ y, text, colors }) => colors.forEach((color, x) => put(y, x, text[x], color)),
    scroll: ({ y, x }) => scroll(y, x),
    view: ({ y }) => {
      if (top < 0) for (let row = 0; row < rows - 1; row++) put(row, 0, pad[y + row], 0)
      else scroll(0, rows - 1)
      top = y
      put(rows - 1, 0, pad[y + rows - 1], 0)
    },
    insert: ({ y, x, text }) => {
      screen.copyRegion({ x, y, width: cols - x - 1, height: 1 }, { x: x + 1, y, width: cols - x - 1, height: 1 })
      put(y, x, text, 0)
    },
    pad: ({ y, text }) => (pad[y] = text),
  }
  operations.erase()
  return (ops) => {
    for (const op of ops) operations[op.kind](op)
    screen.draw({ delta: true })
    write(pending)
    pending = ''
  }
}

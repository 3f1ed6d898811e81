import blessed from 'blessed'
import { isWide } from '../model.js'
import { fakeInput, fakeOutput } from './streams.js'

// One screen for all rounds: each new one compiles terminfo into functions that the JIT has not seen.
let screen
let sink

// No widgets: cells are written straight into the screen's buffer, and blessed is told when to scroll.
// `useBCE` is off, since it saves few bytes here and makes a row cost its square.
export const start = ({ name, rows, cols }, write) => {
  sink = write
  const output = fakeOutput(rows, cols, (text) => sink(text))
  screen ??= blessed.screen({
    input: fakeInput(),
    output,
    terminal: 'xterm-256color',
    forceUnicode: true,
    fullUnicode: name === 'cjk',
  })
  screen.alloc()
  const attrOf = (fg) => (fg === 0 ? screen.dattr : (fg << 9) | 0x1ff)
  const pad = []
  let [typed, top] = [0, -1]
  const set = (line, x, attr, character) => {
    line[x][0] = attr
    line[x][1] = character
  }
  const put = (y, x, text, fg) => {
    const line = screen.lines[y]
    const attr = attrOf(fg)
    line.dirty = true
    if (name !== 'cjk') for (let index = 0; index < text.length; index++) set(line, x + index, attr, text[index])
    else
      for (const character of text) {
        set(line, x++, attr, character)
        if (isWide(character)) set(line, x++, attr, '\x03')
      }
  }
  const scroll = (from, to) => screen.deleteLine(1, from, from, to)
  const apply = ({ kind, y, x, text, fg, colors }) => {
    const line = screen.lines[y]
    switch (kind) {
      case 'put':
        return put(y, x, text, fg)
      case 'echo':
        put(Math.floor(typed / cols), typed % cols, text, 0)
        if (++typed < rows * cols) return
        screen.draw(rows - 1, rows - 1)
        typed -= cols
        return scroll(0, rows - 1)
      case 'erase':
        return screen.clearRegion(0, cols, 0, rows)
      case 'cells':
        for (let index = 0; index < cols; index++) set(line, index, attrOf(colors[index]), text[index])
        return void (line.dirty = true)
      case 'scroll':
        return scroll(y, x)
      case 'view':
        if (top < 0) for (let row = 0; row < rows - 1; row++) put(row, 0, pad[y + row], 0)
        else scroll(0, rows - 1)
        top = y
        return put(rows - 1, 0, pad[y + rows - 1], 0)
      case 'insert':
        for (let index = cols - 1; index > x; index--) set(line, index, line[index - 1][0], line[index - 1][1])
        return put(y, x, text, 0)
      case 'pad':
        return void (pad[y] = text)
    }
  }
  return (ops) => {
    for (const op of ops) apply(op)
    screen.draw(0, rows - 1)
    screen.program.flush()
  }
}

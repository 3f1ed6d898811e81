import * as C from 'screen-algebra/Curses'
import { terminal } from './window.js'

const chtypesOf = (text, colors) => {
  const line = new Array(colors.length)
  for (let x = 0; x < line.length; x++) line[x] = text.charCodeAt(x) | (colors[x] << 8)
  return line
}

export const start = ({ rows, cols }, write) => {
  const show = terminal(write)
  const pairs = Array.from({ length: 255 }, (_, index) => C.init_pair(index + 1, index + 1, -1))
  let { screen, result } = C.run(
    C.flatMap(() => C.newpad(10_000, cols))(C.sequence(...pairs, C.scrollok(C.stdscr, true))),
  )(C.initscr(rows, cols).right)
  const pad = result.right
  const programOf = ({ kind, y, x, text, fg, colors }) => {
    switch (kind) {
      case 'put':
        return C.sequence(C.attrset(C.COLOR_PAIR(fg)), C.mvaddstr(y, x, text))
      case 'echo':
        return C.echochar(C.ch(text))
      case 'erase':
        return C.erase()
      case 'cells':
        return C.mvaddchnstr(y, 0, chtypesOf(text, colors), cols)
      case 'scroll':
        return C.sequence(C.setscrreg(y, x), C.scrl(1))
      case 'view':
        return C.prefresh(pad, y, 0, 0, 0, rows - 1, cols - 1)
      case 'insert':
        return C.sequence(C.mvinsch(y, x, C.ch(text)), C.move(y, x + 1))
      case 'pad':
        return C.mvwaddstr(pad, y, 0, text)
    }
  }
  const drawing = C.forEach(programOf)
  return (ops) => {
    const kind = ops.at(-1)?.kind
    const program = ops.length === 1 ? programOf(ops[0]) : drawing(ops)
    ;({ screen } = C.run(kind === 'echo' || kind === 'view' ? program : C.sequence(program, C.refresh()))(screen))
    show(C.lastFrame(screen))
  }
}

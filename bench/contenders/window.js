import { xterm } from 'screen-algebra/Capabilities'
import * as Display from 'screen-algebra/Display'
import * as Frame from 'screen-algebra/Frame'
import * as W from 'screen-algebra/Window'

const styles = Array.from({ length: 256 }, (_, fg) => (fg === 0 ? undefined : { fg }))

/** What a session makes of an xterm that cannot be asked. */
const unproven = { repeat: false, backgroundErase: false, eraseCharacters: false, axisAddress: false, size: 'reported' }

/** A raw terminal, as ncurses has it. */
export const terminal = (write, colors = 256) => {
  const render = Display.render({ ...xterm, colors, bareLineFeed: true, ...(process.env.UNPROVEN && unproven) })
  let display = Display.fullScreen
  return (frame) => {
    const output = render(frame)(display)
    display = output.display
    write(output.text)
  }
}

export const start = ({ rows, cols }, write) => {
  const show = terminal(write)
  let window = W.scrollok(true)(W.make(rows, cols).right).right
  let pad = W.make(10_000, cols).right
  const at = (y, x, target = window) => W.move(y, x)(target).right
  const apply = ({ kind, y, x, text, fg, colors }) => {
    switch (kind) {
      case 'put':
        return W.addstr(text, styles[fg])(at(y, x)).right
      case 'echo':
        return W.addch(text)(window).right
      case 'erase':
        return W.erase(window).right
      case 'cells':
        return W.add_wchnstr(colors.map((color, index) => ({ text: text[index], style: styles[color] })))(at(y, 0))
          .right
      case 'scroll':
        return W.scrl(1)(W.setscrreg(y, x)(window).right).right
      case 'view':
        return W.overwrite(pad, { y: -y, x: 0 })(window).right
      case 'insert':
        return at(y, x + 1, W.insch(text)(at(y, x)).right)
      case 'pad':
        pad = W.addstr(text)(at(y, 0, pad)).right
        return window
    }
  }
  return (ops) => {
    for (const op of ops) window = apply(op)
    show(Frame.fromWindow(window))
  }
}

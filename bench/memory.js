// node --expose-gc memory.js: prints bytes kept, as JSON.
import { xterm } from 'screen-algebra/Capabilities'
import * as C from 'screen-algebra/Curses'
import * as Display from 'screen-algebra/Display'
import * as Frame from 'screen-algebra/Frame'
import * as W from 'screen-algebra/Window'

const heap = () => {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

const kept = (make) => {
  make()
  const before = heap()
  const value = make()
  return [heap() - before, value][0]
}

const VERSIONS = 100_000

const perVersion = (next) =>
  kept(() => {
    const versions = [W.scrollok(true)(W.make(50, 200).right).right]
    for (let index = 0; index < VERSIONS; index++) versions.push(W.lenient(next(index))(versions[index]))
    return versions
  }) / VERSIONS

const letter = (index) => W.addch(97 + (index % 26))

const shown = (transition) => (window) => {
  const result = transition(window)
  Frame.fromWindow(result.right)
  return result
}

/** The heap's growth from frame 10,000 to frame 100,000, when each has new text, colours and links and none is kept. */
const leak = () => {
  let [window, display, early] = [W.scrollok(true)(W.make(24, 80).right).right, Display.fullScreen, 0]
  const render = Display.render({ ...xterm, colors: 'rgb' })
  for (let index = 0; index < VERSIONS; index++) {
    const style = { fg: `#${index.toString(16).padStart(6, '0')}`, link: `https://example.com/${index}` }
    window = W.addstr(`line ${index} e\u0301${String.fromCodePoint(0x4e00 + (index % 20_000))}\n`, style)(window).right
    ;({ display } = render(Frame.fromWindow(window))(display))
    if (index === VERSIONS / 10) early = heap()
  }
  return [heap() - early, window, display][0]
}

console.log(
  JSON.stringify({
    typed: perVersion(letter),
    scattered: perVersion((index) => W.sequence(W.move((index * 7919) % 50, (index * 104_729) % 199), letter(index))),
    shown: perVersion((index) => shown(letter(index))),
    pad:
      kept(() => Array.from({ length: 1000 }, () => C.run(C.newpad(1_000_000, 200))(C.initscr(50, 200).right))) / 1000,
    leak: leak(),
  }),
)

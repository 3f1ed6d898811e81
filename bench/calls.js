// The cost of single calls, in nanoseconds. Each pass ends by making a frame, so no deferred work goes unpaid.
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as W from 'screen-algebra/Window'
import { ncurses, serve } from './processes.js'
import { cpuMicroseconds, summarize } from './statistics.js'

const text = JSON.parse(
  JSON.stringify(Array.from({ length: 80 }, (_, x) => String.fromCharCode(97 + (x % 26))).join('')),
)
const line = Array.from(text, (character) => C.ch(character) | C.A_BOLD)
const upTo = (count) => Array.from({ length: count }, (_, index) => index)

let window = W.make(50, 200).right
let screen = C.initscr(50, 200).right

const run = (program) => ({ screen } = C.run(C.sequence(program, C.wnoutrefresh(C.stdscr)))(screen))
const [cells, places] = [upTo(9999), upTo(100)]

const passes = {
  addch: {
    count: 9999,
    Window: () => {
      window = W.move(0, 0)(window).right
      for (let index = 0; index < 9999; index++) window = W.addch(97 + (index & 15))(window).right
    },
    Program: () => run(C.sequence(C.move(0, 0), C.forEach((index) => C.addch(97 + (index & 15)))(cells))),
  },
  addstr: {
    count: 100 * 80,
    Window: () => {
      for (let index = 0; index < 100; index++)
        window = W.addstr(text)(W.move(index >> 1, (index & 1) * 100)(window).right).right
    },
    Program: () => run(C.forEach((index) => C.mvaddstr(index >> 1, (index & 1) * 100, text))(places)),
  },
  addchnstr: {
    count: 100,
    Window: () => {
      for (let index = 0; index < 100; index++)
        window = W.addchnstr(line, 80)(W.move(index >> 1, (index & 1) * 100)(window).right).right
    },
    Program: () => run(C.forEach((index) => C.mvaddchnstr(index >> 1, (index & 1) * 100, line, 80))(places)),
  },
}

const PASSES = 200

const time = (pass, count) =>
  (1000 *
    cpuMicroseconds(() => {
      for (let index = 0; index < PASSES; index++) {
        pass()
        Frame.fromWindow(window)
      }
    })) /
  (PASSES * count)

export const calls = async (rounds) => {
  const peer = serve(ncurses, [])
  const samples = []
  for (let round = -5; round < rounds; round++) {
    const theirs = await peer.ask('write /dev/null')
    const sample = Object.entries(passes).map(([name, { count, Window, Program }]) => [
      theirs[name],
      time(Window, count),
      time(Program, count),
    ])
    if (round >= 0) samples.push(sample)
  }
  peer.close()
  return Object.keys(passes).map((name, row) => [
    name,
    ...[0, 1, 2].map((column) => summarize(samples.map((sample) => sample[row][column]))),
  ])
}

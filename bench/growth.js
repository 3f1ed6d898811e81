// How cost grows with size. Each case makes a step for a number of rows, which is then timed over and over.
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as W from 'screen-algebra/Window'
import { terminal } from './contenders/window.js'
import { cpuMicroseconds, summarize } from './statistics.js'

const textOf = (y) => `${y} `.padEnd(120, `the ${y}th row of text `)

const filled = (rows, first = 0) => W.addLines(Array.from({ length: rows }, (_, y) => textOf(first + y)))

const onScreen = (rows, setup, programOf) => {
  const show = terminal(() => undefined)
  let { screen, result } = C.run(setup)(C.initscr(rows, 200).right)
  return (index) => {
    ;({ screen } = C.run(programOf(index, result.right))(screen))
    show(C.lastFrame(screen))
  }
}

const onWindow = (rows, transitionOf) => {
  const show = terminal(() => undefined)
  let window = filled(rows)(W.make(rows, 200).right).right
  return (index) => show(Frame.fromWindow((window = transitionOf(index)(window).right)))
}

const cases = [
  [
    'a one-cell change, shown',
    50,
    100,
    20_000,
    (rows) => onWindow(rows, (index) => W.sequence(W.move((index * 7919) % rows, 60), W.addch(65 + (index % 23)))),
  ],
  [
    'an echo, wrapping and scrolling',
    50,
    100,
    20_000,
    (rows) =>
      onScreen(rows, C.sequence(C.scrollok(C.stdscr, true), C.draw(C.stdscr, filled(rows))), (index) =>
        C.echochar(65 + (index % 23)),
      ),
  ],
  [
    'a viewport move on a pad',
    1000,
    100,
    5000,
    (rows) =>
      onScreen(50, C.tap((pad) => C.draw(pad, filled(rows)))(C.newpad(rows, 200)), (index, pad) =>
        C.prefresh(pad, index % (rows - 50), 0, 0, 0, 49, 199),
      ),
  ],
  [
    'bulk: every row drawn anew, and shown',
    50,
    10,
    200,
    (rows) => {
      const pages = [0, 1e5].map((first) => W.sequence(W.erase, filled(rows, first)))
      return onWindow(rows, (index) => pages[index % 2])
    },
  ],
]

export const growth = (rounds) =>
  cases.map(([name, rows, factor, count, stepFor]) => {
    const entries = [rows, rows * factor].map((size) => ({ step: stepFor(size), times: [] }))
    for (let round = -3; round < rounds; round++)
      for (const { step, times } of entries) {
        const time = cpuMicroseconds(() => {
          for (let index = 0; index < count; index++) step((round + 3) * count + index)
        })
        if (round >= 0) times.push(time / count)
      }
    return [name, rows, factor, ...entries.map(({ times }) => summarize(times))]
  })

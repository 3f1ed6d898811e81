import * as App from 'screen-algebra/App'
import * as W from 'screen-algebra/Window'
import { expect, test } from 'vitest'
import { fakeClock } from '../../src/testing/clock.js'

/** An app that counts its keys and the messages of a feed, on a terminal that takes no time. */
const counting = () => {
  const clock = fakeClock()
  const frames: Array<{ time: number; messages: number }> = []
  const nothing = () => undefined
  const to: { feed: (message: 'more') => void; keyboard: (text: string) => void } = { feed: nothing, keyboard: nothing }
  const app: App.App<number, 'more'> = {
    init: [0],
    update: (_, count) => [count + 1],
    view: (count) => W.addstr(`${count}`),
    subscriptions: () => ({ feed: App.listen((send) => ((to.feed = send), nothing)) }),
  }
  const terminal: App.Xterm = {
    rows: 1,
    cols: 8,
    write: (_, written) => written(),
    onData: (listener) => ((to.keyboard = listener), { dispose: nothing }),
    onResize: () => ({ dispose: nothing }),
  }
  void App.run(app, {
    observer: { frame: ({ time, messages }) => frames.push({ time, messages: messages.length }) },
  })(App.fromXterm(terminal, clock))()
  return { clock, to, drawn: () => frames.slice(1) }
}

test('a flood of messages draws 125 frames a second, and none is lost', () => {
  const { clock, to, drawn } = counting()
  for (let turn = 0; turn < 4000; turn++) {
    to.feed('more')
    clock.advance(0.25)
  }
  expect(drawn().map(({ messages }) => messages)).toEqual(Array(125).fill(32))
})

test('a key does not wait for the frame that a message is waiting for', () => {
  const { clock, to, drawn } = counting()
  to.feed('more')
  clock.advance(1)
  to.keyboard('a')
  clock.advance(100)
  expect(drawn()).toEqual([{ time: 1, messages: 2 }])
})

test('a message after a quiet time is drawn at once', () => {
  const { clock, to, drawn } = counting()
  clock.advance(100)
  to.feed('more')
  clock.advance(100)
  expect(drawn()).toEqual([{ time: 100, messages: 1 }])
})

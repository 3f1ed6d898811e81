import * as App from 'screen-algebra/App'
import * as C from 'screen-algebra/Curses'
import { runApp, runProgram } from 'screen-algebra/node'
import * as W from 'screen-algebra/Window'
import { expect, test, vi } from 'vitest'
import { remote } from './support.js'

const numbered = (count: number) => Array.from({ length: count }, (_, y) => `row ${y}`)

const rows = (count: number, ...commands: ReadonlyArray<App.Command<never>>): App.App<null> => ({
  init: [null, ...commands],
  update: (event) => (event._tag === 'Key' ? [null, App.quit] : [null]),
  view: () => W.addLines(numbered(8)),
  inline: () => count,
})

test.each([
  ['', []],
  ['Building... ', ['Building...']],
  ['x', ['x']],
  ['x'.repeat(19), ['x'.repeat(19)]],
  ['x'.repeat(20), ['x'.repeat(20)]],
])('the unfinished line %j is kept, and no blank one is added', async (before, kept) => {
  const { streams, write, history } = remote()
  await write(before)
  await runApp(rows(1, App.quit), streams)()
  expect(history()).toEqual([...kept, 'row 0'])
})

test('an unfinished line is kept where the width is not known', async () => {
  const { streams, write, history } = remote({ cols: 100 })
  await write('Building... ')
  await runProgram(C.echochar(C.ch('x')), {
    ...streams,
    output: Object.assign(streams.output, { columns: 0 }),
    inline: true,
  })()
  expect(history()).toEqual(['Building...', 'x'])
})

test.each([
  [8, 'q', 8],
  [8, '\x03', 8],
  [1000, 'q', 8],
  [Infinity, 'q', 5],
])('an app of %d rows on a terminal of 5, ended by %j, leaves %d', async (count, key, left) => {
  const { streams, write, shows, history } = remote()
  await write('$\r\n')
  const running = runApp(rows(count), streams)()
  await shows('row 4')
  streams.input.write(key)
  await running
  expect(history()).toEqual(['$', ...numbered(left)])
})

test('a printed line is wrapped by the terminal', async () => {
  const { streams, terminal, history } = remote()
  const url = `https://example.com/${'a'.repeat(30)}`
  await runApp(rows(1, App.print(url), App.quit), streams)()
  expect(history().join('')).toBe(`${url}row 0`)
  expect([0, 1, 2, 3].map((y) => terminal.buffer.active.getLine(y)?.isWrapped)).toEqual([false, true, true, false])
})

test.for(
  [0, 3, 30].flatMap((above) => [25, 13].flatMap((cols) => [-1, 0, 1, 2].map((y) => [above, cols, y] as const))),
)(
  'below %d lines, a box that narrows from 40 columns to %d, with its cursor in row %d, is one box',
  async ([above, cols, y]) => {
    const { streams, write, resize, shows, history } = remote({ rows: 12, cols: 40 })
    const before = numbered(above)
    await write(before.map((line) => `${line}\r\n`).join(''))
    const modes = (): App.Modes => (y < 0 ? {} : { cursor: 'bar' })
    const view = () => W.sequence(W.box(), W.move(Math.max(0, y), 3))
    const running = runApp({ ...rows(3), view, modes }, streams)()
    await shows('┘')
    resize(12, cols)
    await shows(`└${'─'.repeat(cols - 2)}┘`)
    streams.input.write('q')
    await running
    expect(history().map((line) => (line.startsWith('row') ? line : line[0]))).toEqual([...before, '┌', '│', '└'])
  },
)

test('a click tells its row in the view, wherever printing has moved that', async () => {
  const { streams, write, shows } = remote({ rows: 8 })
  await write('one\r\ntwo\r\n')
  const clicks: App.App<string> = {
    init: ['ready'],
    update: (event, text) =>
      event._tag === 'Mouse'
        ? [`${event.y} is ${event.viewY ?? '?'}`]
        : event._tag === 'Key'
          ? ['printed', event.key === 'q' ? App.quit : App.print('x'.repeat(30))]
          : [text],
    view: (text) => W.addLines([text]),
    inline: () => 3,
    modes: () => ({ mouse: 'clicks' }),
  }
  const running = runApp(clicks, streams)()
  await shows('ready')
  for (const origin of [2, 4, 5]) {
    streams.input.write('\x1b[<0;1;5M')
    await shows(`4 is ${4 - origin}`)
    streams.input.write('p')
    await shows('printed')
    await vi.waitFor(() => expect(streams.output.writableLength).toBe(0))
  }
  streams.input.write('q')
  await running
})

import { PassThrough } from 'node:stream'
import * as E from 'fp-ts/lib/Either.js'
import * as C from 'screen-algebra/Curses'
import * as N from 'screen-algebra/node'
import { expect, test, vi } from 'vitest'
import { expectRestored, remote } from '../interpreter/support.js'

const read = async (bytes: string, count: number, how: 'getch' | 'get_wch') => {
  const { streams } = remote()
  streams.input.write(bytes)
  return N.runCurses(async (terminal) => {
    const keys = []
    while (keys.length < count) keys.push(await terminal[how]())
    return keys
  }, streams)()
}

test("getch gives ncurses's codes, and characters as bytes", async () =>
  expect(await read('a\r\x01\x7f\x1b[A\x1b[6~\x1bOP\x1b[1;2P\x1b[Z\x1b[1;2D\x1bxé', 14, 'getch')).toEqual(
    E.right([97, 10, 1, 263, 259, 338, 265, 277, 353, 393, 27, 120, 0xc3, 0xa9]),
  ))

test('keys have names', () => {
  const named = {
    97: 'a',
    1: '^A',
    127: '^?',
    225: 'M-a',
    129: 'M-^A',
    258: 'KEY_DOWN',
    265: 'KEY_F(1)',
    999: 'UNKNOWN KEY',
  }
  expect(Object.keys(named).map(Number).map(N.keyname)).toEqual(Object.values(named))
  expect(['ă', '\n', N.KEY_UP].map(N.key_name)).toEqual(['ă', '^J', 'KEY_UP'])
})

test('get_wch tells characters from codes, also in a paste', async () =>
  expect(await read('ă\x1b[A\x1b[200~😀\r\x1b[201~', 4, 'get_wch')).toEqual(E.right(['ă', N.KEY_UP, '😀', '\n'])))

test('timeouts give ERR, keys wait through napms, and ungetch and flushinp change the queue', async () => {
  const { streams } = remote()
  const result = await N.runCurses(async (terminal) => {
    terminal.timeout(5)
    const late = await terminal.getch()
    terminal.nodelay(true)
    streams.input.write('abc')
    await terminal.napms(5)
    terminal.ungetch(N.KEY_HOME)
    const kept = [await terminal.getch(), await terminal.getch()]
    terminal.flushinp()
    return [late, ...kept, await terminal.getch()]
  }, streams)()
  expect(result).toEqual(E.right([N.ERR, N.KEY_HOME, 97, N.ERR]))
})

test('getch refreshes what was drawn or moved, and reports resizes and the mouse', async () => {
  const { streams, shows, resize, cursor } = remote()
  const running = N.runCurses(async (terminal) => {
    terminal.setModes({ mouse: 'clicks' })
    terminal.run(C.addstr('hello'))
    const first = await terminal.getch()
    terminal.run(C.move(2, 3))
    return [first, terminal.LINES, terminal.COLS, await terminal.getch(), terminal.getmouse()?.x]
  }, streams)()
  await shows('hello')
  resize(4, 9)
  await vi.waitFor(() => expect(cursor()).toEqual({ y: 2, x: 3 }), { timeout: 20_000 })
  streams.input.write('\x1b[<0;7;2M')
  expect(await running).toEqual(E.right([N.KEY_RESIZE, 4, 9, N.KEY_MOUSE, 6]))
})

test('endwin gives the terminal back until the next refresh', async () => {
  const { streams, shows, terminal: emulator, writes } = remote()
  const result = await N.runCurses(async (terminal) => {
    terminal.run(C.sequence(C.curs_set(0), C.addstr('hello'), C.refresh()))
    await terminal.endwin()
    expectRestored(emulator, writes.join(''))
    terminal.run(C.refresh())
    await shows('hello')
    streams.input.write('k')
    return terminal.get_wch()
  }, streams)()
  expect(result).toEqual(E.right('k'))
  expectRestored(emulator, writes.join(''))
})

test('Ctrl-C unwinds the code, unless it is captured', async () => {
  const [first, second, cleanUp] = [remote(), remote(), vi.fn()]
  for (const { streams } of [first, second]) streams.input.write('\x03')
  const stopped = await N.runCurses((terminal) => terminal.napms(1e9).finally(cleanUp), first.streams)()
  expect([stopped, cleanUp.mock.calls.length]).toMatchObject([E.left({ _tag: 'Interrupted' }), 1])
  const raw = (terminal: N.Terminal) => {
    terminal.setModes({ captures: ['Ctrl+c'] })
    return terminal.getch()
  }
  expect(await N.runCurses(raw, second.streams)()).toEqual(E.right(3))
})

test('waiting for ever with no input is a failure, and the pipe gets the screen', async () => {
  const output = new PassThrough({ encoding: 'utf8' })
  const body = (terminal: N.Terminal) => {
    terminal.run(C.addstr('key?'))
    return terminal.getch()
  }
  expect(await N.runCurses(body, { output, env: { LINES: '1' } })()).toMatchObject(E.left({ _tag: 'NoInput' }))
  expect(output.read()).toBe('key?\n')
})

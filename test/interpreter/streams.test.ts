import { PassThrough, Writable } from 'node:stream'
import * as E from 'fp-ts/lib/Either.js'
import * as App from 'screen-algebra/App'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as Input from 'screen-algebra/Input'
import { runApp, runProgram } from 'screen-algebra/node'
import { fakeClock } from 'screen-algebra/testing'
import * as Text from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'
import { describe, expect, test, vi } from 'vitest'
import { xtermJs } from '../support/emulators.js'
import { expectRestored, remote } from './support.js'

/** Shows the chords so far. `p` prints a line, and `q` quits. */
const echo: App.App<string> = {
  init: ['>'],
  update: (event, text) => {
    const chord = event._tag === 'Key' ? Input.chord(event) : ''
    if (chord === 'p') return [text, App.print(Text.styled({ fg: 'green' })('a finished line\x1b[2J that wraps'))]
    return chord === 'q' ? [text, App.quit] : [text + chord]
  },
  view: (text, { rows, cols }) => W.addLines([text, `${rows}x${cols}`]),
}

test('many sessions run at once, each on its own streams', async () => {
  const sessions = Array.from({ length: 30 }, (_, index) => remote({ cols: 10 + index }))
  const running = sessions.map(({ streams }) => runApp(echo, streams)())
  for (const [index, { streams, shows }] of sessions.entries()) {
    streams.input.write(`${index}`)
    await shows(`>${index}\n5x${10 + index}`)
  }
  for (const { streams } of sessions) streams.input.write('q')
  expect(await Promise.all(running)).toEqual(sessions.map((_, index) => E.right(`>${index}`)))
  for (const { terminal, writes } of sessions) expectRestored(terminal, writes.join(''))
})

test('an observer sees one frame a read, and its messages replay to the same frames', async () => {
  const { streams, shows, resize } = remote()
  const moments: Array<App.Observation> = []
  const end = vi.fn()
  const running = runApp(echo, { ...streams, observer: { frame: (moment) => moments.push(moment), end } })()
  streams.input.write('abc')
  await shows('>abc')
  resize(3, 9)
  await shows('3x9')
  streams.input.write('dqe')
  await running
  expect(moments.map(({ messages }) => messages.length)).toEqual([1, 3, 1, 2])
  expect([...App.replay(echo)(moments.map(({ messages }) => messages))].map(Frame.Show.show)).toEqual(
    moments.map(({ frame }) => Frame.Show.show(frame)),
  )
  expect(end).toHaveBeenCalledOnce()
})

test('a detour lends the terminal to another app', async () => {
  const { streams, shows, terminal, writes } = remote()
  const guest = App.run({ ...echo, init: ['guest'] })
  const running = runApp(echo, { ...streams, detour: ({ key }) => (key === '!' ? guest : undefined) })()
  for (const [keys, text] of Object.entries({ 'a!': 'guest', b: 'guestb', q: '>a', c: '>ac' })) {
    streams.input.write(keys)
    await shows(text)
  }
  streams.input.write('q')
  expect(await running).toEqual(E.right('>ac'))
  expectRestored(terminal, writes.join(''))
})

test('an endless chain of tasks that are ready at once lets frames and Ctrl-C in', async () => {
  const { streams, shows } = remote()
  const again = App.perform(() => Promise.resolve('again'))
  const busy: App.App<number, string> = {
    init: [0, again],
    update: (message, n) => (message === 'again' ? [n + 1, again] : [n]),
    view: (n) => W.addstr(n > 10 ? 'busy' : ''),
  }
  const running = runApp(busy, streams)()
  await shows('busy')
  streams.input.write('\x03')
  expect(await running).toMatchObject(E.left({ _tag: 'Interrupted' }))
})

describe('printed lines', () => {
  test('go above an inline app, which stays when it ends', async () => {
    const { streams, write, lines, cursor } = remote({ rows: 8 })
    await write('$ app\r\n')
    streams.input.write('apbq')
    await runApp({ ...echo, inline: () => 2 }, streams)()
    expect(lines()).toEqual(['$ app', 'a finished line^[[2J', ' that wraps', '>ab', '2x20', '', '', ''])
    expect(cursor()).toEqual({ y: 5, x: 0 })
  })

  test('follow a full-screen app', async () => {
    const { streams, lines } = remote({ cols: 40 })
    streams.input.write('pq')
    await runApp(echo, streams)()
    expect(lines()).toEqual(['a finished line^[[2J that wraps', '', '', '', ''])
  })

  test('reach a pipe as plain text, before the last frame', async () => {
    const [input, output] = [new PassThrough().end('apb'), new PassThrough({ encoding: 'utf8' })]
    expect(await runApp(echo, { input, output, env: { LINES: '2', COLUMNS: '9' } })()).toEqual(E.right('>ab'))
    expect(output.read()).toBe('a finished line^[[2J that wraps\n>ab\n2x9\n')
  })
})

describe('capabilities', () => {
  const answered = async (overrides = {}) => {
    const { streams, shows, writes } = remote({ answers: false })
    const running = runApp(echo, { ...streams, capabilities: overrides })()
    await shows('5x20')
    streams.input.write('\x1b[?2026;2$y\x1b[?2027;2$y\x1b[?0u\x1b[?62c\x1b[97;5u')
    await shows('>Ctrl+a\n')
    streams.input.write('q')
    await running
    return writes
  }

  test('the first frame waits for no answer, and what is then switched on is switched off', async () => {
    const [first, ...rest] = await answered()
    expect(first).toMatch(/\x1b\[\?2026\$p.*5x20/s)
    expect(rest.join('')).toMatch(/\?2027h.*\[>5u.*\[<u.*\?2027l.*\?1049l/s)
  })

  test('an override wins over an answer', async () =>
    expect((await answered({ kittyKeys: false, graphemes: false })).join('')).not.toMatch(/>5u|2027h/))

  test.each([
    ['vt100', /\x1b\[\?(1049|2004|25)|\x1b\]|\$p/],
    ['linux', /\x1b\]|\$p/],
    ['dumb', /\x1b/],
  ])('TERM=%s gets nothing that it lacks', async (TERM, foreign) => {
    const { streams, writes } = remote({ env: { TERM } })
    streams.input.write('aq')
    await runApp({ ...echo, modes: () => ({ title: 'title', cursor: 'bar' }) }, streams)()
    expect(writes.join('')).toMatch(/>.*a/s)
    expect(writes.join('')).not.toMatch(foreign)
  })

  test('no control in a title reaches the terminal', async () => {
    const { streams, terminal } = remote()
    const titles: Array<string> = []
    terminal.onTitleChange((title) => titles.push(title))
    const controls = Array.from({ length: 0xa0 }, (_, code) => String.fromCharCode(code)).join('')
    await runApp({ ...echo, init: ['', App.quit], modes: () => ({ title: `${controls}\x1b[2Kend` }) }, streams)()
    expect(titles[0]).toMatch(/^\P{Cc}{160}␛\[2Kend$/u)
  })
})

test('xterm.js needs only a clock, and an idle app leaves no timer on it', async () => {
  const { terminal, lines, write } = xtermJs({ rows: 2, cols: 8 })
  const clock = fakeClock()
  const after = vi.fn(clock.after)
  const running = App.run(echo, { escapeDelay: 20 })(App.fromXterm(terminal, { now: clock.now, after }))()
  const screenAfter = async (ms: number) => {
    clock.advance(ms)
    await write('')
    return lines()[0]
  }
  await screenAfter(0)
  terminal.input('\x1b')
  expect([await screenAfter(19), await screenAfter(3)]).toEqual(['>       ', '>Escape '])
  after.mockClear()
  await screenAfter(1e9)
  expect(after).not.toHaveBeenCalled()
  terminal.input('q')
  expect(await running).toEqual(E.right('>Escape'))
})

test.each(['input', 'output'] as const)('the run ends when its %s closes', async (side) => {
  const { streams, shows } = remote()
  const running = runApp(echo, streams)()
  await shows('>')
  streams[side].destroy(new Error('connection reset'))
  expect(await running).toMatchObject(E.left({ _tag: 'Disconnected' }))
})

describe('a program', () => {
  const typing = C.sequence(C.echochar(C.ch('h')), C.echochar(C.ch('i')))

  test('is bracketed, and sends only what changed, in one write a frame', async () => {
    const { streams, writes, terminal } = remote()
    expect(await runProgram(C.map(() => 7)(typing), { ...streams, input: null })()).toEqual(E.right(7))
    expect(writes).toEqual([expect.stringMatching(/^\x1b\[\?1049h.*h$/), 'i', expect.stringMatching(/\?1049l$/)])
    expectRestored(terminal, writes.join(''))
  })

  test.each([
    ['OutOfBounds', C.move(99, 0)],
    ['Crashed', C.map(() => expect.fail('oops'))(C.refresh())],
  ])('that ends as %s leaves the terminal restored', async (_tag, ending) => {
    const { streams, writes, terminal } = remote()
    expect(await runProgram(C.sequence(C.curs_set(0), typing, ending), streams)()).toMatchObject(E.left({ _tag }))
    expectRestored(terminal, writes.join(''))
  })

  test('prints only its last screen to a pipe, or to a dumb terminal', async () => {
    for (const isTTY of [false, true]) {
      const output = Object.assign(new PassThrough({ encoding: 'utf8' }), { isTTY })
      await runProgram(typing, { output, env: { TERM: isTTY ? 'dumb' : 'xterm', LINES: '2' } })()
      expect(output.read()).toBe('hi\n\n')
    }
  })

  test('fails if its screen cannot be written', async () => {
    const output = new Writable({ write: (_, __, done) => done(new Error('no space left')) })
    expect(await runProgram(typing, { output })()).toMatchObject(
      E.left({ _tag: 'Disconnected', message: 'the stream has failed: no space left' }),
    )
  })

  test('skips to the newest frame on a full stream, while the observer sees them all', async () => {
    const { streams, lines, writes } = remote({ highWaterMark: 100 })
    const frame = vi.fn()
    const counting = C.forEach((n: number) => C.sequence(C.mvaddstr(0, 0, `${n}`.repeat(4)), C.refresh()))
    const program = counting(Array.from({ length: 1000 }, (_, n) => n))
    streams.output.cork()
    const running = runProgram(program, { ...streams, inline: true, observer: { frame } })()
    await vi.waitFor(() => expect(frame).toHaveBeenCalledTimes(1000), { timeout: 60_000 })
    streams.output.uncork()
    await running
    expect(lines()[0]).toBe('999'.repeat(4))
    expect(writes.length).toBeLessThan(20)
  })
})

test('GNU screen is known by its answer, whatever it calls itself', async () => {
  const { streams, cells } = remote({ answers: false })
  const running = runApp({ ...echo, view: () => W.addstr('x', { italic: true }) }, streams)()
  await vi.waitFor(() => expect(cells()[0]?.[0]).toEqual({ text: 'x', style: { italic: true } }))
  streams.input.write('\x1b[>83;40900;0c\x1b[?1;2c')
  await vi.waitFor(() => expect(cells()[0]?.[0]).toEqual({ text: 'x', style: {} }))
  streams.input.write('q')
  await running
})

test('a terminal that has shown that it can repeat is sent REP, and not before', async () => {
  const { streams, shows, writes } = remote({ cols: 40 })
  const running = runApp({ ...echo, view: (text) => W.addstr((text.at(-1) ?? '').repeat(30)) }, streams)()
  await shows('>>>')
  streams.input.write('a')
  await shows('aaa')
  streams.input.write('q')
  await running
  expect(writes.join('')).toMatch(/>{30}.*a\x1b\[29b/s)
})

test('a terminal that is smaller than was guessed gets its own size', async () => {
  const { streams, shows } = remote({ rows: 6, cols: 30 })
  const running = runApp(echo, { ...streams, output: Object.assign(streams.output, { rows: 0, columns: 0 }) })()
  await shows('6x30')
  streams.input.write('q')
  await running
})

import { PassThrough } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import * as E from 'fp-ts/lib/Either.js'
import * as App from 'screen-algebra/App'
import { xterm } from 'screen-algebra/Capabilities'
import * as Input from 'screen-algebra/Input'
import { runApp, runCurses } from 'screen-algebra/node'
import { fakeClock } from 'screen-algebra/testing'
import * as W from 'screen-algebra/Window'
import { describe, expect, test } from 'vitest'
import { xtermJs } from '../support/emulators.js'
import { remote } from './support.js'

/** Collects chords, pastes and clicks up to Enter. */
const line: App.App<string> = {
  init: [''],
  update: (event, text) => {
    if (Input.chord(event) === 'Enter') return [text, App.quit]
    return [text + (event._tag === 'Mouse' ? '(click)' : Input.typed(event) || Input.chord(event))]
  },
  view: (text) => W.addLines([`> ${text}`]),
}

const withMouse: typeof line = { ...line, modes: () => ({ mouse: 'clicks' }) }

test.each([line, withMouse])('apps in a row each get their own keys of one read', async (app) => {
  const { streams, shows } = remote()
  const first = runApp(app, streams)()
  await shows('>')
  streams.input.write('ann\rb\x1b[1;5A\x1b[200~é\r\x1b[201~\rrest')
  expect([await first, await runApp(app, streams)()]).toEqual([E.right('ann'), E.right('bCtrl+Upé\r')])
  expect(String(streams.input.read())).toBe('rest')
})

test('so do apps on a pipe that has ended, and ported code', async () => {
  const streams = { input: new PassThrough().end('ann\rxbob\r'), output: new PassThrough() }
  expect([
    await runApp(line, streams)(),
    await runCurses((terminal) => terminal.get_wch(), streams)(),
    await runApp(line, streams)(),
  ]).toEqual(['ann', 'x', 'bob'].map(E.right))
})

test('so do apps on one port of xterm.js', async () => {
  const { terminal } = xtermJs({ rows: 2, cols: 30 })
  const port = App.fromXterm(terminal, App.clockOf<NodeJS.Timeout>(globalThis))
  const first = App.run(line)(port)()
  terminal.input('ann\rbob\r')
  expect([await first, await App.run(line)(port)()]).toEqual([E.right('ann'), E.right('bob')])
})

test('a character that is split around the end of an app reaches the next whole', async () => {
  const { streams } = remote()
  const bytes = Buffer.from('a\r字\r')
  streams.input.write(bytes.subarray(0, 4))
  await runApp(line, streams)()
  streams.input.write(bytes.subarray(4))
  expect(await runApp(line, streams)()).toEqual(E.right('字'))
})

test.each(['untouched', 'paused', 'flowing'])('an input that was %s is left so', async (state) => {
  const { streams, shows } = remote()
  if (state !== 'untouched') streams.input[state === 'paused' ? 'pause' : 'resume']()
  const before = streams.input.readableFlowing
  const running = runApp(line, streams)()
  await shows('>')
  streams.input.write('\r')
  await running
  expect(streams.input.readableFlowing).toBe(before)
})

test('with queries off, nothing is asked, even with the mouse on', async () => {
  const { streams, shows, writes } = remote({ cols: 40 })
  const running = runApp({ ...withMouse, inline: () => 1 }, { ...streams, capabilities: { queries: false } })()
  await shows('>')
  streams.input.write('\r')
  await running
  expect(writes.join('')).not.toMatch(/\x1b\[[?>]?\d*\$?[cnpu]/)
})

describe('on a slow link', () => {
  /** What an app makes of reads that come 300 ms apart. */
  const received = async (...reads: ReadonlyArray<string>) => {
    const clock = fakeClock()
    let holder: App.Holder | undefined
    const running = App.run(withMouse)({
      ...{ capabilities: xterm, clock, isTerminal: true, hasInput: true, size: () => ({ rows: 5, cols: 40 }) },
      write: (_, written) => (queueMicrotask(written), true),
      watch: () => () => undefined,
      hold: (given) => ((holder = given), () => undefined),
    })()
    for (const read of [...reads, '\r', '\x1b[?62c']) {
      holder?.read(Buffer.from(read))
      clock.advance(read === '\x1b[?62c' ? 0 : 300)
      await setImmediate()
    }
    return running
  }

  const splits = (text: string) => Array.from(text.slice(1), (_, at) => [text.slice(0, at + 1), text.slice(at + 1)])

  test.each(splits('\x1b[1;1R\x1b[?62c'))('a reply that is split into %j and %j is no key', async (...reads) =>
    expect(await received(...reads)).toEqual(E.right('')),
  )

  test.each(splits('\x1b[<0;1;1M\x1b[<0;2;2M').slice(1))('nor are reports: %j and %j', async (...reads) =>
    expect(await received('\x1b[?62c', ...reads)).toEqual(E.right('(click)(click)')),
  )

  test('the rest of a report is no typing, even if its ESC was taken for Escape', async () =>
    expect(await received('\x1b[?62c', '\x1b', '[<0;1;1M')).toEqual(E.right('Escape(click)')))

  test('nor is a paste', async () =>
    expect(await received('\x1b[?62c', '\x1b', '[200~a\rb\x1b[201~')).toEqual(E.right('Escapea\rb')))

  test('Escape and a bracket can still be typed', async () =>
    expect(await received('\x1b[?62c', '\x1b', '[', '<')).toEqual(E.right('Escape[<')))
})

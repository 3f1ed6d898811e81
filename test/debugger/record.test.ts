import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import * as App from 'screen-algebra/App'
import * as C from 'screen-algebra/Curses'
import * as History from 'screen-algebra/History'
import { chord, typed } from 'screen-algebra/Input'
import { openRecording, runApp, runCurses, runProgram, type TimeTravel } from 'screen-algebra/node'
import * as Recording from 'screen-algebra/Recording'
import * as W from 'screen-algebra/Window'
import { describe, expect, test, vi } from 'vitest'
import { expectRestored, remote } from '../interpreter/support.js'
import { scratch } from '../node/pty.js'
import { blameAt, must } from '../support/histories.js'

const folder = scratch()

const Token = new t.Type<bigint, string>(
  'Token',
  (value) => typeof value === 'bigint',
  (value, context) => (typeof value === 'string' ? t.success(BigInt(value)) : t.failure(value, context)),
  String,
)
const Message = t.type({ _tag: t.literal('Granted'), token: Token })
type Message = t.TypeOf<typeof Message>

const login = (
  request = () => Promise.resolve<Message>({ _tag: 'Granted', token: 31337n }),
): App.App<string, Message> => ({
  init: [''],
  update: (message, password) => {
    if (message._tag === 'Granted') return [message.token === 31337n ? 'ok' : '', App.quit]
    if (message._tag !== 'Key' && message._tag !== 'Paste') return [password]
    if (chord(message) === '!') throw new Error('bang')
    return chord(message) === 'Enter' ? [password, App.perform(request)] : [password + typed(message)]
  },
  view: (password) => W.addstr(password === 'ok' ? 'welcome' : `pw: ${'*'.repeat(password.length)}.`),
})

/** Types a password, resizes, pastes, and presses a last key. */
const logIn = async (options: TimeTravel<Message>, last = '\r') => {
  const terminal = remote()
  const running = runApp(login(), { ...terminal.streams, ...options })()
  await terminal.shows('pw: .')
  terminal.streams.input.write('§')
  await terminal.shows('pw: *.')
  terminal.resize(4, 30)
  terminal.streams.input.write('\x1b[200~hunter2\x1b[201~')
  await terminal.shows('pw: ********.')
  terminal.streams.input.write(last)
  return running
}

const opened = async (path: string) => must(await openRecording(path)())

describe('an app', () => {
  test('is recorded with no keys or payloads, and its messages are blamed by their tags', async () => {
    const record = join(folder, 'quiet')
    expect(await logIn({ record })).toEqual(E.right('ok'))
    expect(readFileSync(record, 'utf8')).not.toMatch(/§|hunter2|31337|messages/)
    const recording = await opened(record)
    const { history } = recording
    expect(recording.warning).toBeUndefined()
    expect([blameAt(history, 0, 0, 1), blameAt(history, 0, 4, 1)]).toEqual(['0: Resize 5x20', '1: Key'])
    expect(blameAt(history, 0, 0)).toMatch(/Granted$/)
    expect(Recording.replay(login(), Message)(recording)).toMatchObject({ left: { _tag: 'Unreadable', frame: 0 } })
  })

  test('replays from its messages with no effects, and changed code reports the first frame that differs', async () => {
    const to = join(folder, 'full')
    await logIn({ record: { to, messages: Message } })
    const recording = await opened(to)
    const request = vi.fn()
    expect(blameAt(recording.history, 0, 4, 1)).toBe('1: Key §')
    expect([Recording.replay(login(request), Message)(recording), request.mock.calls]).toEqual([E.right('ok'), []])
    const leaky = { ...login(), view: (password: string) => W.addstr(`pw: ${password}.`) }
    expect(Recording.replay(leaky, Message)(recording)).toMatchObject({
      left: {
        _tag: 'Differs',
        frame: 1,
        message:
          'frame 1 differs, after Key § (- recorded, + replayed):\n- 0 |pw: *.              |\n+ 0 |pw: §.              |\n         ^ column 4',
      },
    })
    const bold = {
      ...login(),
      view: (...args: Parameters<ReturnType<typeof login>['view']>) =>
        W.sequence(W.attrset({ bold: true }), login().view(...args) as W.Transition),
    }
    expect(O.toUndefined(O.getLeft(Recording.replay(bold, Message)(recording)))?.message).toMatch(
      /\n {5}\^ column 0 is bold, not plain$/,
    )
    const refused = O.toUndefined(O.getLeft(Recording.replay<string, Message>(login(), t.never)(recording)))
    expect(refused?.message).toContain('the codec refuses the message {"_tag":"Granted","token":"31337"}')
  })

  test('that crashed crashes again in its replay, until it is mended', async () => {
    const to = join(folder, 'crash')
    expect(await logIn({ record: { to, messages: Message } }, '!')).toMatchObject({ left: { _tag: 'Crashed' } })
    const recording = await opened(to)
    const frame = History.size(recording.history)
    expect(Recording.replay(login(), Message)(recording)).toMatchObject({ left: { _tag: 'Crashed', frame } })
    const mended: ReturnType<typeof login> = {
      ...login(),
      update: (message, model) => ('key' in message && message.key === '!' ? [model] : login().update(message, model)),
    }
    expect(Recording.replay(mended, Message)(recording)).toEqual(E.right('§hunter2'))
  })

  const fail = (reason: string) => () => {
    throw new Error(reason)
  }
  test.for<readonly [string, App.RecordOptions<Message>]>([
    ['disk is full', { to: { write: fail('disk is full') } }],
    ['codec threw', { to: { write: () => undefined }, messages: { encode: fail('codec threw') } }],
  ])('goes on when the %s', async ([reason, record]) => {
    const onError = vi.fn()
    expect(await logIn({ record: { ...record, onError } })).toEqual(E.right('ok'))
    expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining(reason) as unknown }]])
  })

  test('does not start if its path is wrong', async () => {
    const terminal = remote()
    const result = await runApp(login(), { ...terminal.streams, record: join(folder, 'no/where') })()
    expect([result, terminal.writes]).toMatchObject([{ left: { _tag: 'CannotRecord' } }, []])
  })

  test('lends its terminal to the debugger at a key, which it never sees, and gets it back', async () => {
    const terminal = remote({ rows: 8, cols: 70 })
    const running = runApp(login(), { ...terminal.streams, debug: true })()
    const send = async (bytes: string, shown: string) => {
      terminal.streams.input.write(bytes)
      await terminal.shows(shown)
    }
    await send('', 'pw: .')
    await send('a', 'pw: *.')
    await send('\x1b[24~', 'frame 1/1')
    await send('\x1b[D', 'pw: .')
    await send('\x1b[24~', 'pw: *.')
    await send('b', 'pw: **.')
    expect(terminal.lines().join('')).toBe('pw: **.')
    terminal.streams.input.write('\r')
    expect(await running).toEqual(E.right('ok'))
    expectRestored(terminal.terminal, terminal.writes.join(''))
  })
})

const typing = C.sequence(C.addstr('a'), C.refresh(), C.addstr('b'), C.refresh())

test('a program is recorded at each refresh, from 0 even on a screen that was used', async () => {
  const record = join(folder, 'program')
  const { screen } = C.run(typing)(must(C.initscr(1, 9)))
  await runProgram(typing, { output: new PassThrough(), screen, record })()
  const { history } = await opened(record)
  expect([History.size(history), blameAt(history, 0, 2), blameAt(history, 0, 3)]).toEqual([
    2,
    '0: addstr("a")',
    '1: addstr("b")',
  ])
})

test('ported code is recorded without its keys', async () => {
  const record = join(folder, 'ported')
  const terminal = remote()
  terminal.streams.input.write('§')
  await runCurses(
    async (curses) => {
      curses.run(typing)
      await curses.get_wch()
      curses.run(C.sequence(C.addstr('c'), C.refresh()))
    },
    { ...terminal.streams, record },
  )()
  const { history } = await opened(record)
  expect(blameAt(history, 0, 2)).toBe(`${History.range(history).last}: addstr("c")`)
  expect(readFileSync(record, 'utf8')).not.toContain('§')
})

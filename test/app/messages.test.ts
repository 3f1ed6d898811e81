import { PassThrough } from 'node:stream'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as App from 'screen-algebra/App'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import { main, runApp } from 'screen-algebra/node'
import * as Recording from 'screen-algebra/Recording'
import * as Style from 'screen-algebra/Style'
import { drive } from 'screen-algebra/testing'
import * as Text from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'
import { expect, onTestFinished, test, vi } from 'vitest'

test('embedded apps with scopes of their own do not cancel each other', () => {
  const scoped = (scope: string) => (command: App.Command<number>) =>
    App.scopeCommand(scope)(App.mapCommand((n: number) => `${scope}${n}`)(command))
  const app: App.App<string, string> = {
    init: [
      '',
      ...['a', 'b', 'c'].map((scope) => scoped(scope)(App.after(5, 1, 'timer'))),
      scoped('c')(App.cancel('timer')),
    ],
    update: (message, text) => [typeof message === 'string' ? text + message : text],
    view: () => W.sequence(),
  }
  expect(drive(app).advance(9).model).toBe('a1b1')
})

test.each([{ _tag: 'Resize', by: 2 }, { _tag: 'Resize', rows: 1, cols: 2 }, { _tag: 'Key', id: 7 }, { _tag: 'Paste' }])(
  'the message %j is not taken for an event, and replays',
  async (message) => {
    const app: App.App<number, object> = {
      init: [0, App.after(1, message)],
      update: (received, own) => [own + Number(!App.isEvent(received))],
      view: (own) => W.addText(`${own}`),
    }
    expect(Frame.size(drive(app).advance(20).frame)).toEqual({ rows: 24, cols: 80 })
    let file = ''
    await runApp(app, {
      output: new PassThrough(),
      record: { to: { write: (line) => void (file += line) }, messages: true },
    })()
    expect(E.flatMap(Recording.decode(file), Recording.replay(app))).toEqual(E.right(1))
  },
)

test('an app that is written in place knows its events', async () => {
  const output = new PassThrough()
  const running = runApp({ init: [''], update: (event) => [event._tag], view: (tag) => W.addText(tag) }, { output })
  expect(await running()).toEqual(E.right('Resize'))
})

test.each([new Error('no disk'), 'no disk', { _tag: 'Mine', message: 'no disk' }])(
  'main reports %o',
  async (failure) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => undefined)
    onTestFinished(() => {
      error.mockRestore()
      process.exitCode = undefined
    })
    await main(TE.left(failure))
    expect([error.mock.calls, process.exitCode]).toEqual([[['no disk']], 1])
  },
)

test('a string is a text, a colour may be short, and programs have bindTo and let', () => {
  expect([Text.toString('hi'), Style.toHex('#f80')]).toEqual(['hi', '#ff8800'])
  const program = pipe(
    C.getmaxyx(C.stdscr),
    C.bindTo('size'),
    C.let('area', ({ size }) => size.y * size.x),
  )
  expect(E.flatMap(C.initscr(2, 3), (screen) => C.run(program)(screen).result)).toMatchObject(E.right({ area: 6 }))
})

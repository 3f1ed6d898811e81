import * as E from 'fp-ts/lib/Either.js'
import * as T from 'fp-ts/lib/Task.js'
import * as App from 'screen-algebra/App'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as Input from 'screen-algebra/Input'
import { assertScreen, drive } from 'screen-algebra/testing'
import * as W from 'screen-algebra/Window'
import { describe, expect, test, vi } from 'vitest'

type Log = ReadonlyArray<string>

/** Logs its own messages, and answers each key with the commands given for it. */
const logger = (
  keys: Record<string, ReadonlyArray<App.Command<string>>>,
  rest: Partial<App.App<Log, string>> = {},
): App.App<Log, string> => ({
  init: [[]],
  update: (message, log) =>
    typeof message === 'string'
      ? [[...log, message]]
      : [log, ...((message._tag === 'Key' ? keys[Input.chord(message)] : undefined) ?? [])],
  view: (log) => W.addLines(log),
  ...rest,
})

describe('commands', () => {
  test("a task's result comes back as a message", async () => {
    const app = logger({ a: [App.mapCommand((n: number) => `got ${n}`)(App.perform(T.of(42)))] })
    expect((await drive(app).press('a').settle()).model).toEqual(['got 42'])
  })

  test('timers fire in order, and not before their time', () => {
    const driver = drive(logger({}, { init: [[], App.after(30, 'late'), App.after(10, 'early')] }))
    expect([9, 1, 20].map((ms) => driver.advance(ms).model)).toEqual([[], ['early'], ['early', 'late']])
  })

  test('a key debounces, and cancels', () => {
    const driver = drive(logger({ a: [App.after(100, 'saved', 'save')], c: [App.cancel('save')] }))
    expect(driver.press('a').advance(99).press('a').advance(99).model).toEqual([])
    expect(driver.advance(1).press('a c').advance(500).model).toEqual(['saved'])
  })

  test('quitting cancels tasks, timers and subscriptions', async () => {
    const [aborted, stopped] = [vi.fn(), vi.fn()]
    const job = (signal: AbortSignal) =>
      new Promise<string>((_, reject) =>
        signal.addEventListener('abort', () => {
          aborted()
          reject(new Error('aborted'))
        }),
      )
    const app = logger(
      { a: [App.perform(job), App.after(5, 'late')], q: [App.quit] },
      { subscriptions: () => ({ feed: App.listen(() => stopped) }) },
    )
    const driver = await drive(app).press('a q').advance(10).settle()
    expect([driver.result, aborted.mock.calls.length, stopped.mock.calls.length]).toEqual([E.right([]), 1, 1])
  })

  test('a task that rejects ends the run', async () => {
    const driver = drive(logger({ a: [App.perform(() => Promise.reject(new Error('no disk')))] })).press('a')
    await expect(driver.settle()).rejects.toThrow('the app crashed: no disk')
  })

  test('Ctrl-C interrupts, unless the app captures it', () => {
    const keys = { 'Ctrl+c': [App.beep] }
    expect(drive(logger(keys)).press('Ctrl+c').result).toMatchObject(E.left({ _tag: 'Interrupted' }))
    const driver = drive(logger(keys, { modes: () => ({ captures: ['Ctrl+c'] }) })).press('Ctrl+c')
    expect([driver.result, driver.bells]).toEqual([undefined, 1])
  })
})

describe('subscriptions', () => {
  test('run while the model asks, with the newest function', () => {
    const subscriptions = (log: Log) => ({ tick: log.length < 3 && App.every(10, (time) => `${log.length}@${time}`) })
    expect(drive(logger({}, { subscriptions })).advance(100).model).toEqual(['0@10', '1@20', '2@30'])
  })

  test('start again when the interval changes', () => {
    const subscriptions = (log: Log) => ({ tick: App.every(10 * (log.length + 1), String) })
    expect(drive(logger({}, { subscriptions })).advance(60).model).toEqual(['10', '30', '60'])
  })

  test('start once, may send at once, and are not heard after they stop', () => {
    const senders: Array<(message: string) => void> = []
    const feed = App.listen<string>((send) => {
      senders.push(send)
      send('a')
      return () => send('while stopping')
    })
    const loud = App.mapSubscription((text: string) => text.toUpperCase())(feed)
    const driver = drive(logger({}, { subscriptions: (log) => ({ feed: log.length < 2 && loud }) }))
    for (const text of ['b', 'c']) senders[0]?.(text)
    expect([driver.model, senders.length]).toEqual([['A', 'B'], 1])
  })
})

describe('frames', () => {
  test('messages that arrive together make one, and an idle app makes none', () => {
    const driver = drive(logger({ a: [App.after(5, 'x'), App.after(5, 'y')] }))
    expect([driver.frames, driver.send('a', 'b', 'c').frames, driver.advance(1e9).frames]).toEqual([1, 2, 2])
    expect(driver.press('a').advance(5).frames).toBe(4)
  })

  const shown = (view: App.View, modes: App.Modes = {}) =>
    App.picture(logger({}, { view: () => view, modes: () => modes }))({ model: [], size: { rows: 2, cols: 40 } })

  test('a view that runs out of room shows what it drew', () => {
    const { frame, fault } = shown(W.sequence(W.addstr('hi'), W.move(5, 0), W.addstr('lost')))
    assertScreen(frame, ['hi'])
    expect(fault?._tag).toBe('OutOfBounds')
    assertScreen(shown(C.addstr('x'.repeat(99))).frame, ['x'.repeat(40), 'x'.repeat(40)])
  })

  test('a mistake is shown on the last row, and fails a test', () => {
    const view = W.sequence(W.addstr('hi'), W.addstr('x', { fg: '#nope' }))
    assertScreen(shown(view).frame, ['hi', 'view: a style cannot have fg: "#nope"'])
    expect(() => drive(logger({}, { view: () => view }))).toThrow('the view is invalid: a style cannot have fg')
  })

  test('a curses view needs no last refresh, and stdscr does not hide its windows', () => {
    const view = C.gen(function* () {
      const win = yield* C.newwin(1, 5, 1, 2)
      yield* C.sequence(C.waddstr(win, 'win'), C.wnoutrefresh(win), C.addstr('top'))
    })
    assertScreen(shown(view).frame, ['top', '  win'])
  })

  test('the cursor is hidden unless it is asked for', () =>
    expect(
      [shown(W.move(1, 1)), shown(C.move(1, 1)), shown(W.move(1, 1), { cursor: 'bar' }), shown(C.curs_set(1))].map(
        ({ frame }) => Frame.cursor(frame).visibility,
      ),
    ).toEqual(['hidden', 'hidden', 'normal', 'normal']))

  test('an absurd size is cut to one that a screen can have', () => {
    const driver = drive(logger({}))
    expect(Frame.size(driver.resize({ rows: NaN, cols: 1e9 }).frame)).toEqual({ rows: 1, cols: 32_767 })
  })
})

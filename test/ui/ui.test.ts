import { PassThrough } from 'node:stream'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import * as App from 'screen-algebra/App'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import { runApp } from 'screen-algebra/node'
import * as Recording from 'screen-algebra/Recording'
import { drive, explore } from 'screen-algebra/testing'
import * as Ui from 'screen-algebra/Ui'
import * as Widget from 'screen-algebra/Widget'
import * as W from 'screen-algebra/Window'
import { describe, expect, test } from 'vitest'
import { remote } from '../interpreter/support.js'
import { shown } from './support.js'

const fill = (letter: string) => Ui.draw(() => W.bkgd(letter))

describe('layout', () => {
  test.for<[string, Ui.Ui, ReadonlyArray<string>]>([
    ['weights', Ui.row([fill('a'), Ui.width({ weight: 2 })(fill('b')), 'xyz']), ['aaabbbbbbxyz']],
    ['bounds', Ui.row([Ui.width({ max: 2 })(fill('a')), fill('b'), Ui.width({ min: 7 })(fill('c'))]), ['aabbbccccccc']],
    [
      'gaps, but none for what is left out',
      Ui.row(['a', false, Ui.empty, 'b'], { gap: 2, justify: 'end' }),
      ['        a  b'],
    ],
    ['the longest text gives way', Ui.row(['one two three four', '|', 'end']), ['one two |end', 'three', 'four']],
    ['aligned text', Ui.text('a bb ccc dddd', { align: 'end' }), ['    a bb ccc', '        dddd']],
    ['cut text', Ui.text('漢字'.repeat(5), { wrap: false }), ['漢字漢字漢…']],
    ['a footer outlives a long text', Ui.column(['1\n2\n3\n4', 'footer']), ['1', '2…', 'footer']],
    [
      'a layer hides only where it is',
      Ui.layers([fill('.'), Ui.center('a b')]),
      ['............', '....a b.....', '............'],
    ],
    ['a program', Ui.row(['>', Ui.draw(() => C.mvaddstr(0, 2, 'C'))]), ['>  C']],
    [
      'a rule in a thick panel',
      Ui.panel('hi', { border: 'thick' })(Ui.column(['a', Ui.rule('light'), 'b'])),
      ['┏━ hi ━━━━━┓', '┃a         ┃', '┠──────────┨', '┃b         ┃', '┗━━━━━━━━━━┛'],
    ],
  ])('%s', ([, ui, rows]) => expect(shown(ui, rows.length, 12).rows()).toEqual(rows))

  test('a style lies under text, blanks and borders', () => {
    const { frame } = shown(Ui.styled({ bg: 4 })(Ui.panel('t')(Ui.column(['a', Widget.progress(0.5)]))), 5, 12)
    expect(new Set(Frame.toCells(frame).flatMap((row) => row.map(({ style }) => style.bg)))).toEqual(new Set([4]))
  })

  test('a wrong style is reported, and so are two widgets of one name', () => {
    expect(() => shown([{ text: 'a', style: { fg: 999 } }], 2, 40)).toThrow('fg: 999')
    expect(() => shown(Ui.row([Widget.input('a'), Widget.editor('a')]), 2, 40)).toThrow('two widgets are named "a"')
    expect(
      shown(Ui.row(['x', 'y'].map((name) => Ui.scope(name)(Widget.input('a')))), 1, 4)
        .type('1\t2')
        .rows(),
    ).toEqual(['1 2'])
  })
})

describe('focus and keys', () => {
  const fields = Ui.column([Widget.input('a'), Widget.input('__proto__')])

  test('the focus goes into a dialog, and back to where it was', () => {
    const dialog = Widget.dialog('ask', { body: 'Sure?', buttons: { Yes: 'yes', No: 'no' } })
    const page = Ui.keys([Ui.key('F2', 'ask', 'ask')])(fields)
    const driver = shown((sent) => Ui.layers([page, sent.at(-1) === 'ask' && dialog]), 9, 30)
    expect(driver.press('Tab F2 Right').outline.focus).toBe('ask/No')
    expect([driver.press('Enter').outline.focus, driver.sent()]).toEqual(['__proto__', ['ask', 'no']])
  })

  test('a widget of another kind under the same name starts afresh', () =>
    expect(
      shown(
        (sent) => (sent.length > 0 ? Widget.list('a', { rows: [1] }) : Widget.input('a', { onChange: String })),
        1,
        9,
      )
        .type('x')
        .rows(),
    ).toEqual(['❯ 1']))

  test('the help follows the focus, and leaves out what would be typed', () => {
    const keys = Ui.keys([Ui.key('q', 'quit', 0), Ui.key('Ctrl+s', 'save', 1)])
    const driver = shown(
      keys(Ui.column([Widget.input('a'), Widget.button('OK', { onPress: 2 }), Widget.help()])),
      3,
      60,
    )
    expect(driver.rows()[2]).toBe(' Ctrl+s save  Tab next')
    expect(driver.press('q Tab q').rows()).toEqual(['q', '▸ OK ◂', ' Enter press  q quit  Ctrl+s save  Tab next'])
    expect(driver.sent()).toEqual([0])
  })

  test('binding Ctrl+c takes it from the terminal, and a misspelt chord does not compile', () => {
    // @ts-expect-error -- it is Ctrl+c
    Ui.key('ctrl+c', '', 0)
    // @ts-expect-error -- it is Escape
    Ui.key('Esc', '', 0)
    expect(
      shown(Ui.keys([Ui.key('Ctrl+c', 'copy', 'copy')])('text'), 1, 9)
        .press('Ctrl+c')
        .sent(),
    ).toEqual(['copy'])
  })

  test('focus and selection show with no colour and in ASCII', async () => {
    const { streams, shows, cells } = remote({ env: { NO_COLOR: '1', LANG: 'C', TERM: 'xterm-unknown' } })
    const view = () => Ui.row(['a', 'b'].map((name) => Ui.panel(name)(Widget.list(name, { rows: ['x'] }))))
    const running = runApp(Ui.app({ init: [null], update: () => [null], view }), streams)()
    await shows('+- a -----+- b ----+\n|> x      |> x     |')
    expect([0, 1].flatMap((y) => [3, 13].map((x) => cells()[y]?.[x]?.style.reverse))).toEqual([
      true,
      undefined,
      true,
      undefined,
    ])
    streams.input.write('\x03')
    await running
  })
})

describe('a Ui app is an ordinary one', () => {
  const app = Ui.app<number, number>({
    init: [0],
    update: (n) => (n > 0 ? [n, App.after(200, -n)] : [n, App.quit]),
    view: (n) => Ui.column([Widget.button('Go', { onPress: 7 }), n > 0 && Widget.spinner('wait')]),
    inline: true,
  })

  test.each([true, t.number])('that replays, spinner and all, with messages: %s', async (messages) => {
    let file = ''
    const record = { to: { write: (line: string) => void (file += line) }, messages }
    await runApp(app, { input: new PassThrough().end('\r'), output: new PassThrough(), record })()
    const replayed = E.flatMap(Recording.decode(file), Recording.replay(app, messages === true ? undefined : t.number))
    expect(file).toContain('Ui.tick')
    expect(replayed).toMatchObject(E.right({ model: -7 }))
  })

  test('whose driver keeps its history', () => {
    const { history, frame } = drive(app).click('Go')
    expect(O.toUndefined(History.present(history))?.frame.toString()).toBe(frame.toString())
    expect(History.size(history)).toBe(3)
  })

  test('that takes clicks below the prompt', async () => {
    const { streams, write, shows } = remote()
    await write('\r\n\r\n')
    const running = runApp(app, streams)()
    await shows('Go')
    streams.input.write('\x1b[<0;2;3M')
    expect(await running).toMatchObject(E.right({ model: -7 }))
  })

  test('whose keymaps tell `explore` what to press', () => {
    const fragile = Ui.app<number, 1>({
      init: [0],
      update: (_, n) => [n + 1],
      view: (n) => (n > 1 ? expect.fail('broken') : Ui.keys([Ui.key(n === 0 ? 'Ctrl+Alt+F9' : 'Meta+z', '', 1)])('')),
    })
    expect(O.toUndefined(explore(fragile, { seed: 1 }))?.actions).toMatchObject([{ key: 'F9' }, { key: 'z' }])
  })
})

test('a spinner does not keep an app running where nobody can answer', async () => {
  const app = Ui.app({ init: [null], update: () => [null], view: () => Widget.spinner('s'), inline: true })
  expect(E.isRight(await runApp(app, { input: null, output: new PassThrough() })())).toBe(true)
})

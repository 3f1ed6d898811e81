import * as t from 'io-ts'
import * as Ui from 'screen-algebra/Ui'
import * as Widget from 'screen-algebra/Widget'
import { describe, expect, expectTypeOf, test } from 'vitest'
import { shown } from '../ui/support.js'

const numbered = (length: number) => Array.from({ length }, (_, n) => `row ${n}`)

describe('an input', () => {
  test.each([
    ['Ctrl+w', 'one two-three |'],
    ['Ctrl+w Ctrl+w Ctrl+y Ctrl+y', 'one two-three two-three |'],
    ['Alt+b Alt+Backspace', 'one two-|four'],
    ['Ctrl+a Alt+f Alt+d', 'one|-three four'],
    ['Ctrl+t', 'one two-three foru|'],
    ['x y Space z Ctrl+_', 'one two-three fourxy |'],
  ])('%s gives %j', (keys, text) =>
    expect(
      shown(Widget.input('a', { initial: 'one two-three four' }), 1, 40)
        .press(keys)
        .type('|')
        .rows(),
    ).toEqual([text]),
  )

  test('scrolls to its caret, and a click puts that', () => {
    const driver = shown(Widget.input('a', { initial: 'ab漢字cdef' }), 1, 7)
    expect([driver.rows(), driver.caret()]).toEqual([['字cdef'], [0, 6]])
    expect(driver.click('d').type('|').rows()).toEqual(['字c|def'])
  })

  test('keeps a paste on one line, and does not send it', () => {
    const driver = shown(Widget.input('a', { onSubmit: String }), 1, 20).send({ _tag: 'Paste', text: 'a\r\nb\x1b\r' })
    expect([driver.rows(), driver.sent(), driver.press('Enter').sent()]).toEqual([['a b␛'], [], ['a b\x1b']])
  })

  test('shows what the model makes of its text, with the caret in place', () => {
    const upper = (sent: ReadonlyArray<unknown>) =>
      Widget.input('a', {
        value: (sent.at(-1) as string | undefined) ?? '',
        onChange: (text) => text.toUpperCase().replace(/\d/g, ''),
      })
    expect(shown(upper, 1, 9).press('a c Left 1 b').rows()).toEqual(['ABC'])
  })

  test('masks, and has a placeholder', () => {
    const driver = shown(Widget.input('a', { mask: true, placeholder: 'secret' }), 1, 9)
    expect([driver.rows(), driver.type('e\u0301字').rows(), driver.modes.secret]).toEqual([['secret'], ['••'], true])
  })
})

test('an editor wraps, and goes up and down by the rows that show', () => {
  const driver = shown(Widget.editor('a', { initial: 'one two three\r\n\r\nlast line' }), 2, 9)
  expect(driver.rows()).toEqual(['one two', 'three'])
  expect([driver.press('Right Right Down Down Down').rows(), driver.caret()]).toEqual([
    ['', 'last'],
    [1, 2],
  ])
})

describe('a list', () => {
  const rows = ['Apple', 'Fig', 'Pear', 'Pineapple']

  test('tells of the row that its filter leaves selected, by its own index', () => {
    const driver = shown(Widget.list('a', { rows, filter: true, onSelect: (_, index) => index }), 3, 14).type('pi')
    expect([driver.rows(), driver.sent()]).toEqual([
      ['/ pi', '❯ Pineapple', ''],
      [0, 3],
    ])
    expect(driver.type('z').rows()[1]).toBe('  no match')
  })

  test('keeps ticks that a filter hides', () =>
    expect(
      shown(Widget.list('a', { rows, filter: true, onCheck: (all) => all }), 4, 20)
        .press('Down Space a p Ctrl+a')
        .sent(),
    ).toEqual([[1], [0, 1, 3]]))

  test('scrolls by the wheel and by its scrollbar, and a second click activates', () => {
    const driver = shown(Widget.list('a', { rows: numbered(100), onActivate: String }), 3, 12)
    expect(driver.wheel('a', 2).rows()).toEqual(['❯ row 6', '  row 7', '  row 8'])
    expect(driver.drag({ y: 0, x: 11 }, { y: 50, x: 0 }).rows()).toEqual(['❯ row 97', '  row 98', '  row 99'])
    expect([driver.click('row 99').sent(), driver.click('row 99').sent()]).toEqual([[], ['row 99']])
  })
})

test('a table sorts by a click or a key, and the selection stays on its row', () => {
  const columns: ReadonlyArray<Widget.Column<string>> = [
    { title: 'Name', cell: String },
    { title: 'N', cell: ({ length }) => 10 - length * 3 },
  ]
  const driver = shown(Widget.table('a', { rows: ['v10', 'v9', 'w'], columns }), 4, 20)
  expect(driver.rows()).toEqual(['  Name  N', '❯ v10   1', '  v9    4', '  w     7'])
  expect(driver.click('Name').rows()).toEqual(['  Name ▲  N', '  v9      4', '❯ v10     1', '  w       7'])
  expect(driver.press('s s s').rows()).toEqual(['  Name  N ▼', '  w       7', '  v9      4', '❯ v10     1'])
})

test('a tree opens and closes, and tells the path', () => {
  const children = (node: string) => (node.length < 3 ? [`${node}a`, `${node}b`] : undefined)
  const driver = shown(
    Widget.tree('t', { roots: ['x', 'y'], children, label: String, onActivate: (_, path) => path }),
    6,
    20,
  )
  expect(driver.press('Right Right Down Enter Down Down Enter').rows()).toEqual([
    '  ▾ x',
    '    ▸ xa',
    '    ▾ xb',
    '        xba',
    '❯       xbb',
    '  ▸ y',
  ])
  expect([driver.sent(), driver.press('Left Left Left Left').rows().slice(0, 2)]).toEqual([
    [[0, 1, 1]],
    ['❯ ▸ x', '  ▸ y'],
  ])
})

describe('a viewport', () => {
  test('follows a growing log until the user scrolls away, and again from the end', () => {
    const driver = shown((sent) => Widget.viewport('a', { lines: numbered(5 + sent.length), follow: true }), 2, 9)
    const tops = [driver.send(1).rows(), driver.press('Up').send(1).rows(), driver.press('End').send(1).rows()]
    expect(tops.map(([top]) => top)).toEqual(['row 4', 'row 3', 'row 6'])
  })

  test('searches both ways and sideways, and says when there is nothing', () => {
    const driver = shown(Widget.viewport('a', { lines: ['a', 'Hit 1', 'b', `${'.'.repeat(30)}hit`, 'c'] }), 2, 16)
    expect([driver.type('/hit\n').rows()[0], driver.press('n').rows()[0], driver.press('N').rows()[0]]).toEqual([
      'Hit 1',
      '............hit',
      'Hit 1',
    ])
    expect(driver.type('/zz\n').rows()[1]).toBe('not found: zz')
  })

  test('starts afresh with another id', () =>
    expect(
      shown((sent) => Widget.viewport('a', { lines: numbered(9), id: sent.length }), 1, 9)
        .press('End')
        .send(1)
        .rows(),
    ).toEqual(['row 0']))
})

test('hidden tabs keep their state, and lose it with the tabs', () => {
  const tabs = Widget.tabs('tabs', { tabs: ['One', 'Two'].map((title) => [title, Widget.input('field')]) })
  const driver = shown((sent) => sent.length !== 1 && tabs, 2, 12).press('Tab a Ctrl+PageDown b')
  expect([driver.rows()[1], driver.click('One').rows()[1]]).toEqual(['b', 'a'])
  expect(driver.send(1, 2).rows()[1]).toBe('')
})

describe('a form', () => {
  const fields = {
    name: {},
    age: { codec: t.number },
    kind: { codec: t.keyof({ cat: 0, dog: 0 }) },
    ok: { initial: true },
  }
  const form = Widget.form('f', { fields, onSubmit: (values) => values })

  test('gives a typed value once every codec accepts', () => {
    expectTypeOf<Widget.Values<typeof fields>>().toEqualTypeOf<
      Readonly<{ name: string; age: number; kind: 'cat' | 'dog'; ok: boolean }>
    >()
    const driver = shown(form, 9, 40).click('Submit')
    expect([driver.outline.focus, driver.sent(), driver.rows()[2]]).toEqual(['f/age', [], '      ✗ required'])
    expect(driver.type('4\ndog\n\n').sent()).toEqual([{ name: '', age: 4, kind: 'dog', ok: true }])
  })

  test('scrolls to the field with the focus', () => {
    const driver = shown(form, 1, 20)
    const rows = [0, 1, 2, 3, 4].map(() => driver.press('Tab').rows()[0]?.trim())
    expect(rows).toEqual(['age', 'kind', 'ok    [x]', '▸ Submit ◂', 'name'])
  })
})

test('indicators', () => {
  const driver = shown(
    Ui.column([Widget.spinner('a', { label: 'wait' }), Widget.progress(0.29), Widget.sparkline([0, 4, NaN, 7])]),
    3,
    12,
  )
  expect(driver.advance(80).rows()).toEqual(['⠙ wait', '▆▆▁▁▁▁▁  29%', '▁▅ █'])
})

describe('when the model changes what a widget shows', () => {
  const latest = <A>(messages: ReadonlyArray<unknown>, first: A) =>
    (messages.findLast((message) => Array.isArray(message) && message[0] === 'set') as [string, A] | undefined)?.[1] ??
    first
  const set = (value: unknown) => ['set', value]

  test('the selection and the ticks of a list go with their rows', () => {
    const driver = shown(
      (messages) =>
        Widget.list('l', {
          rows: latest(messages, ['a', 'b', 'c']).map((name) => ({ name })),
          key: ({ name }) => name,
          label: ({ name }) => name,
          onSelect: ({ name }, index) => `${name} at ${index}`,
          onCheck: (indices) => `ticked ${indices.join()}`,
        }),
      3,
      12,
    )
    driver.press('Space').send(set(['c', 'b', 'a']))
    expect(driver.rows()).toEqual(['  [ ] c', '  [ ] b', '❯ [x] a'])
    expect(driver.sent().slice(-2)).toEqual(['a at 2', 'ticked 2'])
    driver.send(set(['c', 'b', 'd']))
    expect(driver.rows()).toEqual(['  [ ] c', '  [ ] b', '❯ [ ] d'])
    expect(driver.sent().slice(-2)).toEqual(['d at 2', 'ticked '])
  })

  test('open and selected nodes go with their keys, and another node in the same place is told of', () => {
    const driver = shown(
      (messages) =>
        Widget.tree('t', {
          roots: latest(messages, ['m']),
          children: (node) => (node.length === 1 ? [`${node}1`] : undefined),
          label: String,
          onSelect: String,
        }),
      3,
      12,
    )
    expect(
      driver
        .press('Right Down')
        .send(set(['a', 'm']))
        .rows(),
    ).toEqual(['  ▸ a', '  ▾ m', '❯     m1'])
    expect(driver.send(set(['a', 'z'])).rows()).toEqual(['  ▸ a', '❯ ▸ z', ''])
    expect(driver.sent().at(-1)).toBe('z')
  })

  test('a tree opens the way to the node that the model selects', () =>
    expect(
      shown(
        Widget.tree('t', { roots: ['a'], children: (node) => [`${node}a`], label: String, selected: [0, 0] }),
        2,
        12,
      ).rows(),
    ).toEqual(['  ▾ a', '❯   ▸ aa']))

  test('undo does not bring one text into another, but reaches past a correction', () => {
    const view = (messages: ReadonlyArray<unknown>) =>
      Widget.editor('e', { value: latest(messages, 'AAA'), onChange: (text) => set(text.toUpperCase()) })
    expect(shown(view, 1, 9).type('x').send(set('BBB')).press('Ctrl+_').type('|').rows()).toEqual(['|BBB'])
    expect(shown(view, 1, 9).type('x').press('Ctrl+_').rows()).toEqual(['AAA'])
  })

  test('a tab keeps the focus when its title changes, and two may have one title', () => {
    const dirty = shown(
      ({ length }) =>
        Widget.tabs('t', { tabs: [[length ? 'Edit *' : 'Edit', Widget.input('i', { onChange: String })]] }),
      2,
      12,
    )
    expect(dirty.press('Tab').type('123').rows()).toEqual([' Edit *', '123'])
    const twins = Widget.tabs('t', { tabs: ['one', 'two'].map((initial) => ['a', Widget.input('i', { initial })]) })
    expect(shown(twins, 2, 12).press('Right').rows()[1]).toBe('two')
  })
})

test('a narrow table cuts no number, and leaves out the columns that have no room', () => {
  const table = Widget.table('t', {
    rows: [7, 12345],
    columns: ['n', 'm', 'k'].map((title) => ({ title, cell: (row: number) => row })),
    sort: { column: 0, descending: true },
  })
  expect(shown(table, 3, 16).rows()).toEqual(['    n ▼      m', '❯ 12345  12345', '      7      7'])
})

test('the branches of a part may send different messages', () => {
  const either = (isButton: boolean) =>
    Ui.panel('x')(isButton ? Widget.button('a', { onPress: 1 }) : Widget.input('i', { onChange: String }))
  expectTypeOf(either(true)).toEqualTypeOf<Ui.Ui<1 | string>>()
  expect(shown(either(true), 3, 9).press('Enter').sent()).toEqual([1])
})

import fc from 'fast-check'
import * as Frame from '../../src/Frame.js'
import * as Input from '../../src/Input.js'
import { drive } from '../../src/testing.js'
import * as Text from '../../src/Text.js'
import * as Ui from '../../src/Ui.js'
import * as Widget from '../../src/Widget.js'
import * as Arbitrary from '../kit/arbitrary.js'
import { law, type Law } from '../kit/law.js'
import { act, always, type Host, hostOf, LARGEST, use, widgetLaws } from '../kit/widget.js'

const strings = fc.array(Arbitrary.string, { maxLength: 20, size: 'max' })

const columns: ReadonlyArray<Widget.Column<string>> = [
  { title: 'text', cell: (row) => row, width: { weight: 1 } },
  { title: '長さ', cell: (row) => row.length },
]

const family = (rows: Widget.Rows<string>): Widget.TreeOptions<string, string> => ({
  roots: rows,
  children: (node) => (node.length % 2 === 0 ? [`${node}a`, `${node}bb`] : undefined),
  label: String,
  onSelect: String,
})

const anyWidget: fc.Arbitrary<Ui.Ui<unknown>> = fc
  .tuple(Arbitrary.string, strings, fc.boolean(), fc.double())
  .chain(([text, rows, flag, number]) =>
    fc.constantFrom<Ui.Ui<unknown>>(
      Widget.input('it', { initial: text, mask: flag, placeholder: rows[0] }),
      Widget.editor('it', { initial: rows.join('\n') }),
      Widget.list('it', { rows, filter: flag || undefined, onCheck: (indices) => indices, onSelect: String }),
      Widget.table('it', { rows, columns, onSelect: String }),
      Widget.tree('it', family(rows)),
      Widget.viewport('it', { lines: rows, follow: flag, onScroll: (offset) => offset }),
      Widget.tabs('it', { tabs: rows.slice(0, 4).map((title) => [title, Widget.input('field')]) }),
      Widget.dialog('it', { title: text, body: Widget.checkbox('box', { label: text }), buttons: { OK: 1, No: 2 } }),
      Widget.form('it', { fields: { a: { label: text }, b: { initial: flag }, c: { mask: true } }, onSubmit: () => 1 }),
      Ui.column([
        Widget.spinner('it', { label: text }),
        Widget.progress(number),
        Widget.sparkline([1, number, 3]),
        Widget.help(),
      ]),
    ),
  )

const host = (ui: Ui.Ui<unknown>): Host =>
  drive(
    hostOf(() => ui),
    LARGEST,
  )

const choosers: ReadonlyArray<(rows: Widget.Rows<string>) => Ui.Ui<unknown>> = [
  (rows) => Widget.list('it', { rows }),
  (rows) => Widget.table('it', { rows, columns }),
  (rows) => Widget.tree('it', family(rows)),
]

/** A string as graphemes, and a caret between them. */
type Plain = readonly [before: ReadonlyArray<string>, after: ReadonlyArray<string>]

const lineStart = (before: Plain[0]): number => before.lastIndexOf('\n') + 1
const lineEnd = (after: Plain[1]): number => (after.includes('\n') ? after.indexOf('\n') : after.length)
const cutAt = ([before, after]: Plain, at: number): Plain => [
  [...before, ...after].slice(0, at),
  [...before, ...after].slice(at),
]

const plainEdits: Readonly<Record<string, (plain: Plain) => Plain>> = {
  Left: (plain) => cutAt(plain, Math.max(0, plain[0].length - 1)),
  Right: (plain) => cutAt(plain, plain[0].length + 1),
  Home: (plain) => cutAt(plain, lineStart(plain[0])),
  End: (plain) => cutAt(plain, plain[0].length + lineEnd(plain[1])),
  Backspace: ([before, after]) => [before.slice(0, -1), after],
  Delete: ([before, after]) => [before, after.slice(1)],
  Enter: ([before, after]) => [[...before, '\n'], after],
  'Ctrl+u': ([before, after]) => [before.slice(0, lineStart(before)), after],
  'Ctrl+k': ([before, after]) => [before, after.slice(lineEnd(after) || 1)],
}

const edits = fc.array(
  fc.constantFrom(...Object.keys(plainEdits), 'a', 'b', ' ', '字', 'e\u0301', '👩\u200d🔬', '🇫🇷', 'कि'),
  {
    maxLength: 40,
    size: 'max',
  },
)

const perform = (driver: Host, edit: string): Host => (edit in plainEdits ? driver.press(edit) : driver.type(edit))

const editing = (): Host => host(Widget.editor('it', { onChange: String }))

const textOf = ({ model }: Host): unknown => model.model.at(-1) ?? ''

export const ourWidgetLaws: ReadonlyArray<Law> = [
  ...widgetLaws(anyWidget),
  law(
    'widget: the selection stays in sight',
    'After any keys, clicks and resizes, a list, a table or a tree shows its selected row.',
    fc.property(fc.constantFrom(...choosers), fc.integer({ min: 1, max: 40 }), use, (make, length, done) =>
      always(
        host(make(Array.from({ length }, (_, index) => `r${index}`))),
        done,
        ({ frame }) => Frame.toCells(frame).filter(([first]) => first?.style.reverse).length === 1,
      ),
    ),
  ),
  law(
    'widget: only rows that show are read',
    'A list, a table, a tree or a viewport of a million rows reads a few screenfuls for each event, unless it sorts or searches.',
    fc.property(
      fc.constantFrom(...choosers, (lines: Widget.Rows<string>) => Widget.viewport('it', { lines })),
      fc.array(fc.constantFrom(...Input.keys('Down Up PageDown End Home Right Enter'))),
      (make, keys) => {
        let reads = 0
        const driver = host(
          make({
            length: 1_000_000,
            at: (index) => {
              reads++
              return `row ${index}`
            },
          }),
        )
        return keys.every((key, pressed) => {
          reads = 0
          driver.send(key)
          return reads <= 20 * (LARGEST.rows + pressed)
        })
      },
    ),
  ),
  law(
    'widget: the editor agrees with a string',
    'Typing, moving and deleting in the editor do what they do to a plain list of graphemes.',
    fc.property(edits, (done) => {
      const plain = done.reduce<Plain>(
        (state, edit) => plainEdits[edit]?.(state) ?? [[...state[0], edit], state[1]],
        [[], []],
      )
      return textOf(done.reduce(perform, editing()).type('|')) === `${plain[0].join('')}|${plain[1].join('')}`
    }),
  ),
  law(
    'widget: undo goes back, and redo forward',
    'Undoing often enough gives the first text, and redoing as often gives the last.',
    fc.property(edits, (done) => {
      const driver = done.reduce(perform, editing())
      const last = textOf(driver)
      return (
        textOf(driver.press('Ctrl+_ '.repeat(done.length))) === '' &&
        textOf(driver.press('Alt+_ '.repeat(done.length))) === last
      )
    }),
  ),
  law(
    'widget: the caret is on its character',
    'In an input, what shows left of the cursor is the end of the text before the caret.',
    fc.property(edits, use, (done, more) => {
      const driver = done
        .filter((edit) => edit !== 'Enter')
        .reduce(perform, host(Widget.input('it', { onChange: String })))
      more.filter((action) => typeof action === 'object' && action._tag === 'Resize').reduce(act, driver)
      const left = Text.toString(Text.truncate(Frame.cursor(driver.frame).x)(driver.lines[0] ?? ''))
      return String(textOf(driver.type('|'))).includes(`${left}|`)
    }),
  ),
  law(
    'widget: text stays text',
    'A control in a row, a line or a field is shown on that row, and moves nothing.',
    fc.property(fc.constantFrom('\n', '\r', '\b', '\x1b[2J', '\0', '\x9b'), fc.nat(3), (control, which) => {
      const rows = [`a${control}b`, 'next']
      const make = [...choosers, (lines: Widget.Rows<string>) => Widget.viewport('it', { lines })][which]
      const { lines } = host(Ui.column([Widget.input('field', { initial: rows[0] }), make?.(rows)]))
      const y = lines.findIndex((line) => line.includes('next'))
      return [lines[0], lines[y - 1]].every((line) => /a\S+b/.test(line ?? ''))
    }),
  ),
]

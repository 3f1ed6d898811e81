import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as App from '../../App.js'
import * as Text from '../../Text.js'
import * as Ui from '../../Ui.js'
import * as Widget from '../../Widget.js'
import * as W from '../../Window.js'
import { branches, type Job, jobs, load, log, notes, resultOf } from './data.js'
import { pad } from './pad.js'

interface Model {
  readonly tab: number
  readonly ticks: number
  readonly dialog: readonly [title: string, body: string] | null
}

type Message = Partial<Model> | 'tick' | 'quit'

const inside = { padding: { left: 1, right: 1 } }

const columns: ReadonlyArray<Widget.Column<Job>> = [
  { title: 'No.', cell: ({ id }) => id },
  { title: 'Job', cell: ({ name }) => name, width: { weight: 1 } },
  { title: 'Where', cell: ({ city }) => city },
  { title: 'Time', cell: ({ seconds }) => seconds },
  { title: 'Result', cell: resultOf },
]

const describe = ({ id, name, city, seconds }: Job): Message => ({
  dialog: [
    `Job ${id}`,
    `${name} ran in ${city} for ${seconds} s. This dialog is modal: keys and clicks reach nothing under it.`,
  ],
})

const dashboard = (ticks: number): Ui.Ui<Message> => {
  const bar = (label: string, offset: number, pace: number): Ui.Ui =>
    Ui.row([Ui.width(7)(label), Widget.progress(((offset + ticks * pace) % 101) / 100)])
  const bars = Ui.column([bar('build', 72, 2), bar('test', 38, 1), bar('deploy', 9, 0.5)])
  return Ui.row([
    Ui.width({ weight: 5 })(
      Ui.panel('A million rows')(Widget.table('jobs', { rows: jobs, columns, onActivate: describe })),
    ),
    Ui.width({ weight: 3 })(
      Ui.column([
        Ui.panel('Load', inside)(Ui.height(3)(Widget.sparkline(load(200 + ticks)))),
        Ui.panel('Progress', inside)(Ui.column([bars, Widget.spinner('busy', { label: 'working' })])),
        Ui.panel('Log')(Widget.viewport('log', { lines: log(40 + (ticks >> 1)), follow: true })),
      ]),
    ),
  ])
}

const fields = {
  name: { label: 'Name', placeholder: 'yours' },
  age: { label: 'Age', codec: t.Int, error: 'a whole number, please', placeholder: 'checked by io-ts' },
  password: { label: 'Password', mask: true },
  news: { label: 'News', initial: true },
}

const welcome = ({ name, age, news }: Widget.Values<typeof fields>): Message => ({
  dialog: ['A typed value', JSON.stringify({ name, age, news }, null, 2)],
})

const editing: Ui.Ui<Message> = Ui.row([
  Ui.panel('Form', inside)(Ui.width({ weight: 1 })(Widget.form('form', { fields, onSubmit: welcome }))),
  Ui.panel('Editor', inside)(Widget.editor('notes', { initial: notes })),
])

const modules =
  'Acs App Capabilities Cell Curses Display Frame History Input Patch Prompt Recording Rect Script Style Text Ui Widget Window'.split(
    ' ',
  )

const choosing: Ui.Ui<Message> = Ui.row([
  Ui.panel('Type to filter, Space to tick')(
    Widget.list('modules', { rows: modules, filter: true, onCheck: () => ({}) }),
  ),
  Ui.panel('An endless tree')(
    Widget.tree('tree', { roots: branches(''), children: branches, label: String, open: [[0], [0, 2]] }),
  ),
])

const bordered = (border: Ui.Border, body: Ui.Part): Ui.Ui => Ui.panel(border, { border })(Ui.center(body))

const layout: Ui.Ui = Ui.column([
  Ui.row([bordered('rounded', 'Borders join where they meet.'), bordered('thick', 'Resize the terminal.')]),
  Ui.row([
    bordered('light', Ui.text('Text wraps between words, and can be centred.', { align: 'center' })),
    Ui.width(22)(bordered('double', '22 columns')),
    Ui.panel('rules')(
      Ui.column([Ui.center('above'), Ui.rule(), Ui.row([Ui.center('left'), Ui.rule(), Ui.center('right')])]),
    ),
  ]),
])

const padViewport: Ui.Ui = Ui.panel('A curses pad of 1,000 rows')(
  Widget.viewport('pad', { lines: E.getOrElse(() => W.empty)(pad) }),
)

const view = ({ tab, ticks, dialog }: Model): Ui.Ui<Message> => {
  const tabs = Widget.tabs('tabs', {
    tabs: [
      ['Dashboard', dashboard(ticks)],
      ['Editing', editing],
      ['Choosing', choosing],
      ['Layout', layout],
      ['Pad', padViewport],
    ],
    selected: tab,
    onSelect: (_, index) => ({ tab: index }),
  })
  const close: Message = { dialog: null }
  return Ui.layers([
    Ui.column([tabs, Ui.row([Widget.help(), Text.styled({ bold: true })('screen-algebra ')])]),
    dialog !== null &&
      Widget.dialog('dialog', { title: dialog[0], body: dialog[1], buttons: { OK: close }, onClose: close }),
  ])
}

export const gallery: App.App<Ui.State<Model>, Message> = Ui.app<Model, Message>({
  init: [{ tab: 0, ticks: 0, dialog: null }],
  update: (message, model) =>
    message === 'quit'
      ? [model, App.quit]
      : [message === 'tick' ? { ...model, ticks: model.ticks + 1 } : { ...model, ...message }],
  view,
  keys: [Ui.key(['q', 'Escape'], 'quit', 'quit')],
  subscriptions: ({ tab }) => ({ play: tab === 0 && App.every(160, () => 'tick') }),
  modes: () => ({ title: 'screen-algebra' }),
})

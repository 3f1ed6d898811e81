// npx tsx examples/git.ts, in any git repository
import { execFile } from 'node:child_process'
import * as App from 'screen-algebra/App'
import { main, runApp } from 'screen-algebra/node'
import * as Text from 'screen-algebra/Text'
import * as Ui from 'screen-algebra/Ui'
import * as Widget from 'screen-algebra/Widget'

export interface Commit {
  readonly hash: string
  readonly date: string
  readonly author: string
  readonly subject: string
}

interface Model {
  readonly commits?: ReadonlyArray<Commit>
  readonly filter: string
  readonly diff?: { readonly hash: string; readonly lines: ReadonlyArray<string> }
  /** The commit that the dialog asks about. */
  readonly asking?: Commit | undefined
  readonly notice: string
}

type Message = Partial<Model> | { readonly show: Commit } | { readonly tag: Commit } | 'search' | 'quit'

const git = (args: ReadonlyArray<string>, done: (output: string) => Partial<Model>): App.Job<Message> => {
  return (signal) =>
    new Promise((resolve) =>
      execFile('git', args, { signal, maxBuffer: 2 ** 29 }, (error, output, complaint) =>
        resolve(error ? { ...done(''), notice: complaint.trim() || error.message } : done(output)),
      ),
    )
}

const commitOf = (line: string): Commit => {
  const [hash = '', date = '', author = '', subject = ''] = line.split('\0')
  return { hash, date, author, subject }
}

const log = git(['log', '--format=%h%x00%as%x00%an%x00%s'], (output) => ({
  commits: output.split('\n').filter(Boolean).map(commitOf),
}))
const show = ({ hash }: Commit) =>
  git(['show', '--color', '--stat', '--patch', hash], (output) => ({ diff: { hash, lines: output.split('\n') } }))
const tag = ({ hash }: Commit) => git(['tag', `seen-${hash}`, hash], () => ({ notice: `Tagged seen-${hash}` }))

const update = (message: Message, model: Model): Ui.Update<Model, Message> => {
  if (message === 'quit') return [model, App.quit]
  if (message === 'search') return [model, Ui.focus('filter')]
  if ('show' in message) return [{ ...model, notice: '' }, App.perform(show(message.show), 'show')]
  if ('tag' in message) return [{ ...model, asking: undefined }, App.perform(tag(message.tag))]
  return [{ ...model, ...message }]
}

const columns: ReadonlyArray<Widget.Column<Commit>> = [
  { title: 'Commit', cell: ({ hash }) => Text.styled({ fg: 172 })(hash) },
  { title: 'Date', cell: ({ date }) => date },
  { title: 'Author', cell: ({ author }) => author, width: { max: 16 } },
  { title: 'Subject', cell: ({ subject }) => subject, width: { weight: 1 } },
]

const view = ({ commits, filter, diff, asking, notice }: Model): Ui.Ui<Message> => {
  const table = Widget.table('commits', {
    rows: commits ?? [],
    columns,
    filter,
    onSelect: (commit) => ({ show: commit }),
    onActivate: (commit) => ({ asking: commit }),
  })
  const search = Widget.input('filter', { value: filter, placeholder: 'Filter', onChange: (filter) => ({ filter }) })
  const lines = { length: diff?.lines.length ?? 0, at: (y: number) => Text.fromAnsi(diff?.lines[y] ?? '') }
  return Ui.layers([
    Ui.column([
      Ui.panel('Commits')(Ui.column([search, table, !commits && Widget.spinner('wait', { label: 'Reading the log' })])),
      Ui.panel(diff?.hash ?? 'Diff')(Widget.viewport('diff', { lines, id: diff?.hash })),
      notice || Widget.help(),
    ]),
    asking &&
      Widget.dialog('Tag', {
        body: `Tag ${asking.hash}, “${asking.subject}”, as seen?`,
        buttons: { Cancel: { asking: undefined }, Tag: { tag: asking } },
        onClose: { asking: undefined },
      }),
  ])
}

export const browser = Ui.app<Model, Message>({
  init: [{ filter: '', notice: '' }, App.perform(log), Ui.focus('commits')],
  update,
  view,
  keys: [Ui.key('/', 'filter', 'search'), Ui.key('q', 'quit', 'quit')],
})

if (process.argv[1] === import.meta.filename) await main(runApp(browser))

// npx tsx examples/progress.ts
import * as App from 'screen-algebra/App'
import { main, runApp } from 'screen-algebra/node'
import * as Text from 'screen-algebra/Text'
import * as Ui from 'screen-algebra/Ui'
import * as Widget from 'screen-algebra/Widget'

interface Download {
  readonly name: string
  readonly pieces: number
  readonly done: number
}

/** The downloads that are not finished. The first few are running. */
type Model = ReadonlyArray<Download>

interface Arrived {
  readonly _tag: 'Arrived'
  readonly name: string
}

const AT_ONCE = 3

/** Stands in for the network. A real one would be `App.perform((signal) => fetch(url, { signal })...)`. */
const fetchPiece = ({ name }: Download): App.Command<Arrived> => App.after(100, { _tag: 'Arrived', name })

const update = (message: Arrived, model: Model): App.Update<Model, Arrived> => {
  const old = model.find(({ name }) => name === message.name)
  if (!old) return [model]
  const download = { ...old, done: old.done + 1 }
  if (download.done < download.pieces) return [model.with(model.indexOf(old), download), fetchPiece(download)]
  const rest = model.filter((other) => other !== old)
  return [
    rest,
    App.print(Text.concat(Text.styled({ fg: 'green' })('done '), download.name)),
    ...(rest.length === 0 ? [App.quit] : rest.slice(AT_ONCE - 1, AT_ONCE).map(fetchPiece)),
  ]
}

const bar = ({ name, pieces, done }: Download): Ui.Ui =>
  Ui.row([Ui.width(12)(name), Ui.width({ max: 35 })(Widget.progress(done / pieces))])

export const progress = (downloads: Model) =>
  Ui.app<Model, Arrived>({
    init: [downloads, ...downloads.slice(0, AT_ONCE).map(fetchPiece)],
    update,
    view: (model) => Ui.column(model.slice(0, AT_ONCE).map(bar)),
    inline: true,
  })

if (process.argv[1] === import.meta.filename) {
  const names = ['fp-ts', 'io-ts', 'fast-check', 'typescript', 'vitest', 'esbuild', 'prettier', 'eslint']
  await main(runApp(progress(names.map((name) => ({ name, pieces: 2 * name.length, done: 0 })))))
}

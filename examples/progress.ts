// npx tsx examples/progress.ts
import * as App from 'screen-algebra/App'
import { ACS_CKBOARD } from 'screen-algebra/Acs'
import { main, runApp } from 'screen-algebra/node'
import * as Rect from 'screen-algebra/Rect'
import * as Text from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'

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

const update = (message: Arrived | App.Event, model: Model): App.Update<Model, Arrived> => {
  const old = message._tag === 'Arrived' ? model.find(({ name }) => name === message.name) : undefined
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

const bar = ({ name, pieces, done }: Download, row: Rect.Rect): W.Transition => {
  const [label, share, track] = Rect.splitCols([12, 5, 30])(row)
  return W.sequence(
    W.within(label)(W.addLines([name])),
    W.within(share)(W.addLines([`${Math.round((100 * done) / pieces)}%`.padStart(4)])),
    W.within(track)(W.hline(Math.round((track.cols * done) / pieces), ACS_CKBOARD)),
  )
}

export const progress = (downloads: Model): App.App<Model, Arrived> => ({
  init: [downloads, ...downloads.slice(0, AT_ONCE).map(fetchPiece)],
  update,
  inline: (model) => Math.min(model.length, AT_ONCE),
  view: (model, { rows, cols }) =>
    W.all(model.slice(0, rows).map((download, y) => bar(download, { y, x: 0, rows: 1, cols }))),
})

if (process.argv[1] === import.meta.filename) {
  const names = ['fp-ts', 'io-ts', 'fast-check', 'typescript', 'vitest', 'esbuild', 'prettier', 'eslint']
  await main(runApp(progress(names.map((name) => ({ name, pieces: 2 * name.length, done: 0 })))))
}

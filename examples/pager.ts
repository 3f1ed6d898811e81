// npx tsx examples/pager.ts FILE, or pipe text into it
import { readFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import * as App from 'screen-algebra/App'
import * as Input from 'screen-algebra/Input'
import { main, runApp } from 'screen-algebra/node'
import * as Rect from 'screen-algebra/Rect'
import * as Text from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'

/** Bytes, and where each line starts. Only the lines on the screen are ever decoded. */
interface Document {
  readonly bytes: Buffer
  readonly starts: ReadonlyArray<number>
}

export const documentOf = (bytes: Buffer): Document => {
  const starts = []
  for (let at = 0; at < bytes.length; at = bytes.indexOf('\n', at) + 1 || bytes.length) starts.push(at)
  return { bytes, starts }
}

/** Far more than a row shows, so that a file with no line breaks is as quick as any other. */
const LONGEST_LINE = 8192

const lineAt = ({ bytes, starts }: Document, index: number): Text.Text => {
  const start = starts[index] ?? bytes.length
  const end = Math.min(starts[index + 1] ?? bytes.length, start + LONGEST_LINE)
  return Text.fromAnsi(bytes.toString('utf8', start, end).replace(/^\ufeff|\r?\n$/g, ''))
}

const find = ({ bytes, starts }: Document, query: string, from: number): number | undefined => {
  const at = bytes.indexOf(query, starts[from] ?? bytes.length)
  return at < 0 ? undefined : starts.findLastIndex((start) => start <= at)
}

interface Model {
  readonly top: number
  readonly page: number
  readonly query: string
  readonly isTyping: boolean
}

export const pager = (name: string, document: Document): App.App<Model> => {
  const { length } = document.starts

  const scroll = (model: Model, by: number): Model => ({
    ...model,
    top: Math.max(0, Math.min(model.top + by, Math.max(model.top, length - model.page))),
  })

  const search = (model: Model, from: number): App.Update<Model> => {
    const top = model.query === '' ? undefined : find(document, model.query, from)
    return top === undefined ? [model, App.beep] : [{ ...model, top }]
  }

  const type = (event: Input.Key | Input.Paste, model: Model): App.Update<Model> => {
    const chord = Input.chord(event)
    if (chord === 'Enter') return search({ ...model, isTyping: false }, model.top)
    if (chord === 'Escape') return [{ ...model, isTyping: false }]
    return [
      { ...model, query: chord === 'Backspace' ? model.query.replace(/.$/su, '') : model.query + Input.typed(event) },
    ]
  }

  const press = (chord: string, model: Model): App.Update<Model> => {
    if (chord === 'q') return [model, App.quit]
    if (chord === '/') return [{ ...model, query: '', isTyping: true }]
    if (chord === 'n') return search(model, model.top + 1)
    const forwards: Record<string, number> = {
      Down: 1,
      j: 1,
      PageDown: model.page,
      Space: model.page,
      End: length,
      G: length,
    }
    const backwards: Record<string, number> = {
      Up: 1,
      k: 1,
      PageUp: model.page,
      b: model.page,
      Home: length,
      g: length,
    }
    return [scroll(model, (forwards[chord] ?? 0) - (backwards[chord] ?? 0))]
  }

  return {
    init: [{ top: 0, page: 1, query: '', isTyping: false }],

    update: (event, model) => {
      if (event._tag === 'Resize') return [{ ...model, page: Math.max(1, event.rows - 1) }]
      if (event._tag === 'Key' || event._tag === 'Paste')
        return model.isTyping ? type(event, model) : press(Input.chord(event), model)
      return [model]
    },

    view: ({ top, query, isTyping }, size) => {
      const [body, footer] = Rect.splitRows([{ weight: 1 }, 1])(Rect.fromSize(size))
      const lines = Array.from({ length: body.rows }, (_, y) => lineAt(document, top + y))
      const status = ` ${name}  line ${Math.min(top + 1, length)} of ${length}  / search, n next, q quit `
      return W.sequence(
        W.within(body)(W.addLines(lines)),
        W.within(footer)(W.addLines([isTyping ? `/${query}` : Text.styled({ reverse: true })(status)])),
      )
    },

    modes: ({ isTyping }) => ({ title: name, cursor: isTyping ? 'default' : undefined }),
  }
}

if (process.argv[1] === import.meta.filename) {
  const [, , file] = process.argv
  try {
    if (file === undefined && process.stdin.isTTY) throw new Error('name a file, or pipe text in')
    const bytes = await (file === undefined ? buffer(process.stdin) : readFile(file))
    await main(runApp(pager(file ?? 'standard input', documentOf(bytes))))
  } catch (error) {
    console.error(`pager: ${(error as Error).message}`)
    process.exitCode = 2
  }
}

// npx tsx examples/pager.ts FILE, or pipe text into it
import { readFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import * as App from 'screen-algebra/App'
import { main, runApp } from 'screen-algebra/node'
import * as Text from 'screen-algebra/Text'
import * as Ui from 'screen-algebra/Ui'
import * as Widget from 'screen-algebra/Widget'

/** Far more than a row shows, so that a file with no line breaks is as quick as any other. */
const LONGEST_LINE = 8192

/** A line is decoded only when the viewport asks for it. */
export const linesOf = (bytes: Buffer): Widget.Rows<Text.Text> => {
  const starts: Array<number> = []
  for (let at = 0; at < bytes.length; at = bytes.indexOf('\n', at) + 1 || bytes.length) starts.push(at)
  const at = (index: number): Text.Text => {
    const start = starts[index] ?? bytes.length
    const end = Math.min(starts[index + 1] ?? bytes.length, start + LONGEST_LINE)
    return Text.fromAnsi(bytes.toString('utf8', start, end).replace(/^\ufeff|\r?\n$/g, ''))
  }
  return { length: starts.length, at }
}

export const pager = (name: string, lines: Widget.Rows<Text.Text>) =>
  Ui.app<null, 'quit'>({
    init: [null],
    update: () => [null, App.quit],
    view: () => Ui.column([Widget.viewport('file', { lines }), Widget.help()]),
    keys: [Ui.key('q', 'quit', 'quit')],
    modes: () => ({ title: name }),
  })

if (process.argv[1] === import.meta.filename) {
  const [, , file] = process.argv
  try {
    if (file === undefined && process.stdin.isTTY) throw new Error('name a file, or pipe text in')
    const bytes = await (file === undefined ? buffer(process.stdin) : readFile(file))
    await main(runApp(pager(file ?? 'standard input', linesOf(bytes))))
  } catch (error) {
    console.error(`pager: ${(error as Error).message}`)
    process.exitCode = 2
  }
}

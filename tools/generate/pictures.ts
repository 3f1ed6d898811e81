import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import * as E from 'fp-ts/lib/Either.js'
import { type App, debuggerOf } from 'screen-algebra/App'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import * as Recording from 'screen-algebra/Recording'
import { drive } from 'screen-algebra/testing'
import * as Ui from 'screen-algebra/Ui'
import { gallery } from '../../src/cli/demo/gallery.js'

const pages = ['docs/tutorial.md', 'docs/ui.md', 'docs/widgets.md']

type Shown = Ui.Ui<unknown> | App<unknown, unknown>

const appOf = (shown: Shown): App<unknown, unknown> =>
  'update' in shown
    ? shown
    : (Ui.app<null, unknown>({ init: [null], update: () => [null], view: () => shown }) as App<unknown, unknown>)

/**
 * A block of the manual that is marked `picture NAME ROWSxCOLS KEYS…` exports a view or an app of that name. It is drawn
 * at that size, after those keys.
 */
const picturesOf = async (page: string): Promise<ReadonlyArray<readonly [string, () => string]>> => {
  const made: Array<readonly [string, () => string]> = []
  let source = ''
  for (const [, marks = '', code = ''] of readFileSync(page, 'utf8').matchAll(/^```ts([^\n]*)\n(.*?)^```/gms)) {
    if (!marks.includes('no-run')) source = marks.includes('continued') ? source + code : code
    const [, name, rows, cols, keys = ''] = /picture (\w+) (\d+)x(\d+)(.*)/.exec(marks) ?? []
    if (name === undefined) continue
    const path = resolve(`build/pictures/${name}.ts`)
    mkdirSync('build/pictures', { recursive: true })
    writeFileSync(path, source)
    const shown = ((await import(path)) as Readonly<Record<string, Shown>>)[name] as Shown
    const size = { rows: Number(rows), cols: Number(cols) }
    made.push([`docs/pictures/${name}.svg`, () => Frame.toSvg(drive(appOf(shown), size).press(keys).frame)])
  }
  return made
}

/** A trace of examples/meter.c, in the debugger. */
const meter = (): string => {
  const opened = Recording.decode(readFileSync('test/fixtures/recording-v1-traced.jsonl'))
  const history = E.isRight(opened) ? opened.right.history : History.empty
  return Frame.toSvg(drive(debuggerOf(history), { rows: 11, cols: 80 }).click({ y: 3, x: 33 }).frame)
}

/** The demo's first screen, a traced bug, and each picture of the manual, by its file. */
export const pictures: Readonly<Record<string, () => string>> = {
  'docs/demo.svg': () => Frame.toSvg(drive(gallery, { rows: 22, cols: 96 }).press('Tab Down Down').frame),
  'docs/pictures/meter.svg': meter,
  ...Object.fromEntries((await Promise.all(pages.map(picturesOf))).flat()),
}

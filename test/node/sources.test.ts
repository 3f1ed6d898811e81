import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { buildSync } from 'esbuild'
import * as App from 'screen-algebra/App'
import * as C from 'screen-algebra/Curses'
import * as History from 'screen-algebra/History'
import { openRecording, runApp, runCurses, runProgram } from 'screen-algebra/node'
import * as Recording from 'screen-algebra/Recording'
import { drive } from 'screen-algebra/testing'
import * as Ui from 'screen-algebra/Ui'
import * as Widget from 'screen-algebra/Widget'
import * as W from 'screen-algebra/Window'
import { expect, test, vi } from 'vitest'
import { remote } from '../interpreter/support.js'
import { must } from '../support/histories.js'
import { scratch } from './pty.js'

const folder = scratch()
const record = join(folder, 'run.jsonl')

const ownLines = readFileSync(import.meta.filename, 'utf8').split('\n')
const line = (tag: string) =>
  `test/node/sources.test.ts:${ownLines.findIndex((text) => text.endsWith(`// ${tag}`)) + 1}`

const opened = async (path = record) => must(await openRecording(path)()).history
const listed = (history: History.History, y: number, x: number) =>
  Array.from(History.writers(y, x)(history), History.showWriter)

const quiet = () => ({ output: new PassThrough().resume(), env: { LINES: '6', COLUMNS: '20' }, record })

const once = (view: () => App.View): App.App<null> => ({ init: [null, App.quit], update: () => [null], view })

const constant = W.addstr('constant') // constant

test('a view is blamed by the line of each call, and a constant transition by the call around it', async () => {
  const label = (text: string) => W.addLines([text]) // helper
  const view = () =>
    W.lenient(
      constant,
      W.within({ y: 1, x: 0, rows: 1, cols: 9 })(label('漢 b')),
      W.sequence(W.move(0, 6), W.clrtoeol), // sequence
      W.move(2, 0),
      W.hline(3), // hline
    )
  await runApp(
    once(() => (window) => W.sequence()(view()(window))),
    quiet(),
  )()
  const history = await opened()
  const at = (y: number, x: number) => listed(history, y, x)[0]?.replace('frame 0: Resize 6x20; ', '')
  expect([at(0, 0), at(0, 7), at(1, 1), at(1, 2), at(2, 2), at(3, 0)]).toEqual([
    ...['constant', 'sequence', 'helper', 'helper', 'hline'].map(line),
    undefined,
  ])
})

test('a program that was made before its run, ported code and a view of calls have their lines', async () => {
  await runProgram(C.sequence(C.box(C.stdscr, 0, 0), C.refresh()), quiet())() // box
  expect(listed(await opened(), 0, 0)).toEqual([`frame 0: box(stdscr, 0, 0); ${line('box')}`])
  await runCurses(async (terminal) => {
    terminal.run(C.sequence(C.addstr('a'), C.refresh())) // first
    await Promise.resolve()
    terminal.run(C.sequence(C.mvaddstr(0, 0, 'b'), C.refresh())) // second
  }, quiet())()
  expect(listed(await opened(), 0, 0)).toEqual([
    `frame 1: mvaddstr(0, 0, "b"); ${line('second')}`,
    `frame 0: addstr("a"); ${line('first')}`,
  ])
  const view = () => C.addstr('hi') // view
  await runApp(once(view), quiet())()
  expect(listed(await opened(), 0, 0)).toEqual([`frame 0: Resize 6x20; ${line('view')}`])
})

test('what getstr echoes has its line', async () => {
  await runCurses(async (terminal) => {
    terminal.echo()
    for (const key of '\na') terminal.ungetch(key)
    await terminal.getstr() // getstr
  }, quiet())()
  expect(listed(await opened(), 0, 0)).toEqual([`frame 1: waddstr(stdscr, "a"); ${line('getstr')}`])
})

test('the writers of a cell go on behind a refresh that covered it', () => {
  const covering = (idle: number) =>
    C.gen(function* () {
      const win = yield* C.newwin(1, 2, 0, 0)
      yield* C.sequence(C.waddstr(win, 'a'), C.wrefresh(win), ...Array.from({ length: idle }, () => C.refresh()))
    })
  const after = (idle: number) =>
    listed(History.fromFrames(C.frames(covering(idle))(C.trace(must(C.initscr(1, 2))))), 0, 0)
  expect(after(200)).toEqual([
    expect.stringMatching(/^frame 1: a refresh covered it/),
    expect.stringMatching(/^frame 0: waddstr/),
  ])
  expect(after(201)).toEqual([])
})

test('in a Ui, a cell has its widget, its line and its message, and the debugger lists its writers', async () => {
  const program = () => C.addstr('calls') // program
  const view = () => {
    const pager = Widget.viewport('diff', { lines: Array.from({ length: 40 }, (_, y) => `row ${y}`) }) // viewport
    const own = Ui.widget('own', { init: null, view: () => Ui.height(1)(Ui.draw(program)) })
    return Ui.panel('Title')(Ui.column([pager, own])) // panel
  }
  const app = Ui.app<null, number>({
    init: [null],
    update: () => [null, App.quit],
    view,
    keys: [Ui.key('q', 'quit', 1)],
  })
  const terminal = remote()
  const running = runApp(app, { ...terminal.streams, record: { to: record, messages: true } })()
  await terminal.shows('row 0')
  terminal.streams.input.write('G')
  await terminal.shows('row 39')
  terminal.streams.input.write('q')
  await running
  const history = await opened()
  expect(listed(history, 2, 18)[0]).toBe(`frame 1: Key G; diff/scrollbar, ${line('viewport')}`)
  expect(listed(history, 0, 0)).toEqual([`frame 0: Resize 5x20; ${line('panel')}`])
  expect(listed(history, 3, 1)).toEqual([`frame 0: Resize 5x20; own, ${line('program')}`])
  expect(listed(must(Recording.decode(must(Recording.encode(history)))).history, 1, 5)).toEqual(listed(history, 1, 5))

  const shown = drive(App.debuggerOf(history), { rows: 12, cols: 80 }).click({ y: 1, x: 5 })
  expect(shown.lines.join('\n')).toContain(`frame 1: Key G; diff, ${line('viewport')}`)
  expect(shown.press('w').lines.join('\n')).toContain(`frame 0: Resize 5x20; diff, ${line('viewport')}`)
  expect(shown.press('Down Enter').lines.join('\n')).toContain('frame 0/2')
})

test('a run that does not record takes no stack', async () => {
  const captures = vi.spyOn(Error, 'captureStackTrace')
  const app = once(() => W.sequence(W.box(), W.addstr('hi')))
  await runApp(app, { output: new PassThrough().resume() })()
  expect(captures).not.toHaveBeenCalled()
  await runApp(app, quiet())()
  expect(captures).toHaveBeenCalled()
  captures.mockRestore()
})

test.for([
  ['linked', 'frame 0: addstr("hi"); lib/kit.ts:5'],
  ['inline', 'frame 0: addstr("hi"); lib/kit.ts:5'],
  [false, 'frame 0: addstr("hi")'],
] as const)('a bundle with source map %s', async ([sourcemap, expected]) => {
  const project = join(folder, `project ${sourcemap}`)
  mkdirSync(join(project, 'lib'), { recursive: true })
  writeFileSync(join(project, 'package.json'), '{}')
  const from = (name: string) => JSON.stringify(join(import.meta.dirname, '../../src', name))
  const source = [
    `import * as C from ${from('Curses.ts')}`,
    `import { runProgram } from ${from('node.ts')}`,
    'type Gone = string',
    'const greet = (text: Gone) =>',
    '  C.addstr(text)',
    "await runProgram(C.sequence(greet('hi'), C.refresh()), { record: 'out.jsonl' })()",
  ]
  writeFileSync(join(project, 'lib/kit.ts'), source.join('\n'))
  const outfile = join(project, 'dist/main.mjs')
  const entryPoints = [join(project, 'lib/kit.ts')]
  buildSync({
    entryPoints,
    outfile,
    sourcemap,
    bundle: true,
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
  })
  expect(spawnSync(process.execPath, [outfile], { cwd: join(project, 'dist') }).status).toBe(0)
  expect(listed(await opened(join(project, 'dist/out.jsonl')), 0, 0)).toEqual([expected])
})

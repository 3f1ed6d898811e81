// Run on a pseudo-terminal by session.test.ts. The first argument picks the scenario.
import { spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import * as App from 'screen-algebra/App'
import * as C from 'screen-algebra/Curses'
import * as Input from 'screen-algebra/Input'
import { main, runApp, runCurses, runProgram } from 'screen-algebra/node'
import * as W from 'screen-algebra/Window'

const [, , scenario = '', file = ''] = process.argv

const shell = (script: string) =>
  App.handOver(
    () =>
      new Promise<string>((resolve) =>
        spawn('sh', ['-c', script], { stdio: 'inherit' }).on('close', () => resolve('back')),
      ),
  )

const boom = (): never => {
  throw new Error('boom')
}

const commands: Record<string, App.Command<string>> = {
  q: App.quit,
  t: App.perform(() => new Promise(() => setTimeout(boom))),
  x: App.perform(() => process.exit(7)),
  b: App.perform(() => new Promise(() => process.emit('SIGBREAK'))),
  e: shell('printf "editor> "; read line; echo "read $line"'),
}

const probe: App.App<string, string> = {
  init: ['ready'],
  update: (message, last) => {
    if (typeof message === 'string') return [message]
    if (message._tag !== 'Key') return [last]
    const command = commands[Input.chord(message)]
    return command ? [last, command] : [message.key === 'u' ? boom() : `key ${Input.chord(message)}`]
  },
  view: (last, { rows, cols }) => W.sequence(W.box(), W.move(1, 1), W.addLines([`${last} ${rows}x${cols}`])),
  modes: () => ({ mouse: 'moves', focus: true, title: 'probe', cursor: 'bar' }),
}

/** Every cell changes in every frame. */
const noise = (n: number, rows: number, cols: number) =>
  Array.from({ length: rows }, (_, y) =>
    Array.from({ length: cols }, (_, x) => String.fromCharCode(97 + ((n * 7 + x * x * (y + n) + y) % 26))).join(''),
  )

/** An event, since an app's own messages would share their frames. */
const next = App.after<Input.Focus>(0, { _tag: 'Focus', focused: true })

/** Draws 1,000 frames, and tells of its progress and of keys through a file. */
const flood: App.App<number, Input.Focus> = {
  init: [0, next],
  update: (message, n) => {
    if (message._tag === 'Focus' && n < 1000) return [n + 1, next]
    if (message._tag === 'Focus') writeFileSync(file, `drawn, ${process.stdout.writableLength} queued`)
    else if (message._tag === 'Key') writeFileSync(file, `got ${message.key}`)
    return [n]
  },
  view: (n, { rows, cols }) => W.addLines([`frame ${n}`, ...noise(n, rows - 1, cols)]),
}

const endless = C.gen(function* () {
  for (let n = 0; ; n++) yield* C.sequence(C.curs_set(0), C.mvaddstr(0, 0, `ready ${n}`), C.refresh())
})

const listeners = () =>
  JSON.stringify(
    [process, process.stdout].map((emitter: NodeJS.EventEmitter) =>
      emitter.eventNames().map((name) => [name, emitter.listenerCount(name)]),
    ),
  ) + ['data', 'error', 'close'].map((name) => process.stdin.listenerCount(name)).join()

const scenarios: Record<string, () => Promise<unknown>> = {
  probe: () => main(runApp(probe)),
  flood: () => main(runApp(flood)),
  endless: () => main(runProgram(endless)),
  listeners: async () => {
    const before = listeners()
    await runApp(probe)()
    console.log(before === listeners() ? 'none left' : `${before} became ${listeners()}`)
  },
  chatter: () =>
    main(
      runApp<null, 'tick'>({
        init: [null],
        update: () => [null, App.print('line')],
        view: () => W.sequence(),
        subscriptions: () => ({ tick: App.every(1, () => 'tick') }),
      }),
    ),
  orphan: async () => {
    process.on('SIGHUP', () => undefined)
    writeFileSync(file, JSON.stringify(await runApp(probe)()), { flag: 'a' })
    process.on('exit', () => writeFileSync(file, ' exited', { flag: 'a' }))
  },
  viewport: () =>
    main(
      runCurses(async (terminal) => {
        const pad = terminal.run(C.newpad(100, 100))
        if (pad._tag === 'Left') return undefined
        terminal.run(C.sequence(C.refresh(), C.waddstr(pad.right, 'ready'), C.prefresh(pad.right, 0, 0, 0, 0, 9, 39)))
        await terminal.getch()
        return terminal.run(C.prefresh(pad.right, 0, 0, 0, 0, 9, 39))
      }),
    ).then((result) => console.log(result?._tag === 'Left' ? result.left._tag : 'fits')),
}

await scenarios[scenario]?.()

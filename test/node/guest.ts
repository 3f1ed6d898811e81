// Run on a pseudo-terminal by guest.test.ts. The first argument picks the scenario.
import { execSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import * as App from 'screen-algebra/App'
import * as C from 'screen-algebra/Curses'
import * as Input from 'screen-algebra/Input'
import { main, runApp, runCurses } from 'screen-algebra/node'
import * as W from 'screen-algebra/Window'

const [, , scenario = '', variant] = process.argv

const line: App.App<string> = {
  init: [''],
  update: (event, text) => {
    const chord = Input.chord(event)
    if (chord === '!') process.exit(0)
    return chord === 'Enter' ? [text, App.quit] : [text + chord]
  },
  view: (text) => W.addLines([`> ${text}`]),
  modes: () => ({ mouse: variant === 'mouse' ? 'clicks' : undefined }),
  ...(variant !== 'whole' && { inline: () => 1 }),
}

const spinner: App.App<number, 'tick'> = {
  init: [0],
  update: (message, n) => (message !== 'tick' ? [n] : n === 29 ? [30, App.quit] : [n + 1]),
  view: (n) => W.addstr(`tick ${n}`, { fg: 'red' }),
  subscriptions: () => ({ tick: App.every(10, () => 'tick') }),
  inline: () => 1,
}

const scenarios: Record<string, () => Promise<unknown>> = {
  ask: async () => console.log(JSON.stringify(await main(runApp(line, { interactive: true })))),
  spinner: () => main(runApp(spinner)),
  noisy: () => {
    const running = main(runApp(line))
    console.log('log')
    console.error('error')
    for (const chunk of ['two', '\x1b]52;c;aGk=\x07', Buffer.from(' parts\nunfinished')]) process.stdout.write(chunk)
    return running
  },
  listen: async () => {
    await main(runApp(line))
    process.stdin.on('data', (chunk) => console.log(`heard ${String(chunk)}`))
  },
  late: () => {
    const running = main(runApp(line))
    const listener = (chunk: Buffer) =>
      chunk.includes('\r') ? process.stdin.off('data', listener) : String(chunk) === 'a' && console.log('heard a')
    setTimeout(() => {
      process.stdin.on('data', listener)
      console.log('listening')
    })
    return running
  },
  flood: () => {
    const running = main(runApp(line))
    for (let n = 0; n < 3000; n++) console.log(`line ${n}`)
    return variant === 'exit' ? process.exit(0) : running
  },
  blocked: () =>
    main(
      runCurses((terminal) => {
        terminal.run(C.refresh())
        return Promise.resolve(execSync('sleep 1.2'))
      }),
    ),
  descriptors: async () => {
    const counts = []
    for (let run = 0; run < 10; run++) {
      await runApp({ ...line, init: ['', App.quit] })()
      counts.push(readdirSync('/dev/fd').length)
    }
    console.log(`${Math.max(...counts) - Math.min(...counts)} more`)
  },
}

await scenarios[scenario]?.()

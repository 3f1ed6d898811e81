// One set of scenes on every terminal. TERMINALS is a pattern that picks some, and SCREENSHOTS a folder for pictures.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { bundled, scratch } from '../node/pty.js'
import { emulated } from './emulated.js'
import type { Terminal } from './terminal.js'
import { withWindows } from './windowed.js'

const scene = bundled(join(import.meta.dirname, 'scenes.ts'))
const contents = /```ts no-run\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))?.[1] ?? ''
const readme = bundled({ contents, resolveDir: import.meta.dirname, loader: 'ts' })
const folder = scratch()
let scripts = 0

const SIZE = { rows: 10, cols: 50 }

const eventually = (check: () => Promise<void>) => vi.waitFor(check, { timeout: 15_000, interval: 30 })

const textOf = async ({ lines }: Terminal) =>
  (await lines())
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/^\n|\n+$/g, '')

const shows = (terminal: Terminal, ...lines: ReadonlyArray<string>) =>
  eventually(async () => expect(await textOf(terminal)).toBe(lines.join('\n')))

const matches = (terminal: Terminal, pattern: RegExp) =>
  eventually(async () => expect(await textOf(terminal)).toMatch(pattern))

const box = (lines: ReadonlyArray<string>, { rows, cols } = SIZE) => [
  `┌${'─'.repeat(cols - 2)}┐`,
  ...Array.from({ length: rows - 2 }, (_, y) => `│${(lines[y] ?? '').padEnd(cols - 2)}│`),
  `└${'─'.repeat(cols - 2)}┘`,
]

const terminals = Object.entries({ ...emulated, ...withWindows }).filter(([name]) =>
  new RegExp(process.env['TERMINALS'] ?? '', 'i').test(name),
)

describe.each(terminals)('%s', (name, open) => {
  const start = (commands: string) => {
    const script = join(folder, `${scripts++}.sh`)
    writeFileSync(script, `${commands}\nread -r forever\n`)
    return open(script, SIZE)
  }

  test('the example of the README', async () => {
    const terminal = await start(readme)
    const picker = (...lines: ReadonlyArray<string>) => [
      '╭─ Type to filter '.padEnd(49, '─') + '╮',
      ...box(lines, { rows: 9, cols: 50 }).slice(1, -1),
      `╰${'─'.repeat(48)}╯`,
      ' ↑↓ move  Enter choose',
    ]
    await shows(terminal, ...picker('❯ apple', '  fig', '  pear'))
    terminal.type('p')
    await shows(terminal, ...picker('/ p', '❯ apple', '  pear'))
  })

  test('text', async () => {
    const terminal = await start(`${scene} text`)
    const slider = 'café, and a line that slides to the right'
    await shows(terminal, ...box(['balance 1000000', slider, 'link 0 italic', 'x'.repeat(30)]))
    terminal.type('j')
    await shows(terminal, ...box(['balance 2555555555', `>${slider}`, 'link 1 italic', `x${' '.repeat(28)}x`]))
  })

  test('colours', async () => {
    const terminal = await start(`${scene} colours`)
    const colours = ['#ff0000', '#0000ff', '#00ff00']
    for (const n of [0, 1]) {
      await matches(terminal, new RegExp(`bar ${n}`))
      for (const y of [0, 1, 2])
        for (const x of [20, SIZE.cols - 1])
          await eventually(async () => expect(await terminal.backgroundAt({ y, x })).toBe(colours[(y + n) % 3]))
      if (n === 0) terminal.type('j')
    }
  })

  test('scrolling', async () => {
    const terminal = await start(`${scene} scrolling`)
    const row = (n: number) => `row ${n} ${String.fromCharCode(97 + n).repeat(30)}`
    for (const [keys, n] of [['', 0] as const, ['j', 1] as const, ['jjj', 4] as const, ['k', 3] as const]) {
      if (keys) terminal.type(keys)
      await shows(terminal, 'header', ...Array.from({ length: 8 }, (_, y) => row(n + y)), 'footer')
    }
  })

  test('wide characters', async () => {
    const terminal = await start(`${scene} wide`)
    for (const n of [0, 1]) {
      const row = `│[^│\\n]* count ${n} {33,36}│\\n`
      await matches(terminal, new RegExp(`^┌─{48}┐\\n(?=│🚀.*\\n│字한)(${row}){7}│ {48}│\\n└─{48}┘$`, 'u'))
      if (n === 0) terminal.type('j')
    }
  })

  test('inline', async () => {
    const terminal = await start(`echo old; printf 'Building... '; ${scene} inline; echo over`)
    const frame = (n: number) => box([`row 0 of ${n}`], { rows: 3, cols: 50 })
    await shows(terminal, 'old', 'Building...', ...frame(0))
    terminal.type('jl')
    await shows(terminal, 'old', 'Building...', 'logged 1', ...frame(1))
    terminal.type('q')
    await shows(terminal, 'old', 'Building...', 'logged 1', ...frame(1), 'over')
  })

  test('inline, taller than the terminal', async () => {
    const terminal = await start(`${scene} tall; printf over`)
    await matches(terminal, /row 7/)
    terminal.type('q')
    const rows = Array.from({ length: 12 }, (_, y) => `row ${y} of 0`)
    await shows(terminal, ...box(rows, { rows: 14, cols: 50 }).slice(-9), 'over')
  })

  test.each(['inline', 'caret'])('narrowing: %s', async (app) => {
    const terminal = await start(`seq 5; ${scene} ${app}`)
    await matches(terminal, /row 0 of 0/)
    terminal.type('j')
    await matches(terminal, /row 0 of 1/)
    terminal.resize({ rows: 10, cols: 30 })
    const frame = box(['row 0 of 1'], { rows: 3, cols: 30 }).join('\n')
    // Ghostty's bare core does not say who it is, so rows that it wraps above a caret are not known to be ours.
    const ghost = name === 'Ghostty' && app === 'caret' ? '┌─+\\n' : ''
    await matches(terminal, new RegExp(`^(\\d\\n)*4\\n5\\n${ghost}${frame}$`))
  })

  test('keys', async () => {
    const terminal = await start(`${scene} keys`)
    await shows(terminal, 'got')
    let got = 'got'
    for (const key of ['Up', 'Home', 'F5', 'Escape', 'Ctrl+a', 'Backspace'] as const) {
      terminal.press(key)
      await shows(terminal, (got += ` ${key}`))
    }
  })

  test.runIf(['tmux', 'xterm'].includes(name))('Shift+Enter', async () => {
    const terminal = await start(`${scene} keys`)
    await shows(terminal, 'got')
    terminal.press('Shift+Enter')
    await shows(terminal, 'got Shift+Enter')
  })

  test('keys before, between and after', async () => {
    const terminal = await start(`stty -echo; echo go; sleep 1; ${scene} twice; read -r rest; echo "shell $rest"`)
    await shows(terminal, 'go')
    terminal.type('an\rbo\rls\r')
    await shows(terminal, 'go', 'got a n', 'got b o', 'shell ls')
  })

  test('a click in an inline app', async () => {
    const terminal = await start(`seq 8; ${scene} mouse`)
    await matches(terminal, /8\ngot$/)
    await setTimeout(300)
    terminal.click({ y: 8, x: 4 })
    await matches(terminal, /got 1,4$/)
  })

  test('restoring', async () => {
    const terminal = await start(
      `echo before; old=$(stty -g); ${scene} modes; [ "$old" = "$(stty -g)" ] && echo sane; read -r rest; printf '%q' "$rest"`,
    )
    await matches(terminal, /got/)
    terminal.type('\r')
    await matches(terminal, /sane/)
    terminal.type('ls\r')
    // These two have no alternate screen unless they are set up to.
    await shows(terminal, ...(/screen|mosh/.test(name) ? [] : ['before']), 'sane', 'ls', 'ls')
  })
})

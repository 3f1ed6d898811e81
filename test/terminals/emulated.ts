// Terminals with no window: an emulator on a pseudo-terminal, and the multiplexers that run inside one.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { spawn as spawnPty } from '@lydell/node-pty'
import type { Cell } from 'screen-algebra/Cell'
import type { Size } from 'screen-algebra/Rect'
import { toHex } from 'screen-algebra/Style'
import { onTestFinished } from 'vitest'
import { hex, linesOf, type Widths, xtermJs } from '../support/emulators.js'
import { ghostty } from '../support/ghostty.js'
import { environment, KEYS, type Open } from './terminal.js'

interface Screen {
  readonly write: (text: string) => unknown
  readonly cells: () => ReadonlyArray<ReadonlyArray<Cell>> | Promise<ReadonlyArray<ReadonlyArray<Cell>>>
  readonly resize: (size: Size) => void
}

type Emulate = (size: Size, answer: (text: string) => void, folder: string) => Screen | Promise<Screen>

const onXtermJs =
  (widths: Widths): Emulate =>
  (size, answer) => {
    const emulator = xtermJs(size, { widths })
    emulator.terminal.onData(answer)
    return { ...emulator, resize: ({ rows, cols }) => emulator.terminal.resize(cols, rows) }
  }

const onLibvterm: Emulate = ({ rows, cols }, answer, folder) => {
  const program = join(folder, 'vterm')
  if (!existsSync(program)) execFileSync('cc', ['-o', program, join(import.meta.dirname, 'vterm.c'), '-lvterm'])
  const child = spawn(program, [`${rows}`, `${cols}`])
  const dumps: Array<(json: string) => void> = []
  child.stdin.on('error', () => undefined)
  createInterface(child.stdout).on('line', (line) =>
    line.startsWith('a') ? answer(Buffer.from(line.slice(2), 'hex').toString()) : dumps.shift()?.(line.slice(2)),
  )
  onTestFinished(() => void child.kill())
  return {
    write: (text) => child.stdin.write(`w ${Buffer.byteLength(text)}\n${text}`),
    resize: (size) => child.stdin.write(`r ${size.rows} ${size.cols}\n`),
    cells: async () => {
      const json = await new Promise<string>((resolve) => dumps.push(resolve) && child.stdin.write('d\n'))
      return (JSON.parse(json) as Array<Array<[number, ...Array<number>]>>).map((row) =>
        row.map(([bg, ...codes]) => ({ text: String.fromCodePoint(...codes), style: bg < 0 ? {} : { bg: hex(bg) } })),
      )
    },
  }
}

const onPty =
  (emulate: Emulate, command = (script: string) => `exec bash '${script}'`): Open =>
  async (script, size) => {
    let isRunning = true
    const send = (text: string) => {
      if (isRunning) pty.write(text)
    }
    const screen = await emulate(size, send, dirname(script))
    const env = { ...environment, TERM: 'xterm-256color', COLORTERM: 'truecolor', HOME: dirname(script) }
    const pty = spawnPty('bash', ['-c', command(script)], { ...size, name: env.TERM, env })
    pty.onData((text) => void screen.write(text))
    pty.onExit(() => (isRunning = false))
    onTestFinished(() => {
      if (isRunning) pty.kill()
    })
    return {
      lines: async () => linesOf(await screen.cells()),
      backgroundAt: async ({ y, x }) => toHex((await screen.cells())[y]?.[x]?.style.bg ?? 'default'),
      type: send,
      press: (key) => send(KEYS[key]),
      click: ({ y, x }) => send(`\x1b[<0;${x + 1};${y + 1}M\x1b[<0;${x + 1};${y + 1}m`),
      resize: (to) => {
        screen.resize(to)
        pty.resize(to.cols, to.rows)
      },
    }
  }

const outer = onXtermJs('11')

const tmux = (script: string) => {
  writeFileSync(`${script}.conf`, 'set -g status off\nset -s extended-keys on\n')
  onTestFinished(() => void spawnSync('tmux', ['-S', `${script}.socket`, 'kill-server']))
  return `tmux -S '${script}.socket' -f '${script}.conf' new "bash '${script}'"`
}

const screen = (script: string) => {
  const SCREENDIR = `${script}.d`
  mkdirSync(SCREENDIR, { mode: 0o700 })
  // Its own escape key is Ctrl+a, which a scene presses.
  onTestFinished(() => void spawnSync('screen', ['-X', 'quit'], { env: { ...environment, SCREENDIR } }))
  return `SCREENDIR='${SCREENDIR}' screen -q -e^Tt bash '${script}'`
}

const mosh = (script: string) =>
  `MOSH_SERVER_NETWORK_TMOUT=5 mosh --local --predict=never --bind-server=127.0.0.1 127.0.0.1 -- bash '${script}'`

/** Its text is read from tmux itself, which may disagree with the terminal around it on the width of an emoji. */
const inTmux: Open = async (script, size) => ({
  ...(await onPty(outer, tmux)(script, size)),
  lines: () =>
    Promise.resolve(String(spawnSync('tmux', ['-S', `${script}.socket`, 'capture-pane', '-p']).stdout).split('\n')),
})

export const emulated = {
  'xterm.js': onPty(onXtermJs('6')),
  'xterm.js with unicode11': onPty(onXtermJs('11')),
  'xterm.js with graphemes': onPty(onXtermJs('graphemes')),
  Ghostty: onPty(ghostty),
  libvterm: onPty(onLibvterm),
  tmux: inTmux,
  'GNU screen': onPty(outer, screen),
  mosh: onPty(outer, mosh),
}

// Terminals with a window, on a display of their own. Keys go through X, and the text is read by having it printed.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Readable } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import type { Position, Size } from 'screen-algebra/Rect'
import { expect, onTestFinished } from 'vitest'
import { until } from '../node/pty.js'
import { environment, type Open } from './terminal.js'

const PRINT_SCREEN = '\x1b[0i'

/** Pixels around the cells, in both terminals. */
const BORDER = 2

const keysyms: Readonly<Record<string, string>> = {
  'Ctrl+a': 'ctrl+a',
  Backspace: 'BackSpace',
  'Shift+Enter': 'shift+Return',
}

const startDisplay = async () => {
  const server = spawn('Xvfb', ['-displayfd', '3', '-nolisten', 'tcp', '-screen', '0', '1200x700x24'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  })
  onTestFinished(() => void server.kill())
  return `:${String((await once(server.stdio[3] as Readable, 'data'))[0]).trim()}`
}

const windowed =
  (name: string, options: (geometry: string, printout: string) => ReadonlyArray<string>): Open =>
  async (script, first) => {
    const env = { ...environment, DISPLAY: await startDisplay() }
    const run = (program: string, ...args: ReadonlyArray<string | number>) =>
      execFileSync(program, args.map(String), { env, encoding: 'utf8' })
    const [printout, ttyName] = [`${script}.printed`, `${script}.tty`]
    writeFileSync(printout, '')
    // st copies all its input to the printout until it is told not to.
    const shell = `printf '\\033[4i'; tty >'${ttyName}'; exec bash '${script}'`
    const args = [...options(`${first.cols}x${first.rows}+0+0`, printout), '-e', 'sh', '-c', shell]
    const child = spawn(name, args, { env, stdio: 'ignore' })
    onTestFinished(() => void child.kill())
    const tty = await until(() => /.+/.exec(readFileSync(ttyName, 'utf8'))?.[0] ?? expect.fail())
    const window = (await until(() => run('xdotool', 'search', '--onlyvisible', '--class', '.'))).trim()
    const [width = 0, height = 0] = /(\d+)x(\d+)/.exec(run('xdotool', 'getwindowgeometry', window))?.slice(1) ?? []
    const cell = { x: (Number(width) - 2 * BORDER) / first.cols, y: (Number(height) - 2 * BORDER) / first.rows }
    const middle = ({ y, x }: Position) => [(x + 0.5) * cell.x, (y + 0.5) * cell.y].map((at) => Math.round(at) + BORDER)
    run('xdotool', 'mousemove', ...middle({ y: 1, x: 1 }))
    let size: Size = first
    onTestFinished(() => {
      const folder = process.env['SCREENSHOTS']
      if (!folder) return
      mkdirSync(folder, { recursive: true })
      const title = expect.getState().currentTestName?.replace(/\W+/g, '-') ?? name
      run('import', '-window', window, join(folder, `${title}.png`))
    })
    return {
      lines: async () => {
        const { length } = readFileSync(printout)
        const printed = () => readFileSync(printout).subarray(length).toString().split('\n').slice(0, -1)
        appendFileSync(tty, PRINT_SCREEN)
        for (let waited = 0; printed().length < size.rows && waited < 2000; waited += 10) await setTimeout(10)
        // Each has its own filler for the second column of a wide character.
        return printed().map((line) => line.replace(/[\0\uffff\r]/g, ''))
      },
      backgroundAt: (place) => {
        const pixel = run('import', '-window', 'root', '-crop', `1x1+${middle(place).join('+')}`, '-depth', 8, 'txt:')
        return Promise.resolve(/#[\dA-F]{6}/.exec(pixel)?.[0].toLowerCase())
      },
      type: (text) => run('xdotool', 'type', text),
      press: (key) => run('xdotool', 'key', keysyms[key] ?? key),
      click: (place) => run('xdotool', 'mousemove', ...middle(place), 'click', 1),
      resize: (to) => {
        size = to
        run('xdotool', 'windowsize', window, to.cols * cell.x + 2 * BORDER, to.rows * cell.y + 2 * BORDER)
      },
    }
  }

export const withWindows = {
  st: windowed('stterm', (geometry, printout) => ['-g', geometry, '-o', printout]),
  xterm: windowed('xterm', (geometry, printout) => [
    ...['-geometry', geometry, '-fa', 'DejaVu Sans Mono', '-bw', '0', '-tn', 'xterm-256color'],
    ...[`printerCommand: cat >>'${printout}'`, 'printerAutoClose: true', 'printAttributes: 0'].flatMap((resource) => [
      '-xrm',
      `*${resource}`,
    ]),
  ]),
}

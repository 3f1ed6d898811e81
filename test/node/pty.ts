import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { spawn } from '@lydell/node-pty'
import { buildSync, type StdinOptions } from 'esbuild'
import { afterAll, expect, onTestFinished, vi } from 'vitest'
import { xtermJs } from '../support/emulators.js'

export const until = <A>(check: () => A) => vi.waitFor(check, { timeout: 30_000, interval: 10 })

/** A folder that goes with the test file. */
export const scratch = () => {
  const folder = mkdtempSync(join(tmpdir(), 'screen-algebra-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** A source file as one script, which starts far sooner than under tsx. Gives the shell command that runs it. */
export const bundled = (entry: string | StdinOptions) => {
  const outfile = join(scratch(), 'main.mjs')
  const source = typeof entry === 'string' ? { entryPoints: [entry] } : { stdin: entry }
  buildSync({ ...source, outfile, bundle: true, platform: 'node', format: 'esm', mainFields: ['module', 'main'] })
  return `'${process.execPath}' '${outfile}'`
}

/** A shell command on a real pseudo-terminal, with xterm.js at the other end. */
export const onPty = (script: string, { rows = 10, cols = 60, env = {} } = {}) => {
  const emulator = xtermJs({ rows, cols })
  const { terminal } = emulator
  const environment = { PATH: process.env['PATH'] ?? '', TERM: 'xterm-256color', PS1: '$ ', ...env }
  const pty = spawn('bash', ['--norc', '-c', script], { rows, cols, name: environment.TERM, env: environment })
  let written = ''
  let isRunning = true
  pty.onData((text) => {
    written += text
    terminal.write(text)
  })
  terminal.onData((text) => isRunning && pty.write(text))
  const exited = new Promise<{ exitCode: number; signal?: number }>((resolve) =>
    pty.onExit((exit) => {
      isRunning = false
      terminal.write('', () => resolve(exit))
    }),
  )
  onTestFinished(() => {
    // The group may have ended before its exit was reported.
    if (isRunning) spawnSync('bash', ['-c', `kill -KILL -- -${pty.pid}`])
  })
  const text = () => emulator.lines().join('\n')
  return {
    ...emulator,
    pty,
    exited,
    text,
    written: () => written,
    shows: (wanted: string) => until(() => expect(text()).toContain(wanted)),
    resize: (height: number, width: number) => {
      terminal.resize(width, height)
      pty.resize(width, height)
    },
  }
}

import { spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import * as E from 'fp-ts/lib/Either.js'
import { onExit } from 'signal-exit'
import type { Subject, Undecided } from '../../../laws/index.js'
import type { Answer, Script } from '../../Script.js'
import { excerpt, readAnswer } from './answer.js'

/** Another curses, behind a process that answers scripts line by line. */
export interface Driver {
  readonly subject: Subject
  /** Ends the process and all that it started. */
  readonly stop: () => Promise<void>
}

const MAX_LINE = 64 << 20
const KEPT_STDERR = 1000
const GRACE_MS = 500

const endingOf = (status: number | null, signal: string | null): string =>
  signal !== null
    ? `was killed by ${signal}`
    : status === 126 || status === 127
      ? `could not be started (status ${status})`
      : `exited with status ${status ?? 0} before it answered`

/** Starts a shell command. It is asked one script at a time, and has `seconds` to answer each. */
export const startDriver = (command: string, seconds: number): Driver => {
  // In a process group of its own, so that one signal reaches a whole pipeline.
  const child = spawn(command, { shell: true, detached: process.platform !== 'win32' })
  const closed = new Promise((resolve) => child.once('close', resolve))
  const kill = (): void => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL')
    } catch {
      child.kill('SIGKILL')
    }
  }
  const forget = onExit(kill)
  let [line, stderr] = ['', '']
  let fault: string | undefined
  let waiting: ((reply: E.Either<string, string>) => void) | undefined

  const reply = (value: E.Either<string, string>): void => {
    waiting?.(value)
    waiting = undefined
  }
  const fail = (reason: string): void => {
    fault ??= reason
    child.stdout.destroy()
    reply(E.left(fault))
  }
  const receive = (text: string): void => {
    if (text.trim() === '') return
    if (waiting) reply(E.right(text))
    else fail(`wrote a line that no script asked for: ${excerpt(text)}`)
  }

  child.on('error', (error) => fail(`could not be started: ${error.message}`))
  child.on('close', (status, signal) => {
    receive(line)
    fail(endingOf(status, signal))
  })
  // A driver that has stopped reading is reported when it exits or runs out of time.
  child.stdin.on('error', () => undefined)
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr = (stderr + text).slice(-KEPT_STDERR)))
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    for (const [index, piece] of text.split('\n').entries()) {
      if (index > 0) receive(line)
      line = index > 0 ? piece : line + piece
    }
    if (line.length > MAX_LINE) fail(`wrote more than ${MAX_LINE >> 20} MiB without ending the line`)
  })

  const silence = (): string =>
    child.exitCode !== null || child.signalCode !== null
      ? endingOf(child.exitCode, child.signalCode)
      : `did not answer within ${seconds} s: it must end each answer with a newline and flush it (see --timeout)`

  const exchange = async (script: Script): Promise<E.Either<string, string>> => {
    if (fault !== undefined) return E.left(fault)
    const timer = setTimeout(() => fail(silence()), seconds * 1000)
    const answered = new Promise<E.Either<string, string>>((resolve) => (waiting = resolve))
    child.stdin.write(`${JSON.stringify(script)}\n`)
    return answered.finally(() => clearTimeout(timer))
  }

  const ask = async (script: Script): Promise<E.Either<Undecided, Answer>> => {
    const answer = E.flatMap(await exchange(script), readAnswer(script))
    if (E.isRight(answer)) return answer
    const said = stderr.trim() === '' ? '' : `\nIts standard error ended with:\n${stderr.trimEnd()}`
    const message = `the driver '${command}' ${answer.left}\nThe script was: ${JSON.stringify(script)}${said}`
    return E.left({ _tag: 'DriverFailed', message })
  }

  return {
    subject: (script) => () => ask(script),
    stop: async () => {
      child.stdin.end()
      await Promise.race([closed, sleep(GRACE_MS, undefined, { ref: false })])
      kill()
      forget()
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy()
    },
  }
}

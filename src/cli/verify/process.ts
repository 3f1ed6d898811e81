import { spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import * as E from 'fp-ts/lib/Either.js'
import { onExit } from 'signal-exit'
import { excerpt, type Fault } from './answer.js'

/** A shell command that answers a line with a line. After a fault it answers no more. */
export interface Process {
  readonly exchange: (line: string, milliseconds: number) => Promise<E.Either<Fault, string>>
  /** The end of what it wrote there during the last exchange. */
  readonly stderr: () => string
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

export const startProcess = (command: string): Process => {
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
  let fault: Fault | undefined
  let waiting: ((reply: E.Either<Fault, string>) => void) | undefined

  const reply = (value: E.Either<Fault, string>): void => {
    waiting?.(value)
    waiting = undefined
  }
  const fail = (kind: Fault['kind'], reason: string): void => {
    fault ??= { kind, reason }
    child.stdout.destroy()
    reply(E.left(fault))
  }
  const receive = (text: string): void => {
    if (text.trim() === '') return
    if (waiting) reply(E.right(text))
    else fail('nonsense', `wrote a line that no script asked for: ${excerpt(text)}`)
  }

  child.on('error', (error) => fail('nonsense', `could not be started: ${error.message}`))
  child.on('close', (status, signal) => {
    receive(line)
    fail('ended', endingOf(status, signal))
  })
  // A driver that has stopped reading is reported when it exits or runs out of time.
  child.stdin.on('error', () => undefined)
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr = (stderr + text).slice(-KEPT_STDERR)))
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    for (const [index, piece] of text.split('\n').entries()) {
      if (index > 0) receive(line)
      line = index > 0 ? piece : line + piece
    }
    if (line.length > MAX_LINE) fail('nonsense', `wrote more than ${MAX_LINE >> 20} MiB without ending the line`)
  })

  const timeOut = (milliseconds: number): void =>
    child.exitCode !== null || child.signalCode !== null
      ? fail('ended', endingOf(child.exitCode, child.signalCode))
      : fail(
          'silent',
          `did not answer within ${milliseconds / 1000} s: it must end each answer with a newline and flush it (see --timeout)`,
        )

  return {
    exchange: async (question, milliseconds) => {
      if (fault) return E.left(fault)
      stderr = ''
      const timer = setTimeout(() => timeOut(milliseconds), milliseconds)
      const answered = new Promise<E.Either<Fault, string>>((resolve) => (waiting = resolve))
      child.stdin.write(`${question}\n`)
      return answered.finally(() => clearTimeout(timer))
    },
    stderr: () => stderr,
    stop: async () => {
      child.stdin.end()
      if (!fault) await Promise.race([closed, sleep(GRACE_MS, undefined, { ref: false })])
      kill()
      forget()
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy()
    },
  }
}

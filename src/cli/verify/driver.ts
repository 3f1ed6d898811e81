import * as E from 'fp-ts/lib/Either.js'
import type { Subject, Undecided } from '../../../laws/index.js'
import type { Answer, Script } from '../../Script.js'
import { warn } from '../command.js'
import { type Fault, readAnswer } from './answer.js'
import { type Process, startProcess } from './process.js'

/** Another curses, behind a command that is started again whenever a script has ended it. */
export interface Driver {
  /** Each law gets a subject of its own. */
  readonly subject: () => Subject
  /** Why the driver does not work at all, if it does not. */
  readonly probe: () => Promise<string | undefined>
  readonly stop: () => Promise<void>
}

const tags: Readonly<Record<Fault['kind'], string>> = {
  declined: 'Declined',
  error: 'SubjectFailed',
  ended: 'SubjectFailed',
  silent: 'SubjectHung',
  nonsense: 'DriverFailed',
}

/** It is asked one script at a time, and has `seconds` to answer each. */
export const driverOf = (command: string, seconds: number): Driver => {
  let running: Process | undefined
  let slowest = 0
  let hasWarned = false
  const stop = async (): Promise<void> => {
    await running?.stop()
    running = undefined
  }
  const ask = async (script: Script, limit: number): Promise<E.Either<Fault, Answer>> => {
    const isFresh = !running
    const process = (running ??= startProcess(command))
    const start = performance.now()
    const reply = await process.exchange(JSON.stringify(script), limit)
    const answer = E.flatMap(reply, readAnswer(script))
    if (E.isRight(reply)) slowest = Math.max(slowest, performance.now() - start)
    else await stop()
    if (E.isRight(answer) || answer.left.kind === 'declined') return answer
    if (answer.left.kind !== 'ended' || isFresh) return E.left({ ...answer.left, stderr: process.stderr() })
    // An earlier script may have done the harm, and a counterexample must stand alone.
    const again = await ask(script, limit)
    if (E.isRight(again) && !hasWarned)
      warn(`the driver ${answer.left.reason}, but answered that script once it was started again`)
    hasWarned ||= E.isRight(again)
    return again
  }
  const undecided = (script: Script, { kind, reason, stderr = '' }: Fault, isFatal: boolean): Undecided => {
    const said = stderr.trim() === '' ? '' : `\nIts standard error ended with:\n${stderr.trimEnd()}`
    const message = isFatal
      ? `the driver '${command}' ${reason}\nThe script was: ${JSON.stringify(script)}${said}`
      : kind === 'declined'
        ? reason
        : `the driver ${reason}${said}`
    return { _tag: tags[kind], message }
  }
  return {
    stop,
    probe: async () => {
      const script = { rows: 24, cols: 80, calls: [] }
      const answer = await ask(script, seconds * 1000)
      return E.isRight(answer) || answer.left.kind === 'declined'
        ? undefined
        : undecided(script, answer.left, true).message
    },
    subject: () => {
      let limit = seconds * 1000
      return (script) => async () => {
        const answer = await ask(script, limit)
        // Shrinking a script that hangs meets many more that do.
        if (E.isLeft(answer) && answer.left.kind === 'silent')
          limit = Math.min(limit, Math.ceil(Math.max(300, 4 * slowest)))
        return E.mapLeft((fault: Fault) => undecided(script, fault, fault.kind === 'nonsense'))(answer)
      }
    },
  }
}

import { toError } from 'fp-ts/lib/Either.js'

/** Why a run ended early. The terminal has been restored by then. */
export interface Failure {
  readonly _tag:
    /** The user pressed Ctrl-C. */
    | 'Interrupted'
    /** The terminal went away, or the output could not be written. */
    | 'Disconnected'
    /** Keys are needed, and there is nowhere to read them from. */
    | 'NoInput'
    /** The file to record in cannot be opened. */
    | 'CannotRecord'
    /** The program's own code threw, or one of its tasks rejected. */
    | 'Crashed'
  readonly message: string
  /** What was thrown, or the stream's error. */
  readonly cause?: unknown
}

export const interrupted: Failure = { _tag: 'Interrupted', message: 'interrupted' }

export const crashed = (cause: unknown): Failure => ({ _tag: 'Crashed', message: toError(cause).message, cause })

export const disconnected = (cause?: unknown): Failure =>
  cause === undefined
    ? { _tag: 'Disconnected', message: 'the terminal has closed' }
    : { _tag: 'Disconnected', message: `the stream has failed: ${toError(cause).message}`, cause }

export const noInput = (reason: string): Failure => ({ _tag: 'NoInput', message: `cannot read keys: ${reason}` })

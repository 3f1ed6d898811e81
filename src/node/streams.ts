import type { Readable, Writable } from 'node:stream'
import { USUAL_SIZE } from '../app/size.js'
import type { Environment } from '../capabilities/environment.js'
import type { Size } from '../geometry/rect.js'

/** A terminal is a stream with `isTTY`, `rows` and `columns` that emits `'resize'`, as `process.stdout` does. */
export type OutputStream = Writable & {
  readonly isTTY?: boolean
  readonly rows?: number
  readonly columns?: number
  readonly fd?: number | null
}

/** Where keys come from. It is put in raw mode if it has one. */
export type InputStream = Readable & {
  readonly isRaw?: boolean
  readonly setRawMode?: (isRaw: boolean) => unknown
  readonly fd?: number | null
}

/** The streams of a run. */
export interface Streams {
  /** `process.stdout` unless given. */
  readonly output?: OutputStream | undefined
  /** Unless given, the keyboard if the output is this process's terminal, and otherwise none, as with `null`. */
  readonly input?: InputStream | null | undefined
  /** The terminal's environment: `process.env` unless given. */
  readonly env?: Environment | undefined
}

/** Whether this is the terminal that the process was started on, with its keyboard and its job control. */
export const isOwnTerminal = ({ isTTY, fd }: OutputStream): boolean => isTTY === true && (fd === 1 || fd === 2)

const lengthOf = (...candidates: ReadonlyArray<number | string | undefined>): number =>
  candidates.map(Number).find((length) => Number.isInteger(length) && length > 0) ?? 0

export const hasSize = ({ rows, columns }: OutputStream): boolean => lengthOf(rows) > 0 && lengthOf(columns) > 0

export const sizeOf = (output: OutputStream, env: Environment): Size => ({
  rows: lengthOf(output.rows, env['LINES'], USUAL_SIZE.rows),
  cols: lengthOf(output.columns, env['COLUMNS'], USUAL_SIZE.cols),
})

/**
 * Node writes to a tty with blocking calls, so a stalled terminal would stop the whole process, keys and timers
 * included. There is no public way to change that. Where this one is missing, the writes stay blocking.
 */
export const setBlocking = (output: OutputStream, blocks: boolean): void => {
  const { _handle } = output as { readonly _handle?: { readonly setBlocking?: (blocks: boolean) => void } | null }
  _handle?.setBlocking?.(blocks)
}

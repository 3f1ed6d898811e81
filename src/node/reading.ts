import type { Holder } from '../interpreter/port.js'
import type { InputStream } from './streams.js'

/** An input that is being read in raw mode. */
export interface Reading {
  /** The descriptor, if it is a tty's. */
  readonly fd: number | undefined
  readonly hasTypeahead: boolean
  /** Stops reading, and keeps these bytes for the next reader. */
  readonly unread: (bytes: Uint8Array) => void
  readonly release: () => void
}

export type Keyboard = (holder: Holder) => Reading

export const ENDINGS: ReadonlyArray<string> = ['end', 'close', 'error']

const [NUL, EOT, LF, CR] = [0x00, 0x04, 0x0a, 0x0d]

/** A tty that is not raw turns Enter into a line feed, and Ctrl-D into a null. This is what was typed. */
export const uncooked = (bytes: Uint8Array): Uint8Array =>
  bytes.map((byte) => (byte === LF ? CR : byte === NUL ? EOT : byte))

/** A stream that has ended takes nothing back, so what was left of it waits here for the next run. */
const afterEnd = new WeakMap<InputStream, Uint8Array>()

/** Puts bytes back at the front of a stream, as its tty would have given them. */
export const unshift = (input: InputStream, bytes: Uint8Array, isCooked: boolean): void => {
  if (bytes.length === 0) return
  if (input.readableEnded || input.destroyed) return void afterEnd.set(input, bytes)
  const chunk = Buffer.from(isCooked ? bytes.map((byte) => (byte === CR ? LF : byte)) : bytes)
  const { readableEncoding: encoding } = input
  input.unshift(encoding ? chunk.toString(encoding) : chunk, encoding ?? undefined)
}

/** Reads a stream, and leaves it flowing, paused or untouched, as it was or as it is said to have been found. */
export const readStream =
  (input: InputStream, found?: boolean | null): Keyboard =>
  ({ read, inputEnded }) => {
    const { isRaw: wasRaw = false } = input
    const wasFlowing = found === undefined ? input.readableFlowing : found
    const idleListeners = input.readableFlowing ? 0 : input.listenerCount('data')
    const wasCooked = input.setRawMode !== undefined && !wasRaw
    // Another listener has had every byte already.
    const isShared = (): boolean => input.listenerCount('data') > idleListeners
    let isTypeahead = wasCooked
    // All that is waiting has been read by the second round of immediates.
    let immediate = setImmediate(() => (immediate = setImmediate(() => (isTypeahead = false))))
    const onData = (chunk: Uint8Array | string): void => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk, input.readableEncoding ?? 'utf8') : chunk
      read(isTypeahead ? uncooked(bytes) : bytes)
    }
    const hasTypeahead = input.readableLength > 0
    const readLast = (): void => {
      const bytes = afterEnd.get(input)
      afterEnd.delete(input)
      if (bytes) read(bytes)
      inputEnded()
    }
    const ended = input.readableEnded || input.destroyed ? setImmediate(readLast) : undefined
    for (const ending of ENDINGS) input.on(ending, inputEnded)
    input.setRawMode?.(true)
    input.on('data', onData).resume()
    const unread = (bytes: Uint8Array): void => {
      input.off('data', onData)
      if (isShared()) return
      input.pause()
      // At once, or a stream whose writer has finished would end first.
      unshift(input, bytes, wasCooked)
    }
    const release = (): void => {
      clearImmediate(ended)
      clearImmediate(immediate)
      unread(new Uint8Array(0))
      // On a terminal that has gone this emits an error, so the listeners go last.
      if (!input.destroyed) input.setRawMode?.(wasRaw)
      for (const ending of ENDINGS) input.off(ending, inputEnded)
      // A stream that was paused ignores a new 'data' listener. One that was never started is started by it.
      if (isShared()) return
      if (wasFlowing === null) Reflect.set(input, 'readableFlowing', null)
      else if (wasFlowing) input.resume()
    }
    return {
      fd: input.setRawMode && typeof input.fd === 'number' ? input.fd : undefined,
      hasTypeahead,
      unread,
      release,
    }
  }

import { closeSync, openSync } from 'node:fs'
import { ReadStream } from 'node:tty'
import * as E from 'fp-ts/lib/Either.js'
import { type Failure, noInput } from '../app/failure.js'
import type { Holder } from '../interpreter/port.js'
import { type InputStream, isOwnTerminal, type OutputStream } from './streams.js'

/** Starts reading in raw mode. It gives the descriptor being read, if it is a tty's, and the way to stop. */
export type Keyboard = (holder: Holder) => { readonly fd: number | undefined; readonly release: () => void }

const reading =
  (input: InputStream, fd = input.fd): Keyboard =>
  ({ read, inputEnded }) => {
    const wasRaw = input.isRaw ?? false
    const onData = (chunk: Uint8Array | string): void =>
      read(typeof chunk === 'string' ? Buffer.from(chunk, input.readableEncoding ?? 'utf8') : chunk)
    const endings = ['end', 'close', 'error']
    const ended = input.readableEnded || input.destroyed ? setImmediate(inputEnded) : undefined
    for (const ending of endings) input.on(ending, inputEnded)
    input.setRawMode?.(true)
    input.on('data', onData).resume()
    const release = (): void => {
      clearImmediate(ended)
      input.off('data', onData).pause()
      // On a terminal that has gone this emits an error, so the listeners go last.
      if (!input.destroyed) input.setRawMode?.(wasRaw)
      for (const ending of endings) input.off(ending, inputEnded)
    }
    return { fd: input.setRawMode && typeof fd === 'number' ? fd : undefined, release }
  }

const openConsole = (): number => openSync(process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty', 'r+')

/** Opened anew each time: a paused tty stream reads on, and would take keys from an editor. */
const controllingTerminal: Keyboard = (holder) => {
  const opened = E.tryCatch(openConsole, E.toError)
  if (E.isLeft(opened)) {
    const ended = setImmediate(holder.inputEnded)
    return { fd: undefined, release: () => clearImmediate(ended) }
  }
  const stream = new ReadStream(opened.right)
  const { fd, release } = reading(stream, opened.right)(holder)
  return {
    fd,
    release: () => {
      release()
      stream.destroy()
    },
  }
}

/** When standard input is a pipe, it is left to the program, and keys come from the controlling terminal. */
export const keyboardOf = (
  input: InputStream | null | undefined,
  output: OutputStream,
): E.Either<Failure, Keyboard | undefined> => {
  if (input) return E.right(reading(input))
  if (input === null || !isOwnTerminal(output)) return E.right(undefined)
  if (process.stdin.isTTY) return E.right(reading(process.stdin))
  return E.tryCatch(
    () => {
      closeSync(openConsole())
      return controllingTerminal
    },
    () => noInput('standard input is not a terminal, and the process has no controlling terminal'),
  )
}

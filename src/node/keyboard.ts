import { closeSync, constants, openSync } from 'node:fs'
import { isatty } from 'node:tty'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { type Failure, noInput } from '../app/failure.js'
import type { Holder } from '../interpreter/port.js'
import { closeTty, openTty } from './device.js'
import { readDevice } from './readDevice.js'
import { type Keyboard, type Reading, readStream, unshift } from './reading.js'
import type { InputStream } from './streams.js'

const { O_RDONLY, O_NONBLOCK, O_NOCTTY } = constants

const isWindows = (): boolean => process.platform === 'win32'

const openForKeys = (path: string): O.Option<number> =>
  O.tryCatch(() => openSync(path, isWindows() ? 'r+' : O_RDONLY | O_NONBLOCK | O_NOCTTY))

const openControlling = (): O.Option<number> => openForKeys(isWindows() ? '\\\\.\\CONIN$' : '/dev/tty')

/** Two readers of one tty would take bytes from each other. So if the stream is started, it is read too. */
const untilClaimed = (direct: Reading, holder: Holder): Reading => {
  const { stdin } = process
  const found = stdin.readableFlowing
  let current = direct
  const share = (): void => {
    // The tty stays raw, or it would echo whatever arrives meanwhile.
    direct.unread(new Uint8Array(0))
    current = readStream(stdin, found)(holder)
  }
  stdin.once('resume', share)
  return {
    ...direct,
    fd: 0,
    unread: (bytes) => {
      stdin.off('resume', share)
      current.unread(bytes)
    },
    release: () => {
      stdin.off('resume', share)
      current.release()
      if (current !== direct) direct.release()
    },
  }
}

/** While nothing else has a claim on standard input, its tty is read directly, and the stream is never started. */
const standardInput: Keyboard = (holder) => {
  const { stdin } = process
  const isUnclaimed = stdin.readableFlowing !== true && stdin.readableLength + stdin.listenerCount('readable') === 0
  const opened = isUnclaimed && !isWindows() && isatty(0) ? openForKeys('/dev/fd/0') : O.none
  const reading = O.isSome(opened) && readDevice(opened.value, holder, (bytes) => unshift(stdin, bytes, !stdin.isRaw))
  return reading ? untilClaimed(reading, holder) : readStream(stdin)(holder)
}

/** What was read from the controlling terminal in vain. A process has only one, and no stream to put this back on. */
let unused: Uint8Array = new Uint8Array(0)

const keep = (bytes: Uint8Array): void => void (unused = Buffer.concat([unused, bytes]))

const gone = (inputEnded: () => void): Reading => {
  const ended = setImmediate(inputEnded)
  return { fd: undefined, hasTypeahead: false, unread: keep, release: () => clearImmediate(ended) }
}

/** Opened anew each time: a paused tty stream reads on, and would take keys from an editor. */
const controllingTerminal: Keyboard = (holder) => {
  const opened = openControlling()
  if (O.isNone(opened)) return gone(holder.inputEnded)
  const first = unused
  unused = new Uint8Array(0)
  if (!isWindows()) return readDevice(opened.value, holder, keep, first) ?? gone(holder.inputEnded)
  const stream = openTty(opened.value)
  if (!stream) return gone(holder.inputEnded)
  stream.unshift(first)
  const reading = readStream(stream)(holder)
  const release = (): void => {
    reading.release()
    if (stream.readableLength > 0) keep(stream.read() as Buffer)
    closeTty(stream, opened.value)
  }
  return { ...reading, release }
}

/** When standard input is a pipe, it is left to the program, and keys come from the controlling terminal. */
export const keyboardOf = (
  input: InputStream | null | undefined,
  isOwnTerminal: boolean,
): E.Either<Failure, Keyboard | undefined> => {
  if (input)
    return E.right(input.fd === 0 && input === process.stdin && input.setRawMode ? standardInput : readStream(input))
  if (input === null || !isOwnTerminal) return E.right(undefined)
  if (process.stdin.isTTY) return E.right(standardInput)
  const opened = openControlling()
  if (O.isNone(opened))
    return E.left(noInput('standard input is not a terminal, and the process has no controlling terminal'))
  closeSync(opened.value)
  return E.right(controllingTerminal)
}

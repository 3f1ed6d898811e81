import * as E from 'fp-ts/lib/Either.js'
import type { Failure } from '../app/failure.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import { isCi } from '../capabilities/environment.js'
import { type Clock, clockOf } from '../interpreter/clock.js'
import type { Port, Watcher } from '../interpreter/port.js'
import type { SessionOptions } from '../interpreter/session.js'
import { Backlog } from './backlog.js'
import { divertConsole } from './console.js'
import { type Opened, openControllingOutput } from './device.js'
import { jobControl, watchJob, withoutJobControl } from './jobControl.js'
import { keyboardOf } from './keyboard.js'
import type { Keyboard, Reading } from './reading.js'
import { beforeDying, discardInput, writeNow } from './restoreAtExit.js'
import { hasSize, isOwnTerminal, type OutputStream, setBlocking, sizeOf, type Streams } from './streams.js'
import { capabilitiesOf } from './terminfo.js'

const timers = clockOf<NodeJS.Timeout>(globalThis)

const clock: Clock = {
  now: timers.now,
  after: (ms, action) => {
    if (ms > 0) return timers.after(ms, action)
    const immediate = setImmediate(action)
    return () => clearImmediate(immediate)
  },
}

/** What to start with, and whether anyone watches each frame. A dumb terminal with nobody at it is a log. */
const describe = (
  output: OutputStream,
  hasInput: boolean,
  { env = process.env, capabilities: overrides }: Streams & SessionOptions,
): Pick<Port, 'capabilities' | 'isTerminal'> => {
  if (output.isTTY !== true && overrides?.ecma48 !== true)
    return { capabilities: capabilitiesOf({ TERM: 'dumb', FORCE_COLOR: env['FORCE_COLOR'] }), isTerminal: false }
  // No name is evidence of repeating. The session finds out.
  const capabilities: Capabilities = {
    ...capabilitiesOf(env),
    repeat: false,
    size: hasSize(output) ? 'reported' : 'guessed',
  }
  return { capabilities, isTerminal: (overrides?.ecma48 ?? capabilities.ecma48) || (hasInput && !isCi(env)) }
}

const connect = (
  output: OutputStream,
  isOwn: boolean,
  keyboard: Keyboard | undefined,
  options: Streams & SessionOptions,
): Port => {
  const { capabilities, isTerminal } = describe(output, keyboard !== undefined, options)
  const isOwnTty = isOwn && process.platform !== 'win32'
  // There are two while a guest has the terminal.
  const watchers = new Set<Watcher>()
  const backlog = new Backlog(output)
  let reading: Reading | undefined
  let undivert: (() => void) | undefined
  let isWriting = false
  let hasFailed = false
  const fail = (cause?: unknown): void => {
    hasFailed = true
    for (const { closed } of watchers) closed(cause)
  }
  const release = (): void => {
    undivert?.()
    if (isOwnTty) setBlocking(output, true)
    reading?.release()
    reading = undivert = undefined
  }
  const die = (): void => {
    const nothing = new Uint8Array(0)
    let unsent = output.writableLength > 0 && capabilities.ecma48 ? backlog.bytes : nothing
    const farewells = [...watchers].reverse().map(({ dying }) => dying(unsent === undefined))
    watchers.clear()
    undivert?.()
    for (const farewell of hasFailed ? [] : farewells) {
      writeNow(output, unsent, farewell)
      unsent = nothing
      if (reading?.fd !== undefined) discardInput(reading.fd, farewell)
    }
    release()
  }
  return {
    capabilities,
    clock,
    isTerminal,
    hasInput: keyboard !== undefined,
    size: () => sizeOf(output, options.env ?? process.env),
    job: isOwnTty ? jobControl : isOwn ? withoutJobControl : undefined,
    backlog: () => backlog.length ?? output.writableLength,
    hasTypeahead: () => reading?.hasTypeahead ?? false,
    unread: (bytes) => reading?.unread(bytes),
    write: (text, written) => {
      const confirm = backlog.add(text)
      isWriting = true
      try {
        return output.write(text, (error) => {
          confirm()
          if (error) fail(error)
          written()
        })
      } finally {
        isWriting = false
      }
    },
    watch: (watcher) => {
      const [onClose, onError] = [(): void => fail(), (error: unknown): void => fail(error)]
      watchers.add(watcher)
      output.on('resize', watcher.resized).on('close', onClose).on('error', onError)
      const forget = beforeDying(die)
      return () => {
        forget()
        watchers.delete(watcher)
        output.off('resize', watcher.resized).off('close', onClose)
        // A stream that has failed or stalled may yet emit an error, which would end the process if nobody listened.
        if (!hasFailed && output.writableLength === 0) output.off('error', onError)
      }
    },
    hold: (holder) => {
      const { written } = holder
      reading = keyboard?.(holder)
      if (isOwn && written)
        undivert = divertConsole((text) => {
          if (isWriting) return false
          written(text)
          return true
        })
      if (!isOwnTty) return release
      setBlocking(output, false)
      // A process that is stopped or in the background is not told of a new size. This makes Node measure it.
      process.emit('SIGWINCH', 'SIGWINCH')
      const forget = watchJob(holder)
      // Node is silent about a terminal that has narrowed and widened again, though that has cut its rows.
      const resized = (): void => watchers.forEach((watcher) => watcher.resized())
      process.on('SIGWINCH', resized)
      return () => {
        process.off('SIGWINCH', resized)
        forget()
        release()
      }
    },
  }
}

const standard = (output: OutputStream): Opened => ({ output, close: () => undefined })

/** The process's terminal, wherever its standard output goes. */
const findTerminal = (): Opened | undefined => {
  const stream = [process.stdout, process.stderr].find(({ isTTY }) => isTTY)
  return stream ? standard(stream) : openControllingOutput()
}

/** Runs an action with the port of a pair of streams. Making the port changes nothing. */
export const withPort = async <Error, A>(
  options: Streams & SessionOptions,
  use: (port: Port) => Promise<E.Either<Error, A>>,
): Promise<E.Either<Failure | Error, A>> => {
  const terminal = options.interactive && !options.output ? findTerminal() : undefined
  const { output, close } = terminal ?? standard(options.output ?? process.stdout)
  const isOwn = terminal !== undefined || isOwnTerminal(output)
  try {
    const keyboard = keyboardOf(options.input, isOwn)
    return E.isLeft(keyboard) ? keyboard : await use(connect(output, isOwn, keyboard.right, options))
  } finally {
    close()
  }
}

import * as E from 'fp-ts/lib/Either.js'
import { onExit } from 'signal-exit'
import { type Clock, clockOf } from '../interpreter/clock.js'
import type { Failure } from '../app/failure.js'
import type { Port, Watcher } from '../interpreter/port.js'
import type { SessionOptions } from '../interpreter/session.js'
import { plain } from '../capabilities/capabilities.js'
import { jobControl, watchJob } from './jobControl.js'
import { type Keyboard, keyboardOf } from './keyboard.js'
import { discardInput, writeNow } from './restoreAtExit.js'
import { isOwnTerminal, type OutputStream, setBlocking, sizeOf, type Streams } from './streams.js'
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

const connect = (
  output: OutputStream,
  keyboard: Keyboard | undefined,
  { env = process.env, capabilities: overrides }: Streams & SessionOptions,
): Port => {
  const isTerminal = output.isTTY === true || overrides?.ecma48 === true
  const capabilities = isTerminal ? capabilitiesOf(env) : plain
  const hasJobControl = isOwnTerminal(output) && process.platform !== 'win32'
  // There are two while a guest has the terminal.
  const watchers = new Set<Watcher>()
  let held: ReturnType<Keyboard> | undefined
  let hasFailed = false
  const fail = (cause?: unknown): void => {
    hasFailed = true
    for (const { closed } of watchers) closed(cause)
  }
  const die = (): void => {
    const isBehind = output.writableLength > 0
    const farewells = [...watchers].reverse().map(({ dying }) => dying(isBehind))
    watchers.clear()
    for (const farewell of hasFailed ? [] : farewells) {
      writeNow(output, farewell, isBehind && capabilities.ecma48)
      if (held?.fd !== undefined) discardInput(held.fd, farewell)
    }
    setBlocking(output, true)
    held?.release()
    held = undefined
  }
  return {
    capabilities,
    clock,
    isTerminal,
    hasInput: keyboard !== undefined,
    size: () => sizeOf(output, env),
    job: hasJobControl ? jobControl : undefined,
    write: (text, written) =>
      output.write(text, (error) => {
        if (error) fail(error)
        written()
      }),
    watch: (watcher) => {
      const [onClose, onError] = [(): void => fail(), (error: unknown): void => fail(error)]
      watchers.add(watcher)
      output.on('resize', watcher.resized).on('close', onClose).on('error', onError)
      const forget = onExit(die)
      return () => {
        forget()
        watchers.delete(watcher)
        output.off('resize', watcher.resized).off('close', onClose)
        // A stream that has failed or stalled may yet emit an error, which would end the process if nobody listened.
        if (!hasFailed && output.writableLength === 0) output.off('error', onError)
      }
    },
    hold: (holder) => {
      held = keyboard?.(holder)
      setBlocking(output, false)
      // A process that is stopped or in the background is not told of a new size. This makes Node measure it.
      if (hasJobControl) process.emit('SIGWINCH', 'SIGWINCH')
      const forget = hasJobControl ? watchJob(holder) : undefined
      return () => {
        forget?.()
        setBlocking(output, true)
        held?.release()
        held = undefined
      }
    },
  }
}

/** The port of a pair of streams. Making it changes nothing. */
export const portOf = (options: Streams & SessionOptions): E.Either<Failure, Port> => {
  const { output = process.stdout, input } = options
  return E.map((keyboard: Keyboard | undefined) => connect(output, keyboard, options))(keyboardOf(input, output))
}

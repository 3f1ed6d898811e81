import { closeSync, constants, openSync, readSync, writeSync } from 'node:fs'
import * as O from 'fp-ts/lib/Option.js'
import { onExit } from 'signal-exit'
import type { Farewell } from '../interpreter/port.js'
import { decode, decoder } from '../input/decoder.js'
import type { OutputStream } from './streams.js'

// A process that is dying has no event loop left, so all of this is synchronous.

/** Milliseconds that a stalled terminal may hold up the exit. */
const LONGEST_STALL = 1000

/** Cancels a sequence that was cut short, and undoes what a frame switches on for a moment. */
const RECOVER = '\x18\x1b[?2026l\x1b[?7h\x1b[m\x1b[?25h'

/** Tries until the attempt gives true, time is up, or it fails for another reason than that it would block. */
const persist = (ms: number, attempt: () => boolean): void => {
  for (const deadline = performance.now() + ms; performance.now() < deadline;)
    try {
      if (attempt()) return
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
    }
}

/** Goes on for as long as the terminal takes something. */
const writeAll = (fd: number, bytes: Uint8Array): void => {
  for (let [sent, before] = [0, -1]; sent > before && sent < bytes.length;) {
    before = sent
    persist(LONGEST_STALL, () => (sent += writeSync(fd, bytes, sent)) > before)
  }
}

/** `unsent` is what the stream still holds, or `undefined` if that is unknown and so a sequence may have been cut short. */
export const writeNow = (output: OutputStream, unsent: Uint8Array | undefined, { text }: Farewell): void => {
  const { fd } = output
  if (output.destroyed || output.writableEnded) return
  // A Windows console takes UTF-16, which only the stream converts to. That one writes at once.
  if (typeof fd === 'number' && output.isTTY && process.platform !== 'win32')
    writeAll(fd, Buffer.concat([unsent ?? Buffer.from(text && RECOVER), Buffer.from(text)]))
  else if (text !== '') output.write(text)
}

export const discardInput = (fd: number, { replies, patience }: Farewell): void => {
  if (replies === 0 || process.platform === 'win32') return
  const { O_RDONLY, O_NONBLOCK, O_NOCTTY } = constants
  const opened = O.tryCatch(() => openSync(`/dev/fd/${fd}`, O_RDONLY | O_NONBLOCK | O_NOCTTY))
  if (O.isNone(opened)) return
  // One byte at a time, so that what is typed after the last reply stays for the shell.
  const buffer = Buffer.alloc(1)
  let [state, left] = [decoder(), replies]
  persist(patience, () => {
    const length = readSync(opened.value, buffer)
    const [events, next] = decode(buffer.subarray(0, length))(state)
    state = next
    left -= events.filter((event) => event._tag === 'Reply' && event.kind === 'attributes' && event.level === 1).length
    return length === 0 || left <= 0
  })
  closeSync(opened.value)
}

/** 128 and the signal's number, as a shell would report it. */
const BREAK_STATUS = 149

/** Calls back as the process ends, for whatever reason that can be known. Returns the function that cancels. */
export const beforeDying = (action: () => void): (() => void) => {
  const forget = onExit(action)
  if (process.platform !== 'win32') return forget
  // signal-exit does not listen for Ctrl+Break. Like it, this leaves the process alone if someone else does.
  const onBreak = (): void => {
    if (process.listeners('SIGBREAK').every(({ name }) => name === onBreak.name)) process.exit(BREAK_STATUS)
  }
  process.on('SIGBREAK', onBreak)
  return () => {
    forget()
    process.off('SIGBREAK', onBreak)
  }
}

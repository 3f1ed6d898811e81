import { closeSync, constants, openSync, readSync, writeSync } from 'node:fs'
import * as O from 'fp-ts/lib/Option.js'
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

export const writeNow = (output: OutputStream, { text }: Farewell, isCutShort: boolean): void => {
  const { fd } = output
  if (text === '' || output.destroyed || output.writableEnded) return
  if (typeof fd !== 'number' || !output.isTTY) return void output.write(text)
  const bytes = Buffer.from(isCutShort ? RECOVER + text : text)
  let sent = 0
  persist(LONGEST_STALL, () => (sent += writeSync(fd, bytes, sent)) === bytes.length)
}

export const discardInput = (fd: number, { replies, patience }: Farewell): void => {
  if (replies === 0) return
  const { O_RDONLY, O_NONBLOCK, O_NOCTTY } = constants
  const opened = O.tryCatch(() => openSync(`/dev/fd/${fd}`, O_RDONLY | O_NONBLOCK | O_NOCTTY))
  if (O.isNone(opened)) return
  const buffer = Buffer.alloc(4096)
  let [state, left] = [decoder(), replies]
  persist(patience, () => {
    const length = readSync(opened.value, buffer)
    const [events, next] = decode(buffer.subarray(0, length))(state)
    state = next
    left -= events.filter((event) => event._tag === 'Reply' && event.kind === 'attributes').length
    return length === 0 || left <= 0
  })
  closeSync(opened.value)
}

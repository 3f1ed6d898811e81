import { readSync } from 'node:fs'
import type { Holder } from '../interpreter/port.js'
import { closeTty, openTty } from './device.js'
import { ENDINGS, type Reading, uncooked } from './reading.js'

/** Reads in a row after which timers and frames get a turn. */
const LONGEST_BURST = 4096

/** What is waiting on a descriptor that does not block. The stream on it reports any error. */
const readNow = (fd: number, length: number): Uint8Array | undefined => {
  const bytes = Buffer.allocUnsafe(length)
  try {
    const read = readSync(fd, bytes)
    return read > 0 ? bytes.subarray(0, read) : undefined
  } catch {
    return undefined
  }
}

/**
 * Reads a tty a byte at a time, and takes over its descriptor. Nothing can be put back into a tty, so this is the only
 * way to leave what follows an app's last key to the shell or the editor that it was typed for.
 */
export const readDevice = (
  fd: number,
  { read, wanted = () => 1, inputEnded }: Holder,
  keep: (bytes: Uint8Array) => void,
  first: Uint8Array = new Uint8Array(0),
): Reading | undefined => {
  let isReading = true
  let isTypeahead = false
  const readOn = (start: Uint8Array): void => {
    let bytes: Uint8Array | undefined = start
    for (let reads = 1; bytes; reads++) {
      read(isTypeahead ? uncooked(bytes) : bytes)
      const length = isReading && reads < LONGEST_BURST ? wanted() : 0
      if (length === 0) return
      bytes = readNow(fd, length)
    }
    isTypeahead = false
  }
  const buffer = Buffer.alloc(1)
  const callback = (): boolean => {
    readOn(Uint8Array.from(buffer))
    return isReading
  }
  const stream = openTty(fd, { buffer, callback })
  if (!stream) return undefined
  for (const ending of ENDINGS) stream.on(ending, inputEnded)
  stream.setRawMode(true)
  let waiting: Uint8Array = Buffer.concat([first, readNow(fd, 1) ?? new Uint8Array(0)])
  const takeWaiting = (): Uint8Array => {
    const bytes = waiting
    waiting = new Uint8Array(0)
    return bytes
  }
  isTypeahead = waiting.length > 0
  const start = setImmediate(() => {
    if (isTypeahead) readOn(takeWaiting())
    if (isReading) stream.resume()
  })
  const unread = (bytes: Uint8Array): void => {
    isReading = false
    clearImmediate(start)
    stream.pause()
    keep(Buffer.concat([bytes, takeWaiting()]))
  }
  const release = (): void => {
    unread(new Uint8Array(0))
    if (!stream.destroyed) stream.setRawMode(false)
    for (const ending of ENDINGS) stream.off(ending, inputEnded)
    closeTty(
      stream.on('error', () => undefined),
      fd,
    )
  }
  return { fd, hasTypeahead: isTypeahead, unread, release }
}

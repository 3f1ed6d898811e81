import { StringDecoder } from 'node:string_decoder'
import { isatty } from 'node:tty'
import type { OutputStream } from './streams.js'

// Node makes this stream, and a signal listener for it, on first use. A run must not be what leaves one behind.
if (isatty(2)) process.stderr.hasColors()

type Callback = (error?: Error | null) => void

const divert = (stream: OutputStream, written: (text: string) => boolean): (() => void) => {
  const own = Object.getOwnPropertyDescriptor(stream, 'write')
  const write = stream.write.bind(stream) as (...args: ReadonlyArray<unknown>) => boolean
  const decoder = new StringDecoder()
  let isOn = true
  const diverted = (chunk: unknown, ...rest: ReadonlyArray<unknown>): boolean => {
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined
    const bytes = typeof chunk === 'string' && encoding ? Buffer.from(chunk, encoding) : chunk
    const text = bytes instanceof Uint8Array && isOn ? decoder.write(bytes) : bytes
    if (!isOn || typeof text !== 'string' || !written(text)) return write(chunk, ...rest)
    const callback = rest.find((argument): argument is Callback => typeof argument === 'function')
    if (callback) process.nextTick(callback, null)
    return true
  }
  stream.write = diverted
  return () => {
    isOn = false
    // Someone who has wrapped it since then still calls it.
    if (stream.write !== diverted) return
    if (own) Object.defineProperty(stream, 'write', own)
    else Reflect.deleteProperty(stream, 'write')
  }
}

/**
 * Hands over what the process writes to its terminal, through `console` or the standard streams, until the returned
 * function is called. What `written` declines goes through.
 */
export const divertConsole = (written: (text: string) => boolean): (() => void) => {
  const restorers = [process.stdout, process.stderr]
    .filter(({ isTTY }) => isTTY)
    .map((stream) => divert(stream, written))
  return () => restorers.forEach((restore) => restore())
}

import { closeSync, openSync } from 'node:fs'
import type { ConnectOpts, OnReadOpts, SocketConstructorOpts } from 'node:net'
import { ReadStream, WriteStream } from 'node:tty'
import * as O from 'fp-ts/lib/Option.js'
import type { OutputStream } from './streams.js'

/** A stream on a descriptor, if that is a tty's. Otherwise the descriptor is closed. */
export const openTty = (fd: number, onread?: OnReadOpts): ReadStream | undefined => {
  const options: SocketConstructorOpts & ConnectOpts = { onread }
  const stream = O.toUndefined(O.tryCatch(() => new ReadStream(fd, options)))
  if (!stream) closeSync(fd)
  return stream
}

/** libuv opens a tty again for itself where it can, and then closes only its own descriptor. */
export const closeTty = (stream: ReadStream | WriteStream, fd: number): void => {
  const own = (stream as { readonly _handle?: { readonly fd?: number } | null })._handle?.fd ?? fd
  stream.destroy()
  if (own >= 0 && own !== fd) closeSync(fd)
}

const openScreen = (): O.Option<readonly [WriteStream, number]> =>
  O.tryCatch(() => {
    const fd = openSync(process.platform === 'win32' ? '\\\\.\\CONOUT$' : '/dev/tty', 'r+')
    return [new WriteStream(fd), fd]
  })

/** An output, and the way to let go of it. */
export interface Opened {
  readonly output: OutputStream
  readonly close: () => void
}

/** The controlling terminal as an output that follows its size. Node does that only for the standard streams. */
export const openControllingOutput = (): Opened | undefined => {
  const [stream, fd] = O.toUndefined(openScreen()) ?? []
  if (!stream || fd === undefined) return undefined
  const measure = (): void => {
    const [fresh, freshFd] = O.toUndefined(openScreen()) ?? []
    if (!fresh || freshFd === undefined) return
    const { rows, columns } = fresh
    closeTty(fresh, freshFd)
    if (rows !== stream.rows || columns !== stream.columns) Object.assign(stream, { rows, columns }).emit('resize')
  }
  process.on('SIGWINCH', measure)
  const close = (): void => {
    process.off('SIGWINCH', measure)
    closeTty(stream, fd)
  }
  return { output: Object.assign(stream, { fd }), close }
}

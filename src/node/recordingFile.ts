import { closeSync, fchmodSync, fstatSync, openSync, readSync, statSync, writeFileSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import * as E from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { encodingOf } from '../script/encoding.js'
import { reasonOf } from './fileError.js'
import { chunksOf, isGzipped } from './inputFile.js'
import type { Recording } from '../recording/decode.js'
import type { RecordingError } from '../recording/format.js'
import type { Source } from '../recording/lines.js'
import type { Sink } from '../recording/recorder.js'

const cannot =
  (verb: string, path: string) =>
  (error: unknown): RecordingError => ({ _tag: 'FileError', message: `cannot ${verb} ${path}: ${reasonOf(error)}` })

const isFull = (error: unknown): boolean => ['ENOSPC', 'EDQUOT'].includes((error as NodeJS.ErrnoException).code ?? '')

const ignore = (): void => undefined

/** They share one listener, since Node warns of more than ten. */
let openSinks = 0

/**
 * Starts a file afresh, for its owner alone to read. Each line is written at once, so that a crash loses none. It fails
 * for a path that is wrong. A disk that is full gives a sink that throws.
 */
export const fileSink = (path: string): E.Either<RecordingError, Sink> => {
  let hasFailed = false
  const fail = (error: unknown): never => {
    hasFailed = true
    throw new Error(cannot('write', path)(error).message)
  }
  try {
    const descriptor = openSync(path, 'w', 0o600)
    // A file that was there keeps its mode, and a device's is not ours to change.
    if (fstatSync(descriptor).isFile() && fstatSync(descriptor).mode & 0o077) fchmodSync(descriptor, 0o600)
    // A limit on file sizes comes as a signal too, which ends the process unless someone listens. It may arrive late.
    if (openSinks++ === 0) process.on('SIGXFSZ', ignore)
    return E.right({
      write: (line) => void E.tryCatch(() => writeFileSync(descriptor, line), fail),
      close: () => {
        if (!hasFailed && --openSinks === 0) process.off('SIGXFSZ', ignore)
        closeSync(descriptor)
      },
    })
  } catch (error) {
    return isFull(error) ? E.right({ write: () => fail(error) }) : E.left(cannot('write', path)(error))
  }
}

/** A file this small is held in memory, where nothing can change it. */
const SMALL = 2 ** 24

/** The most bytes that are read from a pipe, or from a file that is gzipped or in UTF-16. */
const MAX_HELD = 2 ** 29

const openFiles = new FinalizationRegistry(closeSync)

/** The file stays open for as long as anything can read from it. */
const sourceOfFile = (path: string): Source => {
  const descriptor = openSync(path, 'r')
  // One buffer for every read: a fresh one for each brings on full garbage collections in the middle of seeks.
  let bytes = Buffer.alloc(0)
  const source: Source = (offset, length) => {
    if (bytes.length < length) bytes = Buffer.allocUnsafe(length)
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset))
  }
  openFiles.register(source, descriptor)
  return source
}

const contentsOf = async (path: string): Promise<Uint8Array> => {
  const chunks: Array<Buffer> = []
  let length = 0
  for await (const chunk of chunksOf(path, { mayBeCut: true })) {
    chunks.push(chunk)
    length += chunk.length
    if (length > MAX_HELD)
      throw new Error(`a recording of more than ${MAX_HELD} bytes must be a file in UTF-8, and not gzipped`)
  }
  return Buffer.concat(chunks)
}

/**
 * Opens a recording, as `Recording.decode` does, from a file or from standard input if the path is `-`. It may be gzipped. A large file is
 * not held in memory: its frames are read when they are asked for. `onProgress` is told the fraction checked so far.
 */
export const openRecording =
  (path: string, onProgress?: (fraction: number) => void): TaskEither<RecordingError, Recording> =>
  async () => {
    // Loaded here, so that a program which reads no recording does not load io-ts.
    const { fromContents, scan } = await import('../recording/decode.js')
    const name = path === '-' ? 'standard input' : path
    try {
      const size = path === '-' ? 0 : statSync(path).size
      const file = size > SMALL ? sourceOfFile(path) : undefined
      const steps = scan(
        file && encodingOf(file(0, 2)) === 'utf-8' && !isGzipped(file(0, 2))
          ? file
          : fromContents(await contentsOf(path)),
      )
      for (let step = steps.next(); ; step = steps.next()) {
        if (step.done)
          return E.bimap(
            ({ _tag, message }: RecordingError) => ({ _tag, message: `${name}: ${message}` }),
            (opened: Recording) => ({ ...opened, ...(opened.warning && { warning: `${name}: ${opened.warning}` }) }),
          )(step.value)
        if (size > 0) onProgress?.(Math.min(1, step.value / size))
        await setImmediate()
      }
    } catch (error) {
      return E.left(cannot('read', name)(error))
    }
  }

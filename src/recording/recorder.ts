import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import type { Screen } from '../curses/screen.js'
import type { Frame } from '../frame/frame.js'
import { traceFrom } from '../history/blame.js'
import { endLine, headerLine, write, writer } from './encode.js'
import type { RecordingError } from './format.js'
import { append, bounded, type Details, empty, present } from '../history/history.js'

/** Where the text of a recording goes, a whole line at a time. Either function may throw. */
export interface Sink {
  readonly write: (line: string) => void
  readonly close?: () => void
}

/** Writes frames as they come, and keeps only the last. It never throws: its first failure ends the recording. */
export interface Recorder {
  /** As `Curses.trace`, and blame counts the screen's frames on from those already recorded. */
  readonly trace: (screen: Screen) => Screen
  readonly append: (frame: Frame, details?: Details) => void
  /** Finishes the recording, and says why it stopped early, if it did. It can store messages that led to no frame. */
  readonly close: (unshown?: ReadonlyArray<unknown>) => O.Option<RecordingError>
}

/**
 * Starts a recording.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as Frame from 'screen-algebra/Frame'
 * import * as Recording from 'screen-algebra/Recording'
 *
 * const lines: Array<string> = []
 * const recorder = Recording.recorder({ write: (line) => lines.push(line) })
 * recorder.append(Frame.empty, { time: 16, label: 'start' })
 * recorder.close()
 *
 * assert.ok(E.isRight(Recording.decode(lines.join(''))))
 * ```
 */
export const recorder = (sink: Sink): Recorder => {
  let history = bounded(1)(empty)
  let current = writer
  let failure: RecordingError | undefined
  let isClosed = false
  const count = (): number => history.range.last + 1
  const attempt = (effect: () => void, frames = count()): void => {
    try {
      effect()
    } catch (error) {
      failure ??= { _tag: 'FileError', message: `frame ${frames}: ${E.toError(error).message}` }
    }
  }
  attempt(() => sink.write(headerLine(0)))
  return {
    trace: (screen) => traceFrom(count())(screen),
    append: (frame, details) => {
      if (failure || isClosed) return
      history = append(frame, details)(history)
      const moment = O.toUndefined(present(history))
      const written = moment && write(current, moment)
      if (!written) return
      if (E.isLeft(written)) failure = written.left
      else {
        current = written.right.writer
        attempt(() => sink.write(`${written.right.text}\n`), moment.number)
      }
    },
    close: (unshown) => {
      if (!isClosed && !failure) attempt(() => sink.write(endLine(count(), unshown)))
      if (!isClosed) attempt(() => sink.close?.())
      isClosed = true
      return O.map(({ _tag, message }: RecordingError) => ({ _tag, message: `the recording stopped at ${message}` }))(
        O.fromNullable(failure),
      )
    },
  }
}

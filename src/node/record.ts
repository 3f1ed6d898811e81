import * as E from 'fp-ts/lib/Either.js'
import type { Options } from '../interpreter/bracket.js'
import type { Failure } from '../app/failure.js'
import { inert } from '../cell/visible.js'
import type { DebugOptions } from '../debugger/debugger.js'
import type { RecordOptions } from '../debugger/record.js'
import type { RecordingError } from '../recording/format.js'
import type { Sink } from '../recording/recorder.js'
import { fileSink } from './recordingFile.js'

/** Time travel, for any kind of run. A run that asks for neither pays nothing. */
export interface TimeTravel<Message = never> {
  /** The file to record every frame in. If writing fails on the way, the run goes on, and a warning follows it. */
  readonly record?: string | RecordOptions<Message, string | Sink> | undefined
  /** For development: F12 opens the debugger on the frames so far, and returns to the run. */
  readonly debug?: boolean | DebugOptions | undefined
}

const warn = ({ message }: RecordingError): void => console.error(`screen-algebra: warning: ${inert(message)}`)

/** The options with `record` and `debug` put into effect. Their code is loaded only if it is needed. */
export const withTimeTravel = async <Message, Given extends Options<Message>>(
  options: Given & TimeTravel<Message>,
): Promise<E.Either<Failure, Given>> => {
  const { record, debug = false } = options
  const debuggable: Given =
    debug === false
      ? options
      : (await import('../debugger/debugger.js')).withDebugger(debug === true ? {} : debug)<Message, Given>(options)
  if (record === undefined) return E.right(debuggable)
  const { withRecording } = await import('../debugger/record.js')
  const {
    to,
    messages,
    onError = warn,
  } = typeof record === 'string' ? ({ to: record } as RecordOptions<Message, string>) : record
  const sink = typeof to === 'string' ? fileSink(to) : E.right(to)
  return E.isLeft(sink)
    ? E.left({ _tag: 'CannotRecord', message: sink.left.message })
    : E.right(withRecording({ to: sink.right, messages, onError })(debuggable))
}

import * as O from 'fp-ts/lib/Option.js'
import type { Observer, Options } from '../interpreter/bracket.js'
import { type Event, isEvent, isTick } from '../app/event.js'
import type { RecordingError } from '../recording/format.js'
import { recorder, type Sink } from '../recording/recorder.js'
import { labelOf } from './messages.js'

/** How to record a run. */
export interface RecordOptions<Message = never, To = Sink> {
  readonly to: To
  /**
   * Stores every key, paste and message, so that `Recording.replay` can run them again. They may hold passwords, so it is
   * off unless given. Give an io-ts codec of your messages, or `true` if they are JSON as they are.
   */
  readonly messages?: boolean | { readonly encode: (message: Message) => unknown } | undefined
  /** Is told, once the terminal is restored, why the recording stopped early. The run itself goes on. */
  readonly onError?: ((error: RecordingError) => void) | undefined
}

/** Both observers, each told of everything. */
export const alongside = <Message>(
  first: Observer<Message> | undefined,
  second: Observer<Message>,
): Observer<Message> => ({
  traces: first?.traces === true || second.traces === true,
  frame: (moment) => {
    second.frame(moment)
    first?.frame(moment)
  },
  end: (unshown) => {
    second.end?.(unshown)
    first?.end?.(unshown)
  },
})

/** Makes the options of one run record it. In Node, use `record`. */
export const withRecording =
  <Message = never>({ to, messages: codec = false, onError }: RecordOptions<Message>) =>
  <Given extends Options<Message>>(options: Given): Given => {
    const recording = recorder(to)
    let isOver = false
    // The codec runs inside `JSON.stringify`, so that if it throws, it is the recording that ends.
    const stored = (message: Message | Event): unknown =>
      isEvent(message)
        ? message
        : {
            toJSON: () => ({
              _tag: 'Message',
              value: typeof codec === 'object' && !isTick(message) ? codec.encode(message) : message,
            }),
          }
    const observer: Observer<Message> = {
      traces: true,
      frame: ({ frame, time, messages, isTraced }) =>
        recording.append(frame, {
          time: Math.round(time),
          label: isTraced ? undefined : labelOf(messages, codec !== false),
          messages: codec === false ? undefined : messages.map(stored),
        }),
      end: (unshown) => {
        const failure = recording.close(codec === false ? [] : unshown.map(stored))
        if (O.isSome(failure) && !isOver) onError?.(failure.value)
        isOver = true
      },
    }
    return { ...options, observer: alongside(options.observer, observer) }
  }

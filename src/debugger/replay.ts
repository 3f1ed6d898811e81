import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import type { App } from '../app/app.js'
import { asOwn, type Event, isTick } from '../app/event.js'
import { picture, start, step } from '../app/step.js'
import { inert } from '../cell/visible.js'
import * as Frame from '../frame/frame.js'
import type { Recording } from '../recording/decode.js'
import { at } from '../history/history.js'
import { contrast } from './contrast.js'

const modifiers = { ctrl: t.boolean, alt: t.boolean, shift: t.boolean, meta: t.boolean }
const keyof = (names: string): t.Mixed => t.keyof(Object.fromEntries(names.split(' ').map((name) => [name, null])))

const EventCodec: t.Type<Event, unknown> = t.union([
  t.type({ _tag: t.literal('Key'), key: t.string, action: keyof('press repeat release'), ...modifiers }),
  t.type({
    _tag: t.literal('Mouse'),
    action: keyof('press release move'),
    button: keyof('None Left Middle Right Back Forward WheelUp WheelDown WheelLeft WheelRight'),
    y: t.Int,
    x: t.Int,
    ...modifiers,
  }),
  t.type({ _tag: t.literal('Paste'), text: t.string }),
  t.type({ _tag: t.literal('Focus'), focused: t.boolean }),
  t.type({ _tag: t.literal('Resize'), rows: t.Int, cols: t.Int }),
]) as t.Mixed

const Wrapped = t.intersection([t.type({ _tag: t.literal('Message') }), t.partial({ value: t.unknown })])

/** Where a replay left its recording. */
export type Divergence = { readonly frame: number; readonly message: string } & (
  | { readonly _tag: 'Differs'; readonly expected: Frame.Frame; readonly actual: Frame.Frame }
  /** `update` or `view` threw. */
  | { readonly _tag: 'Crashed'; readonly cause: unknown }
  /** The messages were not stored, or the codec refuses one. */
  | { readonly _tag: 'Unreadable' }
)

/**
 * Runs an app on the stored messages of a recording, and performs no command or subscription. It gives the last model if
 * every frame comes out as it was recorded, and otherwise the first that does not. Messages that came after the last
 * frame, such as one that crashed the app, are run as well. With no codec, messages are taken as they were stored, which
 * suits a recording that was made with `messages: true`.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import type * as App from 'screen-algebra/App'
 * import * as Recording from 'screen-algebra/Recording'
 * import * as W from 'screen-algebra/Window'
 *
 * const file = `{"format":"screen-algebra-recording","version":1}
 * {"frame":0,"time":0,"messages":[{"_tag":"Resize","rows":1,"cols":9}],"size":[1,9],"writes":[[0,0,"old",[3,0]]]}`
 * const changed: App.App<null> = { init: [null], update: () => [null], view: () => W.addstr('new') }
 * const result = E.flatMap(Recording.decode(file), Recording.replay(changed))
 *
 * assert.match(E.isLeft(result) ? result.left.message : '', /^frame 0 differs/)
 * ```
 */
export const replay =
  <Model, Message>(app: App<Model, Message>, codec?: t.Decoder<unknown, Message>) =>
  ({ history, unshown = [] }: Recording): E.Either<Divergence, Model> => {
    const unreadable = (frame: number, reason: string): E.Either<Divergence, never> =>
      E.left({ _tag: 'Unreadable', frame, message: `frame ${frame}: ${reason}` })
    const decode = (json: unknown): t.Validation<Message | Event> => {
      if (!Wrapped.is(json)) return EventCodec.decode(json)
      return E.map(asOwn<Message>)(
        codec && !isTick(json.value) ? codec.decode(json.value) : E.right(json.value as Message),
      )
    }
    let [state] = start(app)
    const feed = (frame: number, messages: ReadonlyArray<unknown>): E.Either<Divergence, Frame.Frame> => {
      try {
        for (const json of messages) {
          const message = decode(json)
          if (E.isLeft(message)) {
            const shown = inert(
              JSON.stringify(Wrapped.is(json) ? [json.value] : [json])
                .slice(1, -1)
                .slice(0, 200),
            )
            return unreadable(
              frame,
              `${Wrapped.is(json) ? 'the codec refuses' : 'no terminal sends'} the message ${shown}`,
            )
          }
          ;[state] = step(app)(message.right)(state)
        }
        return E.right(picture(app)(state).frame)
      } catch (cause) {
        return E.left({
          _tag: 'Crashed',
          frame,
          cause,
          message: `frame ${frame}: the app threw: ${E.toError(cause).message}`,
        })
      }
    }
    const { last } = history.range
    for (let frame = 0; frame <= last; frame++) {
      const moment = O.toUndefined(at(frame)(history))
      if (!moment) return unreadable(frame, 'the recording does not have it, and a replay needs every frame')
      if (!moment.messages) return unreadable(frame, 'no messages were stored: record with the `messages` option')
      const drawn = feed(frame, moment.messages)
      if (E.isLeft(drawn)) return drawn
      const [expected, actual] = [moment.frame, drawn.right]
      if (Frame.Eq.equals(expected, actual)) continue
      const heading = `frame ${frame} differs, after ${moment.label ?? 'its messages'} (- recorded, + replayed):`
      const message = [heading, ...contrast(expected, actual)].map(inert).join('\n')
      return E.left({ _tag: 'Differs', frame, expected, actual, message })
    }
    if (last < 0 && unshown.length === 0) return unreadable(0, 'the recording has no frames')
    return E.map(() => state.model)(feed(last + 1, unshown))
  }

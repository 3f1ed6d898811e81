import type { Fault } from '../cell/fault.js'
import * as Frame from '../frame/frame.js'
import type { Size } from '../geometry/rect.js'
import type { Mark } from '../grid/row.js'
import type { App, Update } from './app.js'
import { type Event, isEvent } from './event.js'
import { type Modes, signalOf } from './modes.js'
import { possible, USUAL_SIZE } from './size.js'
import { draw } from './view.js'

/** All that a running app is: its model, and the terminal's size. */
export interface State<Model> {
  readonly model: Model
  readonly size: Size
}

/** All that an app shows in one state. */
export interface Picture {
  readonly frame: Frame.Frame
  /** Why the view stopped early, if it did. */
  readonly fault: Fault | undefined
  readonly modes: Modes
}

/** The state before the first message, which is a `Resize`, and the first commands. */
export const start = <Model, Message>({
  init: [model, ...commands],
}: App<Model, Message>): Update<State<Model>, Message> => [{ model, size: USUAL_SIZE }, ...commands]

/** Takes in one message, and performs nothing. */
export const step =
  <Model, Message>(app: App<Model, Message>) =>
  (message: Message | Event) =>
  (state: State<Model>): Update<State<Model>, Message> => {
    const event = isEvent(message) ? message : undefined
    const signal = event && signalOf(event, () => app.modes?.(state.model) ?? {})
    if (signal) return [state, signal]
    const [model, ...commands] = app.update(message, state.model)
    return [{ model, size: event?._tag === 'Resize' ? possible(event) : state.size }, ...commands]
  }

export const markedPicture =
  <Model, Message>(app: App<Model, Message>, mark: Mark | undefined) =>
  ({ model, size }: State<Model>): Picture => {
    const modes = app.modes?.(model) ?? {}
    const rows = app.inline ? Math.min(Math.floor(app.inline(model, size)), size.rows) : size.rows
    if (!(rows > 0)) return { frame: Frame.empty, fault: undefined, modes }
    const room = { rows, cols: size.cols }
    return { ...draw(app.view(model, room), room, modes.cursor !== undefined, mark), modes }
  }

/** Draws a state. */
export const picture = <Model, Message>(app: App<Model, Message>): (({ model, size }: State<Model>) => Picture) =>
  markedPicture(app, undefined)

/** The frame of an inline app that asks for more rows than the terminal has. Asking for `Infinity` means just those. */
export const wholeFrame =
  <Model, Message>(app: App<Model, Message>) =>
  ({ model, size }: State<Model>): Frame.Frame | undefined => {
    const rows = app.inline?.(model, size) ?? 0
    if (!(Number.isFinite(rows) && rows >= size.rows + 1)) return undefined
    const room = possible({ rows, cols: size.cols })
    return Frame.withoutBlankRows(size.rows)(draw(app.view(model, room), room, false).frame)
  }

/** The frame after each batch of messages, with no effects. The batches that an `Observer` saw give its frames again. */
export const replay = <Model, Message>(app: App<Model, Message>) =>
  function* (batches: Iterable<ReadonlyArray<Message | Event>>): Generator<Frame.Frame, Model> {
    let [state] = start(app)
    for (const batch of batches) {
      for (const message of batch) [state] = step(app)(message)(state)
      yield picture(app)(state).frame
    }
    return state.model
  }

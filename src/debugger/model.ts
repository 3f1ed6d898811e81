import * as O from 'fp-ts/lib/Option.js'
import * as Frame from '../frame/frame.js'
import * as History from '../history/history.js'
import type { Writer } from '../history/writers.js'
import type { Position, Rect } from '../geometry/rect.js'
import type { Update } from '../ui/app.js'
import { clamp } from '../ui/length.js'
import type { Search } from './search.js'

/** The debugger's state. */
export interface Model {
  readonly history: History.History
  /** The present and the moment before it, looked up once. */
  readonly moment: History.Moment | undefined
  readonly previous: History.Moment | undefined
  /** The cell of the frame that is in the upper left of the terminal. */
  readonly corner: Position
  readonly pointer: Position | undefined
  /** The cells that were last asked to be in sight. */
  readonly reveal: Rect | undefined
  readonly highlights: boolean
  readonly isPlaying: boolean
  readonly showsHelp: boolean
  /** Those of the cell that is pointed at, while they are listed. */
  readonly writers: ReadonlyArray<Writer> | undefined
  readonly prompt: { readonly kind: 'search' | 'frame'; readonly text: string } | undefined
  readonly query: string
  readonly search: Search | undefined
  /** It is shown until the next key. */
  readonly notice: string
}

export type Next = Update<Model, Message>

/** What a key or a click does. */
export type Action = (model: Model) => Next

/** An action, or from a timer: time for the next frame, or time to search on. */
export type Message = Action | 'play' | 'search'

export const frameOf = ({ moment }: Model): Frame.Frame => moment?.frame ?? Frame.empty

const onFrame = (model: Model, { y, x }: Position): Position => {
  const { rows, cols } = Frame.size(frameOf(model))
  return { y: clamp(0, rows - 1, y), x: clamp(0, cols - 1, x) }
}

export const goTo = (model: Model, number: number): Model => {
  const history = History.seek(number)(model.history)
  const previous = O.toUndefined(History.at(history.range.present - 1)(history))
  const next = { ...model, history, previous, moment: O.toUndefined(History.present(history)) }
  return { ...next, pointer: next.pointer && onFrame(next, next.pointer) }
}

/** Points at a cell, and asks for `cols` columns from there to be in sight. */
export const pointAt = (model: Model, place: Position, cols = 1): Model => {
  const pointer = onFrame(model, place)
  return { ...model, pointer, reveal: { ...pointer, rows: 1, cols } }
}

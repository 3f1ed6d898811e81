import * as O from 'fp-ts/lib/Option.js'
import * as Frame from '../frame/frame.js'
import * as History from '../history/history.js'
import { fromSize, type Position, type Rect, type Size, splitRows } from '../geometry/rect.js'
import type { Search } from './search.js'

/** The debugger's state. */
export interface Model {
  readonly history: History.History
  /** The present and the moment before it, looked up once. */
  readonly moment: History.Moment | undefined
  readonly previous: History.Moment | undefined
  readonly terminal: Size
  /** The cell of the frame that is in the upper left of the terminal. */
  readonly corner: Position
  readonly pointer: Position | undefined
  readonly highlights: boolean
  readonly isPlaying: boolean
  readonly showsHelp: boolean
  readonly prompt: { readonly kind: 'search' | 'frame'; readonly text: string } | undefined
  readonly query: string
  readonly search: Search | undefined
  /** It is shown until the next key. */
  readonly notice: string
}

/** The debugger's own messages: time for the next frame, and time to search on. */
export type Message = 'play' | 'search'

/** The inspector takes room only while there is a pointer. */
export const layoutOf = ({
  terminal,
  pointer,
}: Model): readonly [viewport: Rect, status: Rect, inspector: Rect, footer: Rect] =>
  splitRows([{ weight: 1 }, 1, pointer ? 2 : 0, 1])(fromSize(terminal))

export const frameOf = ({ moment }: Model): Frame.Frame => moment?.frame ?? Frame.empty

const clamp = (low: number, high: number, value: number): number => Math.max(low, Math.min(high, value))

/** Keeps the viewport and the pointer on the frame. */
export const fit = (model: Model): Model => {
  const { rows, cols } = Frame.size(frameOf(model))
  const [viewport] = layoutOf(model)
  const { corner, pointer } = model
  return {
    ...model,
    corner: { y: clamp(0, rows - viewport.rows, corner.y), x: clamp(0, cols - viewport.cols, corner.x) },
    pointer: pointer && { y: clamp(0, rows - 1, pointer.y), x: clamp(0, cols - 1, pointer.x) },
  }
}

export const goTo = (model: Model, number: number): Model => {
  const history = History.seek(number)(model.history)
  const previous = O.toUndefined(History.at(history.range.present - 1)(history))
  return fit({ ...model, history, previous, moment: O.toUndefined(History.present(history)) })
}

export const pan = (model: Model, down: number, across: number): Model =>
  fit({ ...model, corner: { y: model.corner.y + down, x: model.corner.x + across } })

/** Points at a cell, and pans no more than it takes to show `cols` columns from there. */
export const pointAt = (model: Model, { y, x }: Position, cols = 1): Model => {
  const pointing = fit({ ...model, pointer: { y, x } })
  const { corner, pointer = corner } = pointing
  const [viewport] = layoutOf(pointing)
  const reveal = (start: number, length: number, from: number, to: number): number =>
    Math.min(from, Math.max(start, to - length))
  return fit({
    ...pointing,
    corner: {
      y: reveal(corner.y, viewport.rows, pointer.y, pointer.y + 1),
      x: reveal(corner.x, viewport.cols, pointer.x, pointer.x + cols),
    },
  })
}

/** Where the timeline lies in the status row. */
export const timelineOf = (model: Model): Rect => {
  const [, status] = layoutOf(model)
  const cols = status.cols >= 60 ? Math.floor(status.cols / 4) : 0
  return { ...status, x: status.cols - cols - 1, cols }
}

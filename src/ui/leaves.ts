import type { View } from '../app/app.js'
import { draw as drawView } from '../app/view.js'
import * as Frame from '../frame/frame.js'
import type { Rect, Size } from '../geometry/rect.js'
import { truncate } from '../text/fit.js'
import { concat, lines, type Text, width } from '../text/text.js'
import { wrap } from '../text/wrap.js'
import { overwriteWithMarks } from '../window/copy.js'
import { erase } from '../window/erase.js'
import { addLines } from '../window/text.js'
import { fail, type Transition, windowOf } from '../window/transition.js'
import { type Alignment, cells, content, fixed, offsetOf } from './length.js'
import { type Env, isEmpty, type Node, noEdges, type Paint, type Scene, Ui } from './node.js'

/** Wherever a `Ui` is asked for, a text does too. `false`, `null` and `undefined` are left out, as in `isOpen && dialog`. */
export type Part<Message = never> = Ui<Message> | Text | string | false | null | undefined

/** The messages that any of some parts can send. */
export type MessageOf<Parts> = Parts extends Ui<infer Message> ? Message : never

export const paint = (env: Env, rect: Rect, draw: Paint['draw']): void => {
  if (!isEmpty(rect)) env.plane.paints.push({ owner: env, rect, style: env.style, draw })
}

/** Makes a rectangle this part's own: it hides what is under it, and takes the clicks. */
export const occupy = (env: Env, rect: Rect): void => {
  if (env.plane.covers) paint(env, rect, () => erase)
  env.plane.regions.push({ rect, link: env.link })
}

const leaf = (measure: Node['measure'], draw: (size: Size, scene: Scene) => Transition): Ui =>
  new Ui({
    edges: noEdges,
    measure,
    place: (env, rect) => {
      occupy(env, rect)
      paint(env, rect, (scene) => draw({ rows: rect.rows, cols: rect.cols }, scene))
    },
  })

/** Nothing. It takes no room, and no gap. */
export const empty: Ui = new Ui({ edges: noEdges, measure: () => fixed(0), place: () => undefined })

/** Blank room that takes what is left of its row or column, and so pushes its neighbours apart. */
export const space: Ui = new Ui({ ...empty.node, measure: (env, axis) => content(0, axis === env.axis ? 1 : 0) })

/** How a text is laid out. */
export interface TextOptions {
  /** With false, a line that is too long ends in `…`. */
  readonly wrap?: boolean
  readonly align?: Alignment
}

const elided = (cols: number, row: Text): Text => concat(truncate(cols - 1)(row), '…')

/** A text, wrapped between words to the width that it gets. If rows are left out, the last that shows ends in `…`. */
export const text = (source: Text | string, { wrap: wraps = true, align = 'start' }: TextOptions = {}): Ui => {
  let widest: number | undefined
  let last: readonly [cols: number, rows: ReadonlyArray<Text>] | undefined
  const natural = (): number => (widest ??= width(source))
  const rowsAt = (cols: number): ReadonlyArray<Text> => {
    if (last?.[0] !== cols)
      last = [cols, natural() <= cols ? lines(source) : wraps ? wrap(cols)(source) : lines(truncate(cols, '…')(source))]
    return last[1]
  }
  const aligned = (cols: number, row: Text): Text =>
    align === 'start' ? row : concat(' '.repeat(offsetOf(align, Math.max(0, cols - width(row)))), row)
  return leaf(
    (_, axis, room) => content(axis === 'cols' ? natural() : rowsAt(room.cols).length),
    ({ rows, cols }) =>
      addLines(
        rowsAt(cols)
          .slice(0, rows)
          .map((row, y) => aligned(cols, y === rows - 1 && rowsAt(cols).length > rows ? elided(cols, row) : row)),
      ),
  )
}

const asTransition = (view: View, size: Size): Transition => {
  if (typeof view === 'function') return view
  return (window) => {
    const { frame, fault } = drawView(view, size, false, window.mode.ground.mark)
    const copied = overwriteWithMarks(Frame.toWindow(frame))(window)
    return fault ? fail(windowOf(copied), fault) : copied
  }
}

/**
 * A `Window` transition or a `Curses` program, made for the size that it gets. It takes all the room that there is.
 * `natural` is its size where it is sized by content, as in an inline app.
 */
export const draw = (drawing: (size: Size, scene: Scene) => View, natural: Partial<Size> = {}): Ui =>
  leaf(
    (_, axis) => ({ min: 1, content: cells(Math.max(1, natural[axis] ?? 1)), max: Infinity, weight: 1 }),
    (size, scene) => asTransition(drawing(size, scene), size),
  )

export const nodeOf = <Message>(part: Part<Message>): Node =>
  (part instanceof Ui ? part : part === false || part === undefined || part === null ? empty : text(part)).node

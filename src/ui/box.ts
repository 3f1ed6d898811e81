import * as Style from '../cell/style.js'
import { fromSize, inset, type Margins, sidesOf, type Size } from '../geometry/rect.js'
import { erase } from '../window/erase.js'
import { type MessageOf, nodeOf, occupy, paint, type Part } from './leaves.js'
import { type Alignment, cells, constrained, type Length, offsetOf, widened } from './length.js'
import { type Axis, type Env, inherit, type Node, noEdges, Ui, withLength } from './node.js'

/** Something that is put around a part, and leaves its messages as they are. */
export type Wrapper = <Parts extends Part<unknown>>(part: Parts) => Ui<MessageOf<Parts>>

export const wrapper =
  (wrap: (node: Node) => Node): Wrapper =>
  (part) =>
    new Ui(wrap(nodeOf(part)))

const sized = (axis: Axis, length: Length): Wrapper =>
  wrapper((node) => {
    const demand = (env: Env, room: Size): ReturnType<Node['measure']> =>
      constrained(length, () => node.measure(env, axis, room))
    const within = (env: Env, room: Size): Size => {
      const { content, max } = demand(env, room)
      return withLength(room, axis, Math.min(room[axis], length === 'content' ? content : max))
    }
    return {
      edges: node.edges,
      measure: (env, asked, room) =>
        asked === axis ? demand(env, room) : node.measure(env, asked, axis === 'cols' ? within(env, room) : room),
      place: (env, rect, found) => {
        const { rows, cols } = within(env, rect)
        node.place(env, { y: rect.y, x: rect.x, rows, cols }, found)
      },
    }
  })

/** Sets how wide a part is: `width(20)`, `width('content')`, `width({ weight: 2, min: 10 })`. */
export const width = (length: Length): Wrapper => sized('cols', length)

/** Sets how high a part is, as `width` does. */
export const height = (length: Length): Wrapper => sized('rows', length)

export const padded = (margins: Margins, node: Node): Node => {
  const [top, right, bottom, left] = sidesOf(margins)
  const extra: Size = { rows: cells(top) + cells(bottom), cols: cells(left) + cells(right) }
  const inside = inset(margins)
  return {
    edges: noEdges,
    measure: (env, axis, room) => widened(extra[axis], node.measure(env, axis, inside(fromSize(room)))),
    place: (env, rect, found) => node.place(env, inside(rect), found),
  }
}

/** Leaves blank cells around a part: `pad(1)`, `pad({ left: 2 })`. */
export const pad = (margins: Margins): Wrapper => wrapper((node) => padded(margins, node))

/** Takes all the room in the directions that are given, and puts a part there at its own size. */
export const align = ({ x, y }: { readonly x?: Alignment; readonly y?: Alignment }): Wrapper =>
  wrapper((node) => {
    const alignments = { cols: x, rows: y }
    const lengthOf = (env: Env, axis: Axis, room: Size): number => {
      if (!alignments[axis]) return room[axis]
      const { weight, content, max } = node.measure(env, axis, room)
      return Math.min(room[axis], weight > 0 ? max : content)
    }
    return {
      edges: noEdges,
      measure: (env, axis, room) => {
        const demand = node.measure(
          env,
          axis,
          axis === 'rows' ? withLength(room, 'cols', lengthOf(env, 'cols', room)) : room,
        )
        return alignments[axis] ? { ...demand, max: Infinity, weight: demand.weight || 1 } : demand
      },
      place: (env, rect, found) => {
        const cols = lengthOf(env, 'cols', rect)
        const rows = lengthOf(env, 'rows', { ...rect, cols })
        const [down, across] = [offsetOf(y ?? 'start', rect.rows - rows), offsetOf(x ?? 'start', rect.cols - cols)]
        node.place(env, { y: rect.y + down, x: rect.x + across, rows, cols }, found)
      },
    }
  })

/** Puts a part in the middle of all the room that there is. */
export const center: Wrapper = align({ x: 'center', y: 'center' })

/** Puts a style under all that a part draws, its blank cells included. */
export const styled = (style: Style.Style): Wrapper =>
  wrapper((node) => ({
    ...node,
    place: (outer, rect, found) => {
      const env = inherit(outer, { style: Style.Monoid.concat(style, outer.style ?? {}) })
      occupy(env, rect)
      paint(env, rect, () => erase)
      node.place(env, rect, found)
    },
  }))

import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Rect, Size } from '../geometry/rect.js'
import { empty, type MessageOf, nodeOf, type Part } from './leaves.js'
import { type Alignment, cells, type Demand, distribute, offsetOf, sum } from './length.js'
import { type Axis, type Edges, type Env, type Node, plane, Ui } from './node.js'

/** How a row or a column places its parts. */
export interface StackOptions {
  /** Cells between them. With none, two borders that meet are drawn as one. */
  readonly gap?: number
  /** Where they go along it, if they leave room. */
  readonly justify?: Alignment
  /** Where each goes across it. Unless given, each is stretched. */
  readonly align?: Alignment
}

const most = (numbers: ReadonlyArray<number>): number => numbers.reduce((a, b) => Math.max(a, b), 0)

const largest = (demands: ReadonlyArray<Demand>): Demand => ({
  min: most(demands.map(({ min }) => min)),
  content: most(demands.map(({ content }) => content)),
  max: most(demands.map(({ max }) => max)),
  weight: most(demands.map(({ weight }) => weight)),
})

const shown = (parts: ReadonlyArray<Part<unknown>>): ReadonlyArray<Node> =>
  parts.map(nodeOf).filter((node) => node !== empty.node)

const stack = (axis: Axis, nodes: ReadonlyArray<Node>, { gap = 0, justify = 'start', align }: StackOptions): Node => {
  const across: Axis = axis === 'rows' ? 'cols' : 'rows'
  const gaps = nodes.map((node, index) =>
    index === 0 ? 0 : cells(gap) || (node.edges[axis][0] && nodes[index - 1]?.edges[axis][1] ? -1 : 0),
  )
  const breadthOf = (env: Env, node: Node, room: Size): number => {
    if (align === undefined) return room[across]
    const { weight, content, max } = node.measure(env, across, room)
    return Math.min(room[across], weight > 0 ? max : content)
  }
  const demandsOf = (env: Env, room: Size): ReadonlyArray<Demand> =>
    nodes.map((node) => node.measure(env, axis, axis === 'rows' ? { ...room, cols: breadthOf(env, node, room) } : room))
  /** Gaps give way before any part is squeezed out. */
  const divide = (env: Env, room: Size): readonly [sizes: ReadonlyArray<number>, gaps: ReadonlyArray<number>] => {
    const demands = demandsOf(env, room)
    const fits = sum(gaps) + sum(demands.map(({ min, content }) => min || Math.min(1, content))) <= room[axis]
    const kept = fits ? gaps : gaps.map((size) => Math.min(size, 0))
    return [distribute(demands, room[axis] - sum(kept)), kept]
  }
  const isEdge = (side: 0 | 1): boolean => align === undefined && nodes.every(({ edges }) => edges[across][side])
  return {
    edges: {
      [axis]: [nodes[0]?.edges[axis][0] ?? false, nodes.at(-1)?.edges[axis][1] ?? false],
      [across]: [isEdge(0), isEdge(1)],
    } as unknown as Edges,
    measure: (outer, asked, room) => {
      const env = { ...outer, axis }
      if (asked === 'cols' && axis === 'rows') return largest(nodes.map((node) => node.measure(env, asked, room)))
      if (asked !== axis) {
        const [widths] = divide(env, room)
        return largest(nodes.map((node, index) => node.measure(env, asked, { ...room, cols: widths[index] ?? 0 })))
      }
      const demands = demandsOf(env, room)
      const total = (lengthOf: (demand: Demand) => number): number => sum(demands.map(lengthOf)) + sum(gaps)
      return {
        min: Math.max(
          0,
          total(({ min }) => min),
        ),
        content: total(({ content }) => content),
        max: total(({ max }) => max),
        weight: largest(demands).weight,
      }
    },
    place: (outer, rect, found) => {
      const env = { ...outer, axis }
      const [sizes, between] = divide(env, rect)
      let end = offsetOf(justify, Math.max(0, rect[axis] - sum(sizes) - sum(between)))
      nodes.forEach((node, index) => {
        const [size = 0, before = 0] = [sizes[index], between[index]]
        const start = Math.min(rect[axis], end + (before < 0 && Math.min(size, sizes[index - 1] ?? 0) < 2 ? 0 : before))
        const length = Math.min(size, rect[axis] - start)
        const breadth = breadthOf(env, node, { ...rect, [axis]: length })
        const shift = offsetOf(align ?? 'start', rect[across] - breadth)
        const part: Rect =
          axis === 'rows'
            ? { y: rect.y + start, x: rect.x + shift, rows: length, cols: breadth }
            : { y: rect.y + shift, x: rect.x + start, rows: breadth, cols: length }
        node.place(env, part, found)
        end = start + length
      })
    },
  }
}

const layered = (nodes: ReadonlyArray<Node>): Node => ({
  edges: (nodes[0] ?? empty.node).edges,
  measure: (env, axis, room) => largest(nodes.map((node) => node.measure(env, axis, room))),
  place: (env, rect, found) =>
    nodes.forEach((node, index) => {
      const own = index === 0 ? env.plane : plane(true)
      if (index > 0) found.planes.push(own)
      node.place({ ...env, plane: own }, rect, found)
    }),
})

const joined = <Message>(
  parts: ReadonlyArray<Part<unknown>>,
  join: (nodes: ReadonlyArray<Node>) => Node,
): Ui<Message> => {
  const nodes = shown(parts)
  return nodes.length === 0 ? empty : new Ui(join(nodes))
}

/**
 * Parts from left to right. Each gets the width that it asks for: see `width`.
 *
 * @example
 * ```ts
 * import { assertScreen, drive } from 'screen-algebra/testing'
 * import * as Ui from 'screen-algebra/Ui'
 *
 * const bar = Ui.app({ init: [null], update: () => [null], view: () => Ui.row(['left', Ui.space, 'right']) })
 *
 * assertScreen(drive(bar, { rows: 1, cols: 12 }).frame, ['left   right'])
 * ```
 */
export const row = <Parts extends Part<unknown>>(
  parts: ReadonlyArray<Parts>,
  options: StackOptions = {},
): Ui<MessageOf<Parts>> => joined(parts, (nodes) => stack('cols', nodes, options))

/** Parts from top to bottom. Each gets the height that it asks for: see `height`. */
export const column = <Parts extends Part<unknown>>(
  parts: ReadonlyArray<Parts>,
  options: StackOptions = {},
): Ui<MessageOf<Parts>> => joined(parts, (nodes) => stack('rows', nodes, options))

/** Parts in one rectangle, each in front of those before it. Blank room around a part lets those behind show. */
export const layers = <Parts extends Part<unknown>>(parts: ReadonlyArray<Parts>): Ui<MessageOf<Parts>> =>
  joined(parts, layered)

/** `concat` keeps one flat list of parts, so that how a fold is bracketed cannot change how room is shared. */
const monoidOf = (join: (nodes: ReadonlyArray<Node>) => Node): (<Message = never>() => Monoid<Ui<Message>>) => {
  const partsOf = new WeakMap<Node, ReadonlyArray<Node>>()
  return () => ({
    empty,
    concat: (first, second) => {
      if (first === empty || second === empty) return first === empty ? second : first
      const nodes = [first.node, second.node].flatMap((node) => partsOf.get(node) ?? [node])
      const both = new Ui(join(nodes))
      partsOf.set(both.node, nodes)
      return both
    },
  })
}

/** `row`, and `empty`. */
export const getRowMonoid: <Message = never>() => Monoid<Ui<Message>> = monoidOf((nodes) => stack('cols', nodes, {}))

/** `column`, and `empty`. */
export const getColumnMonoid: <Message = never>() => Monoid<Ui<Message>> = monoidOf((nodes) => stack('rows', nodes, {}))

/** `layers`, and `empty`. */
export const getLayersMonoid: <Message = never>() => Monoid<Ui<Message>> = monoidOf(layered)

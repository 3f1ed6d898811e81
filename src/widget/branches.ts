import { clamp } from '../ui/length.js'
import { type Identify, type Identity, relocate } from './identity.js'
import type { Rows } from './rows.js'

/** A node's place: its index among the roots, then among the children of that, and so on. */
export type Path = ReadonlyArray<number>

/** How to read a tree's nodes. */
export interface Nodes<A> {
  readonly children: (node: A) => Rows<A> | undefined
  readonly identify: Identify<A>
}

/** The open nodes among some siblings, by index, each with those that are open inside it. */
export interface Open {
  readonly [index: number]: { readonly identity: Identity; readonly inside: Open }
}

const entriesOf = (open: Open): ReadonlyArray<readonly [number, Open[number]]> =>
  (Object.entries(open) as ReadonlyArray<readonly [string, Open[number]]>).map(([key, node]) => [Number(key), node])

/** Opens a node with those above it, or closes it. `followOpen` learns the identities. */
export const withOpen = (open: Open, [index, ...rest]: Path, isOpen: boolean): Open => {
  if (index === undefined) return open
  const { [index]: { identity, inside } = { identity: null, inside: {} }, ...others } = open
  return rest.length === 0 && !isOpen
    ? others
    : { ...others, [index]: { identity, inside: withOpen(inside, rest, isOpen) } }
}

/** The same nodes open, where they are now. */
export const followOpen = <A>(siblings: Rows<A>, nodes: Nodes<A>, open: Open): Open =>
  Object.fromEntries(
    entriesOf(open).flatMap(([was, { identity, inside }]) => {
      const index = relocate(siblings, nodes.identify, identity, was)
      // A node that is yet to be loaded stays open.
      if (index < 0) return identity === null ? [[was, { identity, inside }]] : []
      const node = siblings.at(index) as A
      return [
        [index, { identity: nodes.identify(node), inside: followOpen(nodes.children(node) ?? [], nodes, inside) }],
      ]
    }),
  )

/** Where a node is now. If it has gone, that is its old place among what is left of its siblings. */
export const followPath = <A>(
  siblings: Rows<A>,
  nodes: Nodes<A>,
  [was, ...rest]: Path,
  [identity = null, ...inner]: ReadonlyArray<Identity>,
): Path => {
  if (was === undefined) return []
  const index = relocate(siblings, nodes.identify, identity, was)
  if (index < 0 || rest.length === 0) return [index < 0 ? was : index]
  return [index, ...followPath(nodes.children(siblings.at(index) as A) ?? [], nodes, rest, inner)]
}

/** Siblings, with the rows that they and their open descendants take. Closed nodes are never looked at. */
export interface Level<A> {
  readonly siblings: Rows<A>
  readonly length: number
  readonly open: ReadonlyArray<readonly [index: number, Level<A>]>
}

export const levelOf = <A>(siblings: Rows<A>, nodes: Nodes<A>, states: Open): Level<A> => {
  const open = entriesOf(states).flatMap(([index, { inside }]) => {
    const below = index < siblings.length ? nodes.children(siblings.at(index) as A) : undefined
    return below ? [[index, levelOf(below, nodes, inside)] as const] : []
  })
  return { siblings, open, length: open.reduce((sum, [, level]) => sum + level.length, siblings.length) }
}

export interface Entry<A> {
  readonly node: A
  readonly path: Path
  readonly ancestors: ReadonlyArray<A>
  readonly isOpen: boolean
}

export const entryAt = <A>({ siblings, open }: Level<A>, row: number): Entry<A> => {
  let index = row
  for (const [at, level] of open) {
    if (index <= at) break
    if (index <= at + level.length) {
      const inner = entryAt(level, index - at - 1)
      return { ...inner, path: [at, ...inner.path], ancestors: [siblings.at(at) as A, ...inner.ancestors] }
    }
    index -= level.length
  }
  return { node: siblings.at(index) as A, path: [index], ancestors: [], isOpen: open.some(([at]) => at === index) }
}

/** The row of a node, or of the nearest to it that shows. */
export const rowOf = <A>({ siblings, open }: Level<A>, [wanted = 0, ...rest]: Path): number => {
  const index = clamp(0, siblings.length - 1, Math.floor(wanted) || 0)
  const inner = open.find(([at]) => at === index)?.[1]
  const row = open.reduce((sum, [at, level]) => sum + (at < index ? level.length : 0), index)
  return inner && inner.length > 0 && rest.length > 0 ? row + 1 + rowOf(inner, rest) : row
}

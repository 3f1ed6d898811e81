/** A persistent map from whole numbers, as a 32-way tree. Every operation is O(log of the highest key). */
export interface Trie<A> {
  /** How many keys each of the root's children covers. */
  readonly span: number
  readonly root: Node<A>
}

type Node<A> = ReadonlyArray<A | Node<A> | undefined>

const WIDTH = 32

export const empty: Trie<never> = { span: 1, root: [] }

export const get = <A>({ span, root }: Trie<A>, key: number): A | undefined => {
  if (key >= span * WIDTH) return undefined
  let node: Node<A> | undefined = root
  for (let step = span; step > 1; step /= WIDTH) node = node?.[Math.floor(key / step) % WIDTH] as Node<A> | undefined
  return node?.[key % WIDTH] as A | undefined
}

const setIn = <A>(node: Node<A>, span: number, key: number, value: A): Node<A> => {
  const slot = Math.floor(key / span)
  const copy = node.slice()
  copy[slot] = span === 1 ? value : setIn((node[slot] ?? []) as Node<A>, span / WIDTH, key % span, value)
  return copy
}

export const set = <A>({ span, root }: Trie<A>, key: number, value: A): Trie<A> =>
  key < span * WIDTH
    ? { span, root: setIn(root, span, key, value) }
    : set({ span: span * WIDTH, root: [root] }, key, value)

const keepIn = <A>(node: Node<A>, span: number, from: number, to: number): Node<A> =>
  node.map((child, slot) => {
    const start = slot * span
    if (child === undefined || start >= to || start + span <= from) return undefined
    return start >= from && start + span <= to
      ? child
      : keepIn(child as Node<A>, span / WIDTH, from - start, to - start)
  })

/** Lets go of every key outside `from` up to `to`, which is left out. */
export const keep = <A>({ span, root }: Trie<A>, from: number, to: number): Trie<A> => ({
  span,
  root: keepIn(root, span, from, to),
})

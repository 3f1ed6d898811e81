/**
 * A persistent array of fixed length: a 32-way tree whose equal subtrees are shared, read from a movable origin so
 * that rotating it is free. Ranges are half-open, and callers keep them within the length.
 */
export interface Vector<A> {
  readonly length: number
  /** The place in the tree of element 0. */
  readonly origin: number
  /** The index bits below the root; 0 when the root is a leaf. */
  readonly shift: number
  readonly root: Node<A>
}

type Node<A> = ReadonlyArray<A | Node<A>>

const BITS = 5
const WIDTH = 1 << BITS

const copies = <A>(count: number, value: A): Array<A> => new Array<A>(count).fill(value)

export const make = <A>(length: number, value: A): Vector<A> => {
  let child: A | Node<A> = value
  let shift = 0
  for (; length > WIDTH * 2 ** shift; shift += BITS) child = copies(WIDTH, child)
  return { length, origin: 0, shift, root: copies(Math.ceil(length / 2 ** shift), child) }
}

const placeOf = <A>({ origin, length }: Vector<A>, index: number): number =>
  origin + index < length ? origin + index : origin + index - length

const leafAt = <A>(vector: Vector<A>, place: number): ReadonlyArray<A> => {
  let node = vector.root
  for (let shift = vector.shift; shift > 0; shift -= BITS) node = node[(place >> shift) & (WIDTH - 1)] as Node<A>
  return node as ReadonlyArray<A>
}

const withRoot = <A>(vector: Vector<A>, root: Node<A>): Vector<A> =>
  root === vector.root ? vector : { length: vector.length, origin: vector.origin, shift: vector.shift, root }

export const get = <A>(vector: Vector<A>, index: number): A => {
  const place = placeOf(vector, index)
  return leafAt(vector, place)[place & (WIDTH - 1)] as A
}

const setIn = <A>(node: Node<A>, shift: number, place: number, value: A): Node<A> => {
  const slot = (place >> shift) & (WIDTH - 1)
  const copy = node.slice()
  copy[slot] = shift === 0 ? value : setIn(node[slot] as Node<A>, shift - BITS, place, value)
  return copy
}

export const set = <A>(vector: Vector<A>, index: number, value: A): Vector<A> =>
  withRoot(vector, setIn(vector.root, vector.shift, placeOf(vector, index), value))

export interface Change<A> {
  readonly index: number
  readonly value: A
}

/** As `set` for each, but changes that follow one another in a leaf share one copy of it. */
export const setAll = <A>(vector: Vector<A>, changes: ReadonlyArray<Change<A>>): Vector<A> => {
  let changed = vector
  let copied = -1
  for (const { index, value } of changes) {
    const place = placeOf(vector, index)
    if (place >> BITS === copied) (leafAt(changed, place) as Array<A>)[place & (WIDTH - 1)] = value
    else changed = set(changed, index, value)
    copied = place >> BITS
  }
  return changed
}

export const slice = <A>(vector: Vector<A>, from: number, to: number): Array<A> => {
  const values = new Array<A>(to - from)
  for (let index = from; index < to;) {
    const place = placeOf(vector, index)
    const leaf = leafAt(vector, place)
    const start = place & (WIDTH - 1)
    const end = start + Math.min(WIDTH - start, to - index, vector.length - place)
    for (let slot = start; slot < end; slot++) values[index++ - from] = leaf[slot] as A
  }
  return values
}

interface Update<A> {
  readonly f: (value: A, offset: number) => A
  /** Whether `f` ignores the offset, so that equal neighbours have equal results. */
  readonly uniform: boolean
}

/** `from` and `to` count from the node's first place, and may lie outside it. */
const updateIn = <A>(node: Node<A>, shift: number, from: number, to: number, update: Update<A>): Node<A> => {
  let copy: Array<A | Node<A>> | undefined
  let previous: A | Node<A> | undefined
  const last = Math.min(node.length - 1, (to - 1) >> shift)
  for (let slot = Math.max(0, from >> shift); slot <= last; slot++) {
    const child = node[slot] as A | Node<A>
    const start = slot << shift
    const isCovered = from <= start - (1 << shift) && start + (1 << shift) <= to
    if (!(update.uniform && isCovered && slot > 0 && child === node[slot - 1]))
      previous =
        shift === 0
          ? update.f(child as A, start - from)
          : updateIn(child as Node<A>, shift - BITS, from - start, to - start, update)
    if (previous !== child) (copy ??= node.slice())[slot] = previous as A | Node<A>
  }
  return copy ?? node
}

const updateRange = <A>(vector: Vector<A>, from: number, to: number, update: Update<A>): Vector<A> => {
  if (from >= to) return vector
  const start = placeOf(vector, from)
  const end = start + to - from
  const { length, shift } = vector
  const root = updateIn(vector.root, shift, start, Math.min(end, length), update)
  return withRoot(vector, end > length ? updateIn(root, shift, start - length, end - length, update) : root)
}

/** Replaces each value in a range. `f` also gets the value's offset from `from`. What it leaves alone stays shared. */
export const update = <A>(vector: Vector<A>, from: number, to: number, f: (value: A, offset: number) => A): Vector<A> =>
  updateRange(vector, from, to, { f, uniform: false })

/** As `update`, but a run of one value costs O(log n) and stays one value. */
export const map = <A>(vector: Vector<A>, from: number, to: number, f: (value: A) => A): Vector<A> =>
  updateRange(vector, from, to, { f: (value) => f(value), uniform: true })

const fromArray = <A>(values: ReadonlyArray<A>): Vector<A> => {
  let root: Node<A> = values.length > WIDTH ? values : values.slice()
  let shift = 0
  for (; root.length > WIDTH; shift += BITS) {
    const parents: Array<Node<A>> = []
    for (let from = 0; from < root.length; from += WIDTH) parents.push(root.slice(from, from + WIDTH))
    root = parents
  }
  return { length: values.length, origin: 0, shift, root }
}

export const write = <A>(vector: Vector<A>, at: number, values: ReadonlyArray<A>): Vector<A> => {
  if (values.length === 1) return set(vector, at, values[0] as A)
  if (values.length === vector.length) return fromArray(values)
  return update(vector, at, at + values.length, (_, offset) => values[offset] as A)
}

export const resize = <A>(vector: Vector<A>, length: number, filler: A): Vector<A> =>
  length === vector.length ? vector : write(make(length, filler), 0, slice(vector, 0, Math.min(length, vector.length)))

/**
 * Moves a range `by` places towards its start, or its end if negative, and fills what is vacated.
 * O(the range or the rest, whichever is shorter).
 */
export const shift = <A>(vector: Vector<A>, from: number, to: number, by: number, filler: A): Vector<A> => {
  const { length } = vector
  const kept = to - from - Math.abs(by)
  if (kept <= 0) return map(vector, from, to, () => filler)
  const source = by > 0 ? from + by : from
  const rotated = { length, origin: (vector.origin + by + length) % length, shift: vector.shift, root: vector.root }
  const moved =
    kept < length - (to - from)
      ? write(vector, source - by, slice(vector, source, source + kept))
      : write(write(rotated, 0, slice(vector, 0, from)), to, slice(vector, to, length))
  const vacated = by > 0 ? to - by : from
  return Math.abs(by) === 1 ? set(moved, vacated, filler) : map(moved, vacated, vacated + Math.abs(by), () => filler)
}

/** The first or the last place, of `length`, where two trees do not hold the very same value; -1 if there is none. */
const edge = <A>(a: Node<A>, b: Node<A>, shift: number, length: number, step: 1 | -1): number => {
  const count = Math.min(WIDTH, ((length - 1) >> shift) + 1)
  for (let slot = step > 0 ? 0 : count - 1; slot >= 0 && slot < count; slot += step) {
    if (a[slot] === b[slot]) continue
    const start = slot << shift
    const place = shift === 0 ? 0 : edge(a[slot] as Node<A>, b[slot] as Node<A>, shift - BITS, length - start, step)
    if (place >= 0) return start + place
  }
  return -1
}

/** A range outside which two vectors of one length hold the very same values. Shared subtrees are skipped. */
export const unshared = <A>(a: Vector<A>, b: Vector<A>): { readonly from: number; readonly to: number } => {
  const { origin, length, shift } = a
  if (origin !== b.origin) return { from: 0, to: length }
  const first = edge(a.root, b.root, shift, length, 1)
  const last = first < 0 ? first : edge(a.root, b.root, shift, length, -1)
  if (first < 0 || (first < origin && origin <= last)) return { from: 0, to: first < 0 ? 0 : length }
  const offset = last < origin ? length - origin : -origin
  return { from: first + offset, to: last + offset + 1 }
}

/** Tells each run of one value in turn. A run may come in pieces. A shared subtree of one value is read only once. */
export const forEachRun = <A>(vector: Vector<A>, tell: (value: A, count: number) => void): void => {
  const uniform = new Map<Node<A>, A>()
  const visit = (node: Node<A>, shift: number, from: number, to: number): void => {
    const isWhole = from <= 0 && to >= WIDTH << shift
    if (isWhole && uniform.has(node)) {
      tell(uniform.get(node) as A, WIDTH << shift)
      return
    }
    const last = Math.min(node.length - 1, (to - 1) >> shift)
    for (let slot = Math.max(0, from >> shift); slot <= last; slot++)
      if (shift === 0) tell(node[slot] as A, 1)
      else visit(node[slot] as Node<A>, shift - BITS, from - (slot << shift), to - (slot << shift))
    const [first] = node
    if (!isWhole || node.some((child) => child !== first)) return
    if (shift === 0) uniform.set(node, first as A)
    else if (uniform.has(first as Node<A>)) uniform.set(node, uniform.get(first as Node<A>) as A)
  }
  const { root, shift, origin, length } = vector
  visit(root, shift, origin, length)
  visit(root, shift, 0, origin)
}

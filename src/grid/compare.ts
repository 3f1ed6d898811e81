import { lengthOf, type Row, sameCell } from './row.js'

// These loops run for every cell of every frame. They go over one plane at a time and call nothing, since even a
// small function from another module costs more than the comparison.

const SPACE = 0x20
const PLAIN = 0

const firstUnlike = <A>(a: ReadonlyArray<A>, b: ReadonlyArray<A>, absent: A, from: number, to: number): number => {
  if (a === b) return to
  const longer = a.length > b.length ? a : b
  const common = Math.min(to, a.length, b.length)
  const end = Math.min(to, longer.length)
  let x = from
  while (x < common && a[x] === b[x]) x++
  if (x >= common) while (x < end && longer[x] === absent) x++
  return x < end ? x : to
}

const afterLastUnlike = <A>(
  a: ReadonlyArray<A>,
  b: ReadonlyArray<A>,
  absent: A,
  from: number,
  to: number,
  by: number,
): number => {
  if (a === b && by === 0) return from
  let x = Math.max(from, Math.min(to, Math.max(a.length + by, b.length)))
  if (by === 0 && x <= a.length && x <= b.length) while (x > from && a[x - 1] === b[x - 1]) x--
  else while (x > from && (x - by <= a.length ? a[x - by - 1] : absent) === (x <= b.length ? b[x - 1] : absent)) x--
  return x
}

/** The first column from `from` where the rows differ, or `to`. */
export const nextDifference = (a: Row, b: Row, from: number, to: number): number => {
  // In blocks that grow, so that one plane is never searched far past a difference in the other.
  const last = Math.min(to, Math.max(a.glyphs.length, a.pens.length, b.glyphs.length, b.pens.length))
  for (let x = from, block = 64; x < last; block *= 2) {
    const end = Math.min(last, x + block)
    x = firstUnlike(a.pens, b.pens, PLAIN, x, firstUnlike(a.glyphs, b.glyphs, SPACE, x, end))
    if (x === end) continue
    // Pens that are objects can be equal without being the same.
    if (!sameCell(a, x, b, x)) return x
    while (x < to && sameCell(a, x, b, x)) x++
    return x
  }
  return to
}

/** The column from which, up to `to`, `b` is `a` moved right by `by`. It is `from` at the least. */
export const endOfDifferences = (a: Row, b: Row, from: number, to: number, by = 0): number => {
  let x = afterLastUnlike(a.pens, b.pens, PLAIN, afterLastUnlike(a.glyphs, b.glyphs, SPACE, from, to, by), to, by)
  while (x > from && sameCell(a, x - by - 1, b, x - 1)) x--
  return x
}

export const equals = (a: Row, b: Row): boolean => {
  if (a === b) return true
  const { length } = a.glyphs
  if (length !== b.glyphs.length || a.pens.length !== b.pens.length) return false
  // Most rows that differ do so at one end or the other.
  if (length > 0 && (a.glyphs[0] !== b.glyphs[0] || a.glyphs[length - 1] !== b.glyphs[length - 1])) return false
  return nextDifference(a, b, 0, lengthOf(a)) === lengthOf(a)
}

const JUMP = 4
const ERASE = 3

/** Of a row that differs at all. */
export const LEAST_COST = JUMP + 1

const planeCost = <A>(before: ReadonlyArray<A>, after: ReadonlyArray<A>, absent: A, limit: number): number => {
  let cost = 0
  let gap = JUMP
  for (let x = 0; x < after.length && cost < limit; x++) {
    if (after[x] === (x < before.length ? before[x] : absent)) gap++
    else {
      cost += 1 + (gap < JUMP ? gap : JUMP)
      gap = 0
    }
  }
  return before.length > after.length ? cost + ERASE + Math.min(gap, JUMP) : cost
}

/** Roughly the bytes that turn one row into another. It may stop counting at `limit`. */
export const repaintCost = (before: Row, after: Row, limit = 2 ** 29): number =>
  equals(before, after)
    ? 0
    : planeCost(before.glyphs, after.glyphs, SPACE, limit) || planeCost(before.pens, after.pens, PLAIN, limit)

import { range, type Rows } from './rows.js'

/** What tells a row from the others, wherever it moves. `null` for a row that is known only by its place. */
export type Identity = string | number | null

export type Identify<A> = (row: A) => Identity

/** A string or a number is its own key. */
export const identifyBy = <A>(key: ((row: A) => string | number) | undefined): Identify<A> =>
  key ?? ((row) => (typeof row === 'string' || Number.isFinite(row) ? (row as string | number) : null))

/** Where the row that was at an index is now, or -1. It looks there first, and then ever further away. */
export const relocate = <A>(rows: Rows<A>, identify: Identify<A>, identity: Identity, index: number): number => {
  if (identity === null) return index < rows.length ? index : -1
  const isAt = (at: number): boolean => at >= 0 && at < rows.length && identify(rows.at(at) as A) === identity
  for (let distance = 0; distance <= Math.max(index, rows.length - index); distance++) {
    if (isAt(index + distance)) return index + distance
    if (isAt(index - distance)) return index - distance
  }
  return -1
}

/** Some rows, by where they were and what they were. */
export interface Members {
  readonly indices: ReadonlyArray<number>
  readonly identities: ReadonlyArray<Identity>
}

export const membersOf = <A>(rows: Rows<A>, identify: Identify<A>, indices: ReadonlyArray<number>): Members => ({
  indices,
  identities: indices.map((index) => (index < rows.length ? identify(rows.at(index) as A) : null)),
})

/** The rows in which members were last found in place. Every layout asks, and there may be a million. */
const verified = new WeakMap<Members, readonly [rows: object, length: number]>()

/** The same rows where they are now, without those that have gone. It is the very same value if none has moved. */
export const follow = <A>(rows: Rows<A>, identify: Identify<A>, members: Members): Members => {
  const [last, length] = verified.get(members) ?? []
  if (last === rows && length === rows.length) return members
  const { indices, identities } = members
  const isInPlace = (index: number, at: number): boolean =>
    index < rows.length && ((identities[at] ?? null) === null || identify(rows.at(index) as A) === identities[at])
  if (indices.every(isInPlace)) {
    verified.set(members, [rows, rows.length])
    return members
  }
  const staying = new Set(indices.filter(isInPlace))
  const sought = new Map<Identity, number>()
  for (const [at, identity] of identities.entries())
    if (identity !== null && !staying.has(indices[at] as number)) sought.set(identity, (sought.get(identity) ?? 0) + 1)
  const isSought = (identity: Identity): boolean => {
    const count = sought.get(identity) ?? 0
    if (count > 0) sought.set(identity, count - 1)
    return count > 0
  }
  const found = range(0, rows.length).filter((index) => staying.has(index) || isSought(identify(rows.at(index) as A)))
  return membersOf(rows, identify, found)
}

/**
 * A width or a height: a number of cells, what the content needs, or a weight by which to share what those leave.
 * `{ min, max }` without a weight keeps the way it was sized, within those bounds.
 */
export type Length = number | 'content' | { readonly weight?: number; readonly min?: number; readonly max?: number }

/** Where something goes in more room than it needs. */
export type Alignment = 'start' | 'center' | 'end'

/** What a part asks for in one dimension. `min <= content <= max`. */
export interface Demand {
  readonly min: number
  readonly content: number
  readonly max: number
  /** 0 for a part that takes only what its content needs. */
  readonly weight: number
}

export const clamp = (low: number, high: number, value: number): number => Math.max(low, Math.min(high, value))

/** More than any terminal has, and small enough to add up exactly. */
const MOST = 2 ** 30

export const cells = (length: number): number => clamp(0, MOST, Math.floor(length) || 0)

export const content = (length: number, weight = 0): Demand => ({
  min: 0,
  content: cells(length),
  max: Infinity,
  weight,
})

export const fixed = (length: number): Demand => ({ min: length, content: length, max: length, weight: 0 })

export const widened = (by: number, { min, content, max, weight }: Demand): Demand => ({
  min: min + by,
  content: content + by,
  max: max + by,
  weight,
})

/** A demand as a length overrules it. */
export const constrained = (length: Length, own: () => Demand): Demand => {
  if (typeof length === 'number') return fixed(cells(length))
  const demand = own()
  if (length === 'content') return { min: demand.min, content: demand.content, max: demand.max, weight: 0 }
  const limit = cells(length.max ?? (length.weight === undefined ? demand.max : Infinity))
  const min = length.min === undefined ? Math.min(demand.min, limit) : cells(length.min)
  const max = Math.max(min, limit)
  return {
    min,
    content: clamp(min, max, demand.content),
    max,
    weight: clamp(0, MOST, (length.weight ?? demand.weight) || 0),
  }
}

export const offsetOf = (alignment: Alignment, free: number): number =>
  alignment === 'start' ? 0 : alignment === 'end' ? free : free >> 1

export const sum = (numbers: ReadonlyArray<number>): number => {
  let total = 0
  for (const number of numbers) total += number
  return total
}

interface Claim {
  readonly low: number
  readonly high: number
  readonly weight: number
}

/** Shares a length by weight. Those that this would put out of their bounds get the bound, and the rest share again. */
const share = (claims: ReadonlyArray<Claim>, length: number): ReadonlyArray<number> => {
  const sizes = claims.map(({ low }) => low)
  let open = claims
    .map(({ low, high, weight }, index) => ({ low, high, weight, index }))
    .filter(({ low, high, weight }) => weight > 0 && high > low)
  while (open.length > 0) {
    const free = length - sum(sizes) + sum(open.map(({ low }) => low))
    const total = sum(open.map(({ weight }) => weight))
    const excessOf = ({ low, high, weight }: Claim): number =>
      (free * weight) / total - clamp(low, high, (free * weight) / total)
    const excess = Math.sign(sum(open.map(excessOf)))
    if (excess === 0 && open.every((claim) => excessOf(claim) === 0)) {
      // Rounding the running total, and not each part, leaves no cell over.
      let [weighed, given] = [0, 0]
      for (const { index, weight, low, high } of open)
        given += sizes[index] = clamp(low, high, Math.round((free * (weighed += weight)) / total) - given)
      break
    }
    const isBound = (claim: Claim): boolean => excessOf(claim) !== 0 && excessOf(claim) * excess >= 0
    for (const claim of open.filter(isBound)) sizes[claim.index] = excessOf(claim) > 0 ? claim.high : claim.low
    open = open.filter((claim) => !isBound(claim))
  }
  return sizes
}

/** The usual case, which needs no sharing: all content fits, and at most one part has a weight. */
const withRoomForAll = (demands: ReadonlyArray<Demand>, length: number): ReadonlyArray<number> | undefined => {
  let free = length
  let weighted = 0
  for (const { min, content, weight } of demands) {
    free -= weight > 0 ? min : content
    if (weight > 0) weighted++
  }
  return free >= 0 && weighted <= 1
    ? demands.map(({ min, content, max, weight }) => (weight > 0 ? Math.min(max, min + free) : content))
    : undefined
}

/** Minimums are served first, in order. Then comes content, where the largest gives way first, and then the weights. */
export const distribute = (demands: ReadonlyArray<Demand>, length: number): ReadonlyArray<number> => {
  const plain = withRoomForAll(demands, length)
  if (plain) return plain
  let free = Math.max(0, length)
  const least = demands.map(({ min }) => {
    const size = Math.min(min, free)
    free -= size
    return size
  })
  if (free === 0) return least
  const fitted = share(
    demands.map(({ min, content, weight }) => ({ low: min, high: content, weight: weight > 0 ? 0 : 1 })),
    length,
  )
  return share(
    demands.map(({ max, weight }, index) => ({ low: fitted[index] ?? 0, high: max, weight })),
    length,
  )
}

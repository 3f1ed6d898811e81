/** A place in a window: row `y`, column `x`, both from 0. */
export interface Position {
  readonly y: number
  readonly x: number
}

/** A height and a width, in cells. */
export interface Size {
  readonly rows: number
  readonly cols: number
}

/** A size, with its upper left at a position. */
export interface Rect extends Position, Size {}

/** Cells on each side. One that is missing is 0, and a number stands for all four. */
export type Margins =
  number | { readonly top?: number; readonly right?: number; readonly bottom?: number; readonly left?: number }

/** How much of a length a part takes: a number of cells, or a weight by which it shares what those leave. */
export type Share = number | { readonly weight: number }

/** One rectangle for each share, so that a split of a literal array can be destructured. */
export type Parts<Shares extends ReadonlyArray<Share>> = { readonly [Index in keyof Shares]: Rect }

export const sidesOf = (margins: Margins): readonly [top: number, right: number, bottom: number, left: number] =>
  typeof margins === 'number'
    ? [margins, margins, margins, margins]
    : [margins.top ?? 0, margins.right ?? 0, margins.bottom ?? 0, margins.left ?? 0]

export const sameSize = (a: Size, b: Size): boolean => a.rows === b.rows && a.cols === b.cols

const cells = (wanted: number, available: number): number => Math.max(0, Math.min(Math.floor(wanted) || 0, available))

/** The rectangle of a size at (0, 0). */
export const fromSize = ({ rows, cols }: Size): Rect => ({ y: 0, x: 0, rows, cols })

/** What is left inside margins, which may be nothing. */
export const inset =
  (margins: Margins) =>
  ({ y, x, rows, cols }: Rect): Rect => {
    const [top, right, bottom, left] = sidesOf(margins)
    const [down, across] = [cells(top, rows), cells(left, cols)]
    return {
      y: y + down,
      x: x + across,
      rows: rows - down - cells(bottom, rows - down),
      cols: cols - across - cells(right, cols - across),
    }
  }

/** A rectangle of a size in the middle of another, and no larger than it. */
export const center =
  (size: Size) =>
  (outer: Rect): Rect => {
    const [rows, cols] = [cells(size.rows, outer.rows), cells(size.cols, outer.cols)]
    return { y: outer.y + ((outer.rows - rows) >> 1), x: outer.x + ((outer.cols - cols) >> 1), rows, cols }
  }

/** Whether a position, such as a mouse event's, is in the rectangle. */
export const contains =
  ({ y, x }: Position) =>
  (rect: Rect): boolean =>
    y >= rect.y && y < rect.y + rect.rows && x >= rect.x && x < rect.x + rect.cols

const weightOf = (share: Share): number =>
  typeof share !== 'number' && share.weight > 0 ? Math.min(share.weight, Number.MAX_SAFE_INTEGER) : 0

const divide = (
  shares: ReadonlyArray<Share>,
  length: number,
): ReadonlyArray<readonly [start: number, size: number]> => {
  let free = length
  const fixed = shares.map((share) => {
    const size = typeof share === 'number' ? cells(share, free) : 0
    free -= size
    return size
  })
  const total = shares.reduce<number>((sum, share) => sum + weightOf(share), 0)
  // Rounding the running total, and not each part, leaves no cell over.
  const upTo = (weight: number): number => (total > 0 ? Math.round(free * (weight / total)) : 0)
  let [start, weight] = [0, 0]
  return shares.map((share, index) => {
    const size = (fixed[index] ?? 0) + upTo(weight + weightOf(share)) - upTo(weight)
    weight += weightOf(share)
    start += size
    return [start - size, size]
  })
}

/**
 * Splits a rectangle from top to bottom. Fixed sizes are served first, in order, and get less when space runs out.
 * Weights share the rest, to the last cell.
 *
 * @example
 * ```ts
 * import * as Rect from 'screen-algebra/Rect'
 *
 * const [header, body, footer] = Rect.splitRows([1, { weight: 1 }, 1])(Rect.fromSize({ rows: 24, cols: 80 }))
 *
 * assert.deepEqual([header.rows, body.rows, footer.y], [1, 22, 23])
 * ```
 */
export const splitRows =
  <const Shares extends ReadonlyArray<Share>>(shares: Shares) =>
  (rect: Rect): Parts<Shares> =>
    divide(shares, rect.rows).map(([start, rows]) => ({ ...rect, y: rect.y + start, rows })) as Parts<Shares>

/** As `splitRows`, from left to right. */
export const splitCols =
  <const Shares extends ReadonlyArray<Share>>(shares: Shares) =>
  (rect: Rect): Parts<Shares> =>
    divide(shares, rect.cols).map(([start, cols]) => ({ ...rect, x: rect.x + start, cols })) as Parts<Shares>

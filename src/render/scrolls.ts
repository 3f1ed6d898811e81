import * as Glyph from '../cell/glyph.js'
import * as Row from '../grid/row.js'

/** Rows `top` up to `bottom`, which is left out, move up by `by`, or down if it is negative. Blank rows come in. */
export interface Scroll {
  readonly top: number
  readonly bottom: number
  readonly by: number
}

/** What a scroll costs, in the same bytes as repainting. */
export type Price = (scroll: Scroll) => number

export interface Rows {
  readonly before: ReadonlyArray<Row.Row>
  readonly after: ReadonlyArray<Row.Row>
  readonly isChanged: ReadonlyArray<boolean>
}

/** New rows `from` up to `to`, which were `by` rows lower. */
interface Moved {
  readonly from: number
  readonly to: number
  readonly by: number
}

const at = (rows: ReadonlyArray<Row.Row>, y: number): Row.Row => rows[y] as Row.Row

const JUMP = 4
const ERASE = 3

/** Roughly the bytes that turn one row into another. */
const repaintCost = (before: Row.Row, after: Row.Row): number => {
  if (before === after) return 0
  const length = Row.lengthOf(after)
  let cost = 0
  let gap = JUMP
  for (let x = 0; x < length; x++) {
    if (Row.sameCell(before, x, after, x)) gap++
    else {
      cost += 1 + Math.min(gap, JUMP)
      gap = 0
    }
  }
  return Row.lengthOf(before) > length ? cost + ERASE + Math.min(gap, JUMP) : cost
}

const hash = ({ glyphs }: Row.Row): number => {
  let sum = glyphs.length
  for (const glyph of glyphs) sum = (Math.imul(sum, 31) + Glyph.baseOf(glyph)) | 0
  return sum
}

type Locate = (y: number) => number

const byReference =
  ({ before, after }: Rows): Locate =>
  (y) =>
    before.indexOf(at(after, y))

const byContent = ({ before, after, isChanged }: Rows): Locate => {
  const places = new Map<number, Array<number>>()
  for (const [y, row] of before.entries()) {
    if (!isChanged[y]) continue
    const key = hash(row)
    if (places.get(key)?.push(y) === undefined) places.set(key, [y])
  }
  return (y) => {
    let nearest = -1
    for (const place of places.get(hash(at(after, y))) ?? [])
      if ((nearest < 0 || Math.abs(place - y) < Math.abs(nearest - y)) && Row.equals(at(before, place), at(after, y)))
        nearest = place
    return nearest
  }
}

/** The runs of new rows that stood elsewhere in the old frame, longest first. */
const movedRuns = ({ before, after, isChanged }: Rows, locate: Locate): ReadonlyArray<Moved> => {
  const runs: Array<Moved> = []
  for (let y = 0; y < after.length; y++) {
    const source = isChanged[y] && Row.lengthOf(at(after, y)) > 0 ? locate(y) : -1
    if (source < 0) continue
    const by = source - y
    const from = y
    while (y + 1 < after.length && y + 1 + by < after.length && Row.equals(at(before, y + 1 + by), at(after, y + 1)))
      y++
    runs.push({ from, to: y + 1, by })
  }
  return runs.sort((a, b) => b.to - b.from - (a.to - a.from))
}

const scrollOf = ({ from, to, by }: Moved): Scroll => ({
  top: Math.min(from, from + by),
  bottom: Math.max(to, to + by),
  by,
})

const gainOfMoving = ({ before, after }: Rows, y: number, by: number): number =>
  repaintCost(at(before, y), at(after, y)) - repaintCost(at(before, y + by), at(after, y))

const gainOfBlanking = ({ before, after }: Rows, y: number): number =>
  repaintCost(at(before, y), at(after, y)) - repaintCost(Row.blank, at(after, y))

/** Takes in neighbours for as long as that is no dearer: a line that was typed on as it scrolled, or blank rows. */
const grow = (rows: Rows, price: Price, start: Moved, step: 1 | -1): Moved => {
  for (let run = start; ;) {
    const { by } = run
    const y = step > 0 ? run.to : run.from - 1
    const next = step > 0 ? { ...run, to: y + 1 } : { ...run, from: y }
    const region = scrollOf(next)
    if (region.top < 0 || region.bottom > rows.after.length) return run
    // On the side where blank rows come in, they shift along as well.
    const blanking = step * by > 0 ? gainOfBlanking(rows, y + by) - gainOfBlanking(rows, y) : 0
    if (!(gainOfMoving(rows, y, by) + blanking >= price(region) - price(scrollOf(run)))) return run
    run = next
  }
}

const pays = (rows: Rows, price: Price, run: Moved): boolean => {
  const { from, to, by } = run
  let gain = -price(scrollOf(run))
  for (let y = by > 0 ? to : from + by, left = Math.abs(by); left > 0; y++, left--) gain += gainOfBlanking(rows, y)
  for (let y = from; y < to && gain <= 0; y++) gain += gainOfMoving(rows, y, by)
  return gain > 0
}

const RUNS_TRIED = 3

/** A scroll that saves bytes. Rows are looked for by reference, and hashed only if that finds none. */
export const findScroll = (rows: Rows, price: Price): Scroll | undefined => {
  for (const locator of [byReference, byContent])
    for (const run of movedRuns(rows, locator(rows)).slice(0, RUNS_TRIED)) {
      const grown = grow(rows, price, grow(rows, price, run, -1), 1)
      if (pays(rows, price, grown)) return scrollOf(grown)
    }
  return undefined
}

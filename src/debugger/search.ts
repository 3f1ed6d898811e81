import { visible } from '../cell/visible.js'
import type { Frame } from '../frame/frame.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import { type History, moments } from '../history/history.js'
import type { Rect } from '../geometry/rect.js'

type Span = Pick<Rect, 'x' | 'cols'>

const spansOf = (query: string, row: Row.Row): ReadonlyArray<Span> => {
  const ignoresCase = query === query.toLowerCase()
  const texts = row.glyphs.map((glyph, x) => visible(glyph, Row.penAt(row, x)))
  const columns = ignoresCase ? texts.map((text) => text.toLowerCase()) : texts
  const line = columns.join('')
  if (!line.includes(query)) return []
  const columnOf = columns.flatMap((text, x) => new Array<number>(text.length).fill(x))
  const spans: Array<Span> = []
  for (let at = line.indexOf(query); at >= 0; at = line.indexOf(query, at + query.length)) {
    const x = columnOf[at] ?? 0
    spans.push({ x, cols: Row.endOf(row, (columnOf[at + query.length - 1] ?? 0) + 1) - x })
  }
  return spans
}

/** Where a frame shows a text. One without capitals matches in any case. Rows that frames share are read once. */
export const matcher = (query: string): ((frame: Frame) => ReadonlyArray<Rect>) => {
  const known = new WeakMap<Row.Row, ReadonlyArray<Span>>()
  return ({ grid }) => {
    const matches: Array<Rect> = []
    for (const [y, row] of query === '' ? [] : Grid.toRows(grid).entries()) {
      let spans = known.get(row)
      if (!spans) known.set(row, (spans = spansOf(query, row)))
      for (const span of spans) matches.push({ y, rows: 1, ...span })
    }
    return matches
  }
}

/** A search under way. It wraps around at either end. */
export interface Search {
  readonly step: 1 | -1
  /** The frame to look at next, and how many are still to be looked at. */
  readonly next: number
  readonly left: number
}

/** A frame that shows the text more often than the one before, and a match that is new. */
export interface Hit {
  readonly number: number
  readonly match: Rect
}

/** Few enough that keys are heard in between. */
const FRAMES_A_TURN = 400

/** Looks at some frames, always in order, because a recording is read fastest that way. */
export const advance = (history: History, query: string, { step, next, left }: Search): Hit | Search => {
  const { first, last } = history.range
  const start = next > last ? first : next < first ? last : next
  const count = Math.min(left, FRAMES_A_TURN, step > 0 ? last - start + 1 : start - first + 1)
  const from = step > 0 ? start : start - count + 1
  const matchesOf = matcher(query)
  let before: ReadonlyArray<Rect> = []
  let hit: Hit | undefined
  for (const { number, frame } of moments(history, from - 1, from + count - 1)) {
    const matches = matchesOf(frame)
    const isNew = ({ y, x }: Rect): boolean => !before.some((old) => old.y === y && old.x === x)
    const match = number >= from && matches.length > before.length ? matches.findLast(isNew) : undefined
    if (match) hit = { number, match }
    if (hit && step > 0) break
    before = matches
  }
  return hit ?? { step, next: start + step * count, left: left - count }
}

import { type Glyph, SPACE, TAIL } from '../cell/glyph.js'
import { type Pen, PLAIN } from '../cell/pen.js'
import * as Row from './row.js'

/** One write to a row. Every change to a row is made of these, so half characters are repaired in one place. */
export interface Stroke {
  readonly x: number
  readonly width: number
  /** One narrow code point, repeated; text of one code unit a column; or whole characters. */
  readonly content: number | string | Row.Row
  /** For the columns that `content` gives no pen. */
  readonly pen: Pen
}

/** The background, which replaces what is left of a cut character, and the mark that written cells get. */
export interface Ground {
  readonly glyph: Glyph
  readonly pen: Pen
  readonly mark: Row.Mark | undefined
}

export const plainGround: Ground = { glyph: SPACE, pen: PLAIN, mark: undefined }

export const ofGlyphs = (glyphs: ReadonlyArray<Glyph>): Row.Row => ({ glyphs, pens: Row.NONE, marks: Row.NONE })

export const repeated = (glyph: Glyph, width: number): Stroke['content'] =>
  typeof glyph === 'number' ? glyph : ofGlyphs(new Array<Glyph>(width).fill(glyph))

const spaces: ReadonlyArray<Glyph> = new Array<Glyph>(256).fill(SPACE)
const plains: ReadonlyArray<Pen> = new Array<Pen>(256).fill(PLAIN)

/** A copy of a plane that is at least `length` long. Copying `absent` values is several times faster than storing them. */
const draft = <A>(plane: ReadonlyArray<A>, length: number, absent: ReadonlyArray<A>): Array<A> => {
  const missing = length - plane.length
  if (missing <= 0) return plane.slice()
  const added = missing <= absent.length ? absent.slice(0, missing) : new Array<A>(missing).fill(absent[0] as A)
  return plane.length === 0 ? added : plane.concat(added)
}

/** Writes `source`, then `rest`, over columns `x` to `end`, as far as the plane reaches. */
const copyInto = <A>(plane: Array<A>, x: number, end: number, source: ReadonlyArray<A>, rest: A): void => {
  const stop = Math.min(end, plane.length)
  const sourceEnd = Math.min(stop, x + source.length)
  let at = x
  for (; at < sourceEnd; at++) plane[at] = source[at - x] as A
  for (; at < stop; at++) plane[at] = rest
}

const put = <A>(plane: Array<A>, x: number, value: A, absent: A): void => {
  while (plane.length < x) plane.push(absent)
  plane[x] = value
}

const glyphReach = ({ x, width, content }: Stroke): number =>
  typeof content === 'object' ? x + content.glyphs.length : content === SPACE ? 0 : x + width

const penReach = ({ x, width, content, pen }: Stroke): number =>
  pen !== PLAIN ? x + width : typeof content === 'object' && content.pens.length > 0 ? x + content.pens.length : 0

const marksAfter = (row: Row.Row, strokes: ReadonlyArray<Stroke>, ground: Ground): Row.Row['marks'] => {
  const marks = row.marks.slice()
  for (const { x, width, content } of strokes)
    for (let at = Row.startOf(row, x); at < Row.endOf(row, x + width); at++) {
      const carried = typeof content === 'object' && at >= x ? Row.markAt(content, at - x) : undefined
      put(marks, at, carried ?? ground.mark, undefined)
    }
  return marks
}

/** Applies strokes in order, with one copy of the row. */
export const apply = (row: Row.Row, strokes: ReadonlyArray<Stroke>, ground: Ground): Row.Row => {
  let glyphCount = 0
  let penCount = 0
  let isMarked = ground.mark !== undefined || row.marks.length > 0
  for (const stroke of strokes) {
    glyphCount = Math.max(glyphCount, glyphReach(stroke))
    penCount = Math.max(penCount, penReach(stroke))
    isMarked ||= typeof stroke.content === 'object' && stroke.content.marks.length > 0
  }
  const glyphs = draft(row.glyphs, glyphCount, spaces)
  const pens = draft(row.pens, penCount, plains)
  for (const { x, width, content, pen } of strokes) {
    const end = x + width
    if (x < glyphs.length && glyphs[x] === TAIL) {
      glyphs[x - 1] = ground.glyph
      put(pens, x - 1, ground.pen, PLAIN)
    }
    if (end < glyphs.length && glyphs[end] === TAIL) {
      glyphs[end] = ground.glyph
      put(pens, end, ground.pen, PLAIN)
    }
    if (typeof content === 'string') for (let at = x; at < end; at++) glyphs[at] = content.charCodeAt(at - x)
    else if (typeof content === 'number') copyInto(glyphs, x, end, Row.NONE, content)
    else copyInto(glyphs, x, end, content.glyphs, SPACE)
    copyInto(pens, x, end, typeof content === 'object' ? content.pens : Row.NONE, pen)
  }
  return Row.make(glyphs, pens, isMarked ? marksAfter(row, strokes, ground) : Row.NONE)
}

const fitsIn = (row: Row.Row, width: number): boolean => Row.lengthOf(row) <= width && row.marks.length <= width

export const fill = (row: Row.Row, from: number, to: number, ground: Ground): Row.Row =>
  from >= to
    ? row
    : apply(row, [{ x: from, width: to - from, content: repeated(ground.glyph, to - from), pen: ground.pen }], ground)

/** Columns `from` to `to` as a row of their own. A character that is cut becomes background. */
export const cut = (row: Row.Row, from: number, to: number, ground: Ground): Row.Row => {
  if (from === 0 && fitsIn(row, to)) return row
  if (from >= to) return Row.blank
  const left = fill(row, from, Row.endOf(row, from), ground)
  const { glyphs, pens, marks } = fill(left, Row.startOf(left, to), to, ground)
  return Row.make(glyphs.slice(from, to), pens.slice(from, to), marks.slice(from, to))
}

/** As `cut`, but a character that is cut becomes a space in its own style, so that a highlight reaches the edge. */
export const peek = (row: Row.Row, from: number, to: number): Row.Row => {
  const blanked = (source: Row.Row, x: number): Row.Row =>
    Row.isTail(source, x)
      ? fill(source, x - 1, x + 1, { glyph: SPACE, pen: Row.penAt(row, x), mark: Row.markAt(row, x) })
      : source
  return cut(blanked(blanked(row, from), to), from, to, plainGround)
}

/** Puts `source` on `width` columns from `x`. Where it covers the whole row, the result is `source` itself. */
export const splice = (row: Row.Row, x: number, width: number, source: Row.Row, ground: Ground): Row.Row => {
  if (x === 0 && ground.mark === undefined && fitsIn(row, width)) return source
  return width <= 0 ? row : apply(row, [{ x, width, content: source, pen: PLAIN }], ground)
}

/** The strokes that move the cells from `from` to `to` right by `by` columns, or left. Background fills the gap. */
export const sliding = (row: Row.Row, from: number, to: number, by: number, ground: Ground): ReadonlyArray<Stroke> => {
  const gap = Math.min(Math.abs(by), to - from)
  const kept = to - from - gap
  const source = by > 0 ? from : from + gap
  const moved = {
    x: by > 0 ? from + gap : from,
    width: kept,
    content: cut(row, source, source + kept, ground),
    pen: PLAIN,
  }
  const filled = { x: by > 0 ? from : from + kept, width: gap, content: repeated(ground.glyph, gap), pen: ground.pen }
  return kept > 0 ? [moved, filled] : [filled]
}

import { graphemeSegments } from 'unicode-segmenter/grapheme'
import { mayJoin } from '../cell/glyph.js'
import { codeWidth, isBase, isControl } from '../cell/unicode.js'
import { inert } from '../cell/visible.js'
import { width } from '../text/text.js'

/** Where the grapheme that begins at an offset ends. */
export const after = (text: string, at: number): number => {
  for (const { segment } of graphemeSegments(text.slice(at))) return at + segment.length
  return text.length
}

/** Where the grapheme before an offset begins. It reads on from the nearest character that is sure to begin one. */
export const before = (text: string, at: number): number => {
  let start = Math.max(0, at - 1)
  while (start > 0 && (mayJoin(text.codePointAt(start) ?? 0) || after(text, start - 1) > start)) start--
  for (let next = after(text, start); next < Math.min(at, text.length); next = after(text, start)) start = next
  return start
}

/** The offset, or the end of the grapheme that it is inside. */
export const boundary = (text: string, at: number): number =>
  at <= 0 ? 0 : at >= text.length ? text.length : after(text, before(text, at))

/** A grapheme as a field shows it. Each takes a column at least, so that the caret can be on it. */
export interface Shown {
  readonly at: number
  readonly text: string
  readonly width: number
}

export const shownAt = (text: string, at: number, end: number, mask: boolean): Shown => {
  const grapheme = text.slice(at, end)
  if (mask) return { at, text: '•', width: 1 }
  const code = text.charCodeAt(at)
  if (end === at + 1 && isBase(code) && !isControl(code)) return { at, text: grapheme, width: codeWidth(code) }
  const safe = grapheme === '\t' ? '    ' : inert(grapheme)
  const columns = width(safe)
  return columns > 0 ? { at, text: safe, width: columns } : { at, text: ` ${safe}`, width: 1 }
}

/** The graphemes from one offset up to another, for as long as they are asked for. */
export function* shownFrom(text: string, from: number, to: number, mask = false): Generator<Shown> {
  for (const { index, segment } of graphemeSegments(text.slice(from, to)))
    yield shownAt(text, from + index, from + index + segment.length, mask)
}

export const columnsBetween = (text: string, from: number, to: number, mask = false): number =>
  Array.from(shownFrom(text, from, to, mask)).reduce((sum, shown) => sum + shown.width, 0)

/** Where the grapheme that covers a column begins, counting from `from`; or `to`, past them all. */
export const offsetAt = (text: string, from: number, to: number, column: number, mask = false): number => {
  let columns = 0
  for (const shown of shownFrom(text, from, to, mask)) if ((columns += shown.width) > column) return shown.at
  return to
}

export const lineStart = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1)

export const lineEnd = (text: string, at: number): number => {
  const end = text.indexOf('\n', at)
  return end < 0 ? text.length : end > at && text[end - 1] === '\r' ? end - 1 : end
}

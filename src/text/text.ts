import type * as Eq_ from 'fp-ts/lib/Eq.js'
import type * as Monoid_ from 'fp-ts/lib/Monoid.js'
import * as Glyph from '../cell/glyph.js'
import * as Style from '../cell/style.js'
import { caretNotation, codeAt, codeWidth, isControl, unitsOf } from '../cell/unicode.js'

/** A stretch of text in one style. */
export interface Span {
  readonly text: string
  readonly style: Style.Style
}

/** Styled text. Wherever one is asked for, a plain string does as well. */
export type Text = ReadonlyArray<Span>

export const spansOf = (text: Text | string): Text => (typeof text === 'string' ? [{ text, style: {} }] : text)

/** Drops empty spans, and joins neighbours of one style. */
export const normalize = (spans: Text): Text => {
  const joined: Array<Span> = []
  for (const span of spans) {
    const last = joined.at(-1)
    if (span.text === '') continue
    if (last && (last.style === span.style || Style.Eq.equals(last.style, span.style)))
      joined[joined.length - 1] = { text: last.text + span.text, style: last.style }
    else joined.push(span)
  }
  return joined
}

/**
 * A text in a style, which goes under any that it has.
 *
 * @example
 * ```ts
 * import * as Text from 'screen-algebra/Text'
 *
 * const line = Text.concat(Text.styled({ bold: true })('error'), ': no such file')
 *
 * assert.equal(Text.width(line), 19)
 * ```
 */
export const styled =
  (style: Style.Style) =>
  (text: Text | string): Text =>
    spansOf(text).map((span) => ({ text: span.text, style: Style.Monoid.concat(span.style, style) }))

/** Texts one after another. */
export const concat = (...texts: ReadonlyArray<Text | string>): Text => normalize(texts.flatMap(spansOf))

/** The characters without their styles. */
export const toString = (text: Text | string): string =>
  spansOf(text)
    .map((span) => span.text)
    .join('')

/** The same characters in the same styles, however they are cut into spans. */
export const Eq: Eq_.Eq<Text> = {
  equals: (first, second) => {
    const [a, b] = [normalize(first), normalize(second)]
    return (
      a.length === b.length &&
      a.every(({ text, style }, i) => text === b[i]?.text && Style.Eq.equals(style, b[i].style))
    )
  },
}

/** `concat`, and the text with no spans. */
export const Monoid: Monoid_.Monoid<Text> = { empty: [], concat: (first, second) => concat(first, second) }

/** One character as it is drawn. */
export interface Piece extends Span {
  readonly width: number
}

const TAB_SIZE = 8

/** What `addstr` draws for a control. Return and backspace would draw over other text, so they are shown as well. */
const expand = (code: number, column: number): string =>
  code === 0x09 ? ' '.repeat(TAB_SIZE - (column % TAB_SIZE)) : caretNotation(code)

/** Adds a code point to a line that has reached `column`, and gives the columns that it adds. */
const extend = (line: Array<Piece>, column: number, code: number, style: Style.Style): number => {
  if (isControl(code)) {
    const shown = expand(code, column)
    for (const text of shown) line.push({ text, style, width: 1 })
    return shown.length
  }
  const last = Glyph.mayJoin(code) ? line.at(-1) : undefined
  if (last && Glyph.joins(Glyph.fromText(last.text), code)) {
    const glyph = Glyph.join(Glyph.fromText(last.text), code)
    line[line.length - 1] = { text: Glyph.textOf(glyph), style: last.style, width: Glyph.widthOf(glyph) }
    return Glyph.widthOf(glyph) - last.width
  }
  const columns = codeWidth(code)
  if (columns > 0) line.push({ text: String.fromCodePoint(code), style, width: columns })
  return columns
}

/** The characters of each line in turn. Within a line, it stops once more than `limit` columns have been read. */
export function* piecesOf(text: Text | string, limit = Infinity): Generator<ReadonlyArray<Piece>> {
  let line: Array<Piece> = []
  let column = 0
  for (const { text: source, style } of spansOf(text))
    for (let index = 0; index < source.length;) {
      const code = codeAt(source, index)
      index += unitsOf(code)
      if (code === 0x0a) {
        yield line
        line = []
        column = 0
      } else if (column > limit) {
        const next = source.indexOf('\n', index)
        index = next < 0 ? source.length : next
      } else if (code !== 0x0d || source[index] !== '\n') column += extend(line, column, code, style)
    }
  yield line
}

export const fromPieces = (pieces: ReadonlyArray<Piece>): Text => {
  const spans: Array<Span> = []
  for (let from = 0, to = 0; from < pieces.length; from = to) {
    const { style } = pieces[from] as Piece
    let text = ''
    for (; pieces[to]?.style === style; to++) text += (pieces[to] as Piece).text
    spans.push({ text, style })
  }
  return normalize(spans)
}

export const widthOfPieces = (pieces: ReadonlyArray<Piece>): number => pieces.reduce((sum, { width }) => sum + width, 0)

/** Changes each line by its characters, and joins the lines again. */
export const mapLines = (text: Text | string, limit: number, f: (line: ReadonlyArray<Piece>) => Text): Text =>
  normalize(Array.from(piecesOf(text, limit), (line, index) => [...spansOf(index > 0 ? '\n' : ''), ...f(line)]).flat())

/** The lines of a text, split at LF or CRLF, with tabs as spaces and other controls as `^X`. There is always one. */
export const lines = (text: Text | string): ReadonlyArray<Text> => Array.from(piecesOf(text), fromPieces)

/** The columns that the widest of its `lines` takes. */
export const width = (text: Text | string): number =>
  Array.from(piecesOf(text), widthOfPieces).reduce((widest, columns) => Math.max(widest, columns))

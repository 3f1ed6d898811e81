import type * as Eq_ from 'fp-ts/lib/Eq.js'
import type * as Monoid_ from 'fp-ts/lib/Monoid.js'
import * as Glyph from '../cell/glyph.js'
import * as Style from '../cell/style.js'
import { caretNotation, codeAt, isControl, isZeroWidth, unitsOf } from '../cell/unicode.js'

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
export const toString = (text: Text): string => text.map((span) => span.text).join('')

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

/** The characters of each line. It stops, within the line, once more than `limit` columns have been read. */
export const piecesOf = (text: Text | string, limit = Infinity): ReadonlyArray<ReadonlyArray<Piece>> => {
  let line: Array<Piece> = []
  const lines = [line]
  let column = 0
  for (const { text: source, style } of spansOf(text))
    for (let index = 0; index < source.length;) {
      const code = codeAt(source, index)
      const last = line.at(-1)
      index += unitsOf(code)
      if (code === 0x0a) {
        lines.push((line = []))
        column = 0
      } else if (column > limit) {
        const next = source.indexOf('\n', index)
        index = next < 0 ? source.length : next
      } else if (isControl(code)) {
        const shown = code === 0x0d && source[index] === '\n' ? '' : expand(code, column)
        for (const character of shown) line.push({ text: character, style, width: 1 })
        column += shown.length
      } else if (last && Glyph.mayJoin(code) && Glyph.joins(Glyph.fromText(last.text), code)) {
        const glyph = Glyph.join(Glyph.fromText(last.text), code)
        line[line.length - 1] = { text: Glyph.textOf(glyph), style: last.style, width: Glyph.widthOf(glyph) }
        column += Glyph.widthOf(glyph) - last.width
      } else if (!isZeroWidth(code)) {
        line.push({ text: String.fromCodePoint(code), style, width: Glyph.widthOf(code) })
        column += Glyph.widthOf(code)
      }
    }
  return lines
}

export const fromPieces = (pieces: ReadonlyArray<Piece>): Text =>
  normalize(pieces.map(({ text, style }) => ({ text, style })))

export const widthOfPieces = (pieces: ReadonlyArray<Piece>): number => pieces.reduce((sum, { width }) => sum + width, 0)

/** The lines of a text, split at LF or CRLF, with tabs as spaces and other controls as `^X`. There is always one. */
export const lines = (text: Text | string): ReadonlyArray<Text> => piecesOf(text).map(fromPieces)

/** The columns that the widest of its `lines` takes. */
export const width = (text: Text | string): number =>
  piecesOf(text).reduce((widest, line) => Math.max(widest, widthOfPieces(line)), 0)

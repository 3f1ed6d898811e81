import * as Glyph from '../cell/glyph.js'
import { byLetter, byUnicode, type LineGraphic } from '../cell/lineTable.js'
import * as Pen from '../cell/pen.js'
import { codesOf, codeWidth, isBase, isZeroWidth } from '../cell/unicode.js'
import { visible } from '../cell/visible.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import { asciiLine, asciiMark } from './fallback.js'

/** How a character is sent to a terminal. */
export interface Spelling {
  readonly text: string
  /** It is sent in the alternate character set. */
  readonly isAlternate: boolean
  /** 0 if every terminal measures it as we do. Otherwise, the most columns that one may give it. */
  readonly reach: number
}

type Ranges = ReadonlyArray<readonly [first: number, last: number]>

const isIn = (ranges: Ranges, code: number): boolean => ranges.some((range) => code >= range[0] && code <= range[1])

// prettier-ignore
const resized: Ranges = [[0x2630, 0x2637], [0x268a, 0x268f], [0x2ffc, 0x2fff], [0x31bb, 0x31bf], [0x31e4, 0x31ef], [0x3248, 0x324f], [0x4dc0, 0x4dff]]
// prettier-ignore
const firstEmoji: Ranges = [[0x231a, 0x2328], [0x232b, 0x2e7f], [0x1f300, 0x1f64f], [0x1f680, 0x1f6c5], [0x1f910, 0x1f91e], [0x1f980, 0x1f991]]

/** Wide since Unicode 9, and narrow on a terminal with older tables. */
const isWidenedEmoji = (code: number): boolean => code >= 0x231a && isIn(firstEmoji, code) && codeWidth(code) === 2

/** Its width has changed, or it may be newer than the terminal's tables. */
const isRecent = ({ wideEmoji, graphemes }: Capabilities, code: number): boolean => {
  if (isIn(resized, code)) return true
  if (isWidenedEmoji(code)) return !(wideEmoji === true || graphemes)
  return code > 0xffff && !(code >= 0x20000 && code <= 0x2fffd)
}

// Alone in a cell, a terminal may join these to the cell before, or may not know them.
const unsure =
  /[\p{Mc}\p{Cn}\p{Emoji_Modifier}\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e\u0e33\u0eb3\u1100-\u115f\ua960-\ua97f\uff9e\uff9f]/u

const isAgreedBase = (capabilities: Capabilities, code: number): boolean =>
  !isRecent(capabilities, code) &&
  ((isBase(code) && (code < 0x2100 || code >= 0x4e00)) || !unsure.test(String.fromCodePoint(code)))

const isAgreedMark = (code: number): boolean =>
  (code >= 0x300 && code <= 0x36f) ||
  code === 0x3099 ||
  code === 0x309a ||
  (code >= 0xe31 && code <= 0xe4e && isZeroWidth(code))

const isInvisible = (code: number): boolean =>
  isAgreedMark(code) || code === 0x200d || code === 0xfe0e || code === 0xfe0f

const reachOf = (capabilities: Capabilities, text: string): number => {
  const codes = codesOf(text)
  const rest = codes.slice(1)
  if (isAgreedBase(capabilities, codes[0] ?? 0) && rest.every(isAgreedMark)) return 0
  return rest.reduce((sum, code) => sum + (isInvisible(code) ? 0 : isZeroWidth(code) ? 1 : 2), 2)
}

// A terminal that measures by cluster gives all of these two columns.
const emoji = /^(\p{RI}{2}|\p{Emoji_Presentation}(?<!\p{RI}|\p{Emoji_Modifier})[^\ufe0e]*)$/u

const graphicOf = (glyph: Glyph.Glyph, pen: Pen.Pen): LineGraphic | undefined =>
  (Pen.flagsOf(pen) & Pen.ALTCHARSET ? byLetter : byUnicode).get(Glyph.baseOf(glyph))

const certain = (text: string): Spelling => ({ text, isAlternate: false, reach: 0 })

/** The commonest characters that are no ASCII, and that every Unicode terminal shows in the columns we give them. */
export const isSentAsItIs = (capabilities: Capabilities, code: number): boolean => {
  const { unicode, lines } = capabilities
  if (!unicode) return false
  if (code > 0xffff) return isBase(code) && !isRecent(capabilities, code)
  if (code >= 0x4e00) return code <= 0x9fff || (code >= 0xac00 && code <= 0xd7a3)
  if (code >= 0x3041) return code <= 0x3096 || (code >= 0x309b && code <= 0x30ff)
  return (
    (code > 0xad && code < 0x300) ||
    (code >= 0x3a3 && code <= 0x482) ||
    (code >= 0x2500 && code <= 0x25fc && lines === 'unicode')
  )
}

export const spell = (capabilities: Capabilities, glyph: Glyph.Glyph, pen: Pen.Pen, width: number): Spelling => {
  const { lines, unicode, graphemes } = capabilities
  const hasLines = lines === 'unicode' && unicode
  const graphic = hasLines ? undefined : graphicOf(glyph, pen)
  // With Unicode at hand, a π or a £ in someone's text is not a line.
  if (graphic && (!unicode || Pen.flagsOf(pen) & Pen.ALTCHARSET || /[─-╿⎺-⎽]/.test(graphic.unicode)) && width === 1) {
    const alternate = typeof lines === 'object' ? lines.glyphs[graphic.letter] : undefined
    return { text: alternate ?? graphic.ascii, isAlternate: alternate !== undefined, reach: 0 }
  }
  const base = Glyph.baseOf(glyph)
  const ascii = hasLines || width > 1 ? undefined : (asciiLine(base) ?? (unicode ? undefined : asciiMark(base)))
  if (ascii !== undefined) return certain(ascii)
  const text = visible(glyph, pen)
  if (!unicode) return certain(width === 1 && text < '\x7f' ? text.charAt(0) : '?'.repeat(width))
  const reach = graphemes && width === 2 && emoji.test(text) ? 0 : reachOf(capabilities, text)
  return { text, isAlternate: false, reach }
}

/** Whether the terminal's cells may not line up with the row's. */
export const isDisputed = (capabilities: Capabilities, glyph: Glyph.Glyph): boolean =>
  typeof glyph === 'string'
    ? reachOf(capabilities, glyph) > 0
    : glyph >= 0x300 && !isSentAsItIs(capabilities, glyph) && !isAgreedBase(capabilities, glyph)

export const hasDisputed = (capabilities: Capabilities, glyphs: ReadonlyArray<Glyph.Glyph>): boolean =>
  glyphs.some((glyph) => (typeof glyph === 'string' || glyph >= 0x300) && isDisputed(capabilities, glyph))

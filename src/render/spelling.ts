import * as Glyph from '../cell/glyph.js'
import { byLetter, byUnicode, type LineGraphic } from '../cell/lineTable.js'
import * as Pen from '../cell/pen.js'
import { codesOf, codeWidth, isBase, isZeroWidth } from '../cell/unicode.js'
import { visible } from '../cell/visible.js'
import type { Capabilities } from '../capabilities/capabilities.js'

/** How a character is sent to a terminal. */
export interface Spelling {
  readonly text: string
  /** It is sent in the alternate character set. */
  readonly isAlternate: boolean
  /** 0 if every terminal measures it as we do. Otherwise, the most columns that one may give it. */
  readonly reach: number
}

type Ranges = ReadonlyArray<readonly [first: number, last: number]>

const isIn = (ranges: Ranges, code: number): boolean => ranges.some(([first, last]) => code >= first && code <= last)

// prettier-ignore
const resized: Ranges = [[0x2630, 0x2637], [0x268a, 0x268f], [0x3248, 0x324f], [0x4dc0, 0x4dff]]
// prettier-ignore
const longWide: Ranges = [[0x1f300, 0x1f64f], [0x1f680, 0x1f6c5], [0x1f910, 0x1f91e], [0x1f980, 0x1f991], [0x20000, 0x2fffd]]

/** Its width has changed, or it may be newer than a terminal's tables. Those of Unicode 9 are taken for granted. */
const isRecent = (code: number): boolean =>
  code <= 0xffff ? isIn(resized, code) : !isIn(longWide, code) || codeWidth(code) !== 2

// Alone in a cell, a terminal may join these to the cell before, or may not know them.
const unsure =
  /[\p{Mc}\p{Cn}\p{Emoji_Modifier}\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e\u0e33\u0eb3\u1100-\u115f\ua960-\ua97f\uff9e\uff9f]/u

const isAgreedBase = (code: number): boolean =>
  !isRecent(code) && ((isBase(code) && (code < 0x2100 || code >= 0x4e00)) || !unsure.test(String.fromCodePoint(code)))

const isAgreedMark = (code: number): boolean =>
  (code >= 0x300 && code <= 0x36f) ||
  code === 0x3099 ||
  code === 0x309a ||
  (code >= 0xe31 && code <= 0xe4e && isZeroWidth(code))

const isInvisible = (code: number): boolean =>
  isAgreedMark(code) || code === 0x200d || code === 0xfe0e || code === 0xfe0f

const reachOf = (text: string): number => {
  const [base = 0, ...rest] = codesOf(text)
  if (isAgreedBase(base) && rest.every(isAgreedMark)) return 0
  return rest.reduce((sum, code) => sum + (isInvisible(code) ? 0 : isZeroWidth(code) ? 1 : 2), 2)
}

// A terminal that measures by cluster gives all of these two columns.
const emoji = /^(\p{RI}{2}|\p{Emoji_Presentation}(?<!\p{RI}|\p{Emoji_Modifier})[^\ufe0e]*)$/u

const graphicOf = (glyph: Glyph.Glyph, pen: Pen.Pen): LineGraphic | undefined =>
  (Pen.flagsOf(pen) & Pen.ALTCHARSET ? byLetter : byUnicode).get(Glyph.baseOf(glyph))

const certain = (text: string): Spelling => ({ text, isAlternate: false, reach: 0 })

/** The commonest characters that are no ASCII, and that every Unicode terminal shows in the columns we give them. */
export const isSentAsItIs = ({ unicode, lines }: Capabilities, code: number): boolean => {
  if (!unicode) return false
  if (code > 0xffff) return isBase(code) && !isRecent(code)
  if (code >= 0x4e00) return code <= 0x9fff || (code >= 0xac00 && code <= 0xd7a3)
  if (code >= 0x3041) return code <= 0x3096 || (code >= 0x309b && code <= 0x30ff)
  return (
    (code > 0xad && code < 0x300) ||
    (code >= 0x3a3 && code <= 0x482) ||
    (code >= 0x2500 && code <= 0x25ff && lines === 'unicode')
  )
}

export const spell = (
  { lines, unicode, graphemes }: Capabilities,
  glyph: Glyph.Glyph,
  pen: Pen.Pen,
  width: number,
): Spelling => {
  const graphic = lines === 'unicode' && unicode ? undefined : graphicOf(glyph, pen)
  // With Unicode at hand, a π or a £ in someone's text is not a line.
  if (graphic && (!unicode || Pen.flagsOf(pen) & Pen.ALTCHARSET || /[─-╿⎺-⎽]/.test(graphic.unicode)) && width === 1) {
    const alternate = typeof lines === 'object' ? lines.glyphs[graphic.letter] : undefined
    return { text: alternate ?? graphic.ascii, isAlternate: alternate !== undefined, reach: 0 }
  }
  const text = visible(glyph, pen)
  if (!unicode) return certain(width === 1 && text < '\x7f' ? text.charAt(0) : '?'.repeat(width))
  return { text, isAlternate: false, reach: graphemes && width === 2 && emoji.test(text) ? 0 : reachOf(text) }
}

/** Whether the terminal's cells may not line up with the row's. */
export const isDisputed = (glyph: Glyph.Glyph): boolean =>
  typeof glyph === 'string' ? reachOf(glyph) > 0 : glyph >= 0x300 && !isAgreedBase(glyph)

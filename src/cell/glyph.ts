import { isExtendedPictographic } from 'unicode-segmenter/emoji'
import { countGraphemes } from 'unicode-segmenter/grapheme'
import { codeAt, codeWidth, isBase, isControl, isOneColumn, isSkinTone, isZeroWidth, unitsOf } from './unicode.js'

/** What a column holds: one code point, a cluster of several, or the `TAIL` of the wide character before it. */
export type Glyph = number | string

export const SPACE = 0x20
export const TAIL = -1

/** In UTF-16 units. The longest emoji has 15. Marks past the limit are dropped, as ncurses drops a fifth. */
const MAX_CLUSTER = 64

// Two comparisons, so that the one for numbers stays a machine instruction.
export const equals = (a: Glyph, b: Glyph): boolean =>
  typeof a === 'number' ? typeof b === 'number' && a === b : a === b

export const textOf = (glyph: Glyph): string =>
  typeof glyph === 'string' ? glyph : glyph === TAIL ? '' : String.fromCodePoint(glyph)

export const baseOf = (glyph: Glyph): number => (typeof glyph === 'string' ? codeAt(glyph, 0) : glyph)

export const fromText = (text: string): Glyph => {
  const code = codeAt(text, 0)
  return text === '' ? TAIL : text.length === unitsOf(code) ? code : text
}

const EMOJI_STYLE = '\ufe0f'
const JOINER = '\u200d'
const isKeycap = (code: number): boolean => code === 0x23 || code === 0x2a || (code >= 0x30 && code <= 0x39)

export const widthOf = (glyph: Glyph): 1 | 2 => {
  if (typeof glyph === 'number') return codeWidth(glyph) === 2 ? 2 : 1
  const base = codeAt(glyph, 0)
  if (codeWidth(base) === 2) return 2
  if (glyph.includes(EMOJI_STYLE) && (isExtendedPictographic(base) || isKeycap(base))) return 2
  return isOneColumn(glyph) ? 1 : 2
}

/** False for a code point that begins a character whatever is before it. */
export const mayJoin = (code: number): boolean =>
  !isBase(code) || (code >= 0x2100 && (code <= 0x3299 || code > 0xffff) && isExtendedPictographic(code))

const isSameCluster = (before: Glyph, code: number): boolean => {
  if (isBase(code))
    return (
      typeof before === 'string' && before.endsWith(JOINER) && mayJoin(code) && isExtendedPictographic(baseOf(before))
    )
  if (isSkinTone(code)) return isExtendedPictographic(baseOf(before))
  return isZeroWidth(code) || countGraphemes(textOf(before) + String.fromCodePoint(code)) === 1
}

/**
 * Whether a code point belongs to the cell before it. Text is always read by this rule, so its cuts never matter. A cluster
 * whose letters take more than two columns, as many do in Indic scripts, goes on in the next cell.
 */
export const joins = (before: Glyph, code: number): boolean =>
  isSameCluster(before, code) &&
  (isZeroWidth(code) || isSkinTone(code) || isExtendedPictographic(code) || widthOf(before) + codeWidth(code) <= 2)

/** Whether a cell holds more of the cluster in the one before it. */
export const continues = (before: Glyph, glyph: Glyph): boolean =>
  glyph !== TAIL && mayJoin(baseOf(glyph)) && isSameCluster(before, baseOf(glyph)) && !joins(before, baseOf(glyph))

export const join = (before: Glyph, code: number): Glyph => {
  const text = textOf(before)
  return text.length + unitsOf(code) > MAX_CLUSTER ? before : text + String.fromCodePoint(code)
}

export interface Run {
  /** One a column. */
  readonly glyphs: ReadonlyArray<Glyph>
  /** Where the text goes on. */
  readonly end: number
}

/** Lays out whole characters from `start`, until a control character or until `room` columns hold no more. */
export const layOut = (text: string, start: number, room: number): Run => {
  const glyphs: Array<Glyph> = []
  let head = 0
  let headStart = start
  let index = start
  while (index < text.length) {
    const code = codeAt(text, index)
    if (isControl(code)) break
    let glyph = glyphs[head]
    if (glyph !== undefined && joins(glyph, code)) glyph = join(glyph, code)
    else {
      glyph = code
      head = glyphs.length
      headStart = index
    }
    glyphs[head] = glyph
    if (glyphs.length === head + 1 && widthOf(glyph) === 2) glyphs.push(TAIL)
    if (glyphs.length > room) return { glyphs: glyphs.slice(0, head), end: headStart }
    index += unitsOf(code)
  }
  return { glyphs, end: index }
}

/** The first grapheme cluster of a text, which may be a control; the null character if there is none. */
export const first = (text: string): Glyph => {
  let glyph: Glyph = codeAt(text, 0)
  for (let index = unitsOf(glyph); index < text.length;) {
    const code = codeAt(text, index)
    if (!isSameCluster(glyph, code)) break
    glyph = join(glyph, code)
    index += unitsOf(code)
  }
  return glyph
}

/** The columns of a cluster, which may take several cells. */
export const columnsOf = (glyph: Glyph): ReadonlyArray<Glyph> => {
  const { glyphs } = typeof glyph === 'string' ? layOut(glyph, 0, Infinity) : { glyphs: [] }
  return glyphs.length > 2 ? glyphs : widthOf(glyph) === 2 ? [glyph, TAIL] : [glyph]
}

/** Which characters up to the CJK blocks take one column, and never join the one before. Each is found out when it is first met. */
const singles = new Int8Array(0x2c00)

const isSingle = (code: number): boolean =>
  code < singles.length && (singles[code] ||= !isControl(code) && !mayJoin(code) && codeWidth(code) === 1 ? 1 : -1) > 0

/** From this length, a regular expression reads a text faster than a loop does. */
const WORTH_SEARCHING = 24

const endOfAscii = (text: string, start: number, limit: number): number => {
  const found = text.slice(start, limit).search(/[^ -~]/)
  return found < 0 ? limit : start + found
}

/** Where the characters from `start` stop being one code unit and one cell each, within `room` columns. */
export const endOfSingles = (text: string, start: number, room: number): number => {
  const limit = Math.min(text.length, start + room)
  let end = limit - start > WORTH_SEARCHING ? endOfAscii(text, start, limit) : start
  for (; end < limit; end++) {
    const code = text.charCodeAt(end)
    if ((code < 0x20 || code >= 0x7f) && !isSingle(code)) break
  }
  // What follows may join the last of them.
  return end > start && end < text.length && text.charCodeAt(end) >= 0x300 && mayJoin(codeAt(text, end)) ? end - 1 : end
}

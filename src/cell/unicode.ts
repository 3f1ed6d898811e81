import { eastAsianWidth } from 'get-east-asian-width'

export const REPLACEMENT = 0xfffd

export const isControl = (code: number): boolean => code < 0x20 || (code >= 0x7f && code < 0xa0)

/** Printable ASCII and Latin: one code unit, one column, and never part of the character before. */
export const isLatin = (code: number): boolean => (code >= 0x20 && code < 0x7f) || (code >= 0xa0 && code < 0x300)

/** The most used blocks that hold no marks. Knowing them spares most text a look-up. */
export const isBase = (code: number): boolean =>
  code < 0x3000
    ? code < 0x300 ||
      (code >= 0x370 && code <= 0x482) ||
      (code >= 0x2010 && code <= 0x2027) ||
      (code >= 0x2100 && code <= 0x2bff)
    : code <= 0xffff
      ? (code >= 0x309b && code <= 0xa4cf) || code <= 0x3029 || (code >= 0x3031 && code <= 0x3098) || isSyllable(code)
      : code >= 0x1f300 && code <= 0x1faff && !isSkinTone(code)

const isSyllable = (code: number): boolean => code >= 0xac00 && code <= 0xd7a3

export const isSkinTone = (code: number): boolean => code >= 0x1f3fb && code <= 0x1f3ff

// Marks, format characters, and Hangul vowel and final jamo; but Arabic number signs take room.
const zeroWidth = /(?![\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2])[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u

const oneColumn = new RegExp(`^(?:${zeroWidth.source})*[^]?(?:${zeroWidth.source})*$`, 'u')

/** Whether all of a cluster's code points, but for one at most, have no width. */
export const isOneColumn = (cluster: string): boolean => oneColumn.test(cluster)

export const isZeroWidth = (code: number): boolean => !isBase(code) && zeroWidth.test(String.fromCodePoint(code))

const lookUpWidth = (code: number): 0 | 1 | 2 => (isZeroWidth(code) ? 0 : code < 0x1100 ? 1 : eastAsianWidth(code))

/** One more than the width of each character of the first two planes, from when it is first met. */
const widths = new Uint8Array(0x20000)

export const codeWidth = (code: number): 0 | 1 | 2 => {
  if (code < 0x300) return 1
  if ((code >= 0x4e00 && code <= 0x9fff) || isSyllable(code)) return 2
  return code < widths.length ? (((widths[code] ||= lookUpWidth(code) + 1) - 1) as 0 | 1 | 2) : lookUpWidth(code)
}

/** The code point at an index. Half a surrogate pair reads as U+FFFD. */
export const codeAt = (text: string, index: number): number => {
  const code = text.codePointAt(index) ?? 0
  return code >= 0xd800 && code <= 0xdfff ? REPLACEMENT : code
}

export const unitsOf = (code: number): 1 | 2 => (code > 0xffff ? 2 : 1)

export const codesOf = (text: string): ReadonlyArray<number> => {
  const codes: Array<number> = []
  for (let index = 0, code; index < text.length; index += unitsOf(code)) codes.push((code = codeAt(text, index)))
  return codes
}

/** `^A` for a C0 control, `^?` for DEL, `~A` for a C1 control. */
export const caretNotation = (code: number): string =>
  code >= 0x80 ? `~${String.fromCharCode(code - 0x40)}` : `^${String.fromCharCode(code ^ 0x40)}`

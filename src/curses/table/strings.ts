import type { Character } from '../../cell/cell.js'
import { codeAt, codesOf, unitsOf } from '../../cell/unicode.js'

/** A C string: up to a null character, and at most `n` code points if `n` is not negative. */
export const cString = (text: string, n = -1): string => {
  if (typeof text !== 'string') return text
  const terminator = text.indexOf('\0')
  const length = terminator < 0 ? text.length : terminator
  if (n < 0 || n >= length) return length === text.length ? text : text.slice(0, length)
  let end = 0
  for (let count = 0; count < n && end < length; count++) end += unitsOf(codeAt(text, end))
  return text.slice(0, end)
}

/** Complex characters up to one with no text, which is C's terminator. */
export const cCharacters = (characters: ReadonlyArray<Character>): ReadonlyArray<Character> => {
  const end = characters.findIndex((character) => typeof character === 'object' && character.text === '')
  return end < 0 ? characters : characters.slice(0, end)
}

const bytesOf = (code: number): number => (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4)

export const utf8Length = (text: string): number => codesOf(text).reduce((sum, code) => sum + bytesOf(code), 0)

/** The code points that lie wholly in the first `n` bytes of UTF-8, or all if `n` is negative. */
export const firstBytes = (text: string, n: number): string => {
  if (n < 0 || typeof text !== 'string') return text
  let end = 0
  for (let left = n; end < text.length && (left -= bytesOf(codeAt(text, end))) >= 0;) end += unitsOf(codeAt(text, end))
  return text.slice(0, end)
}

import { codeAt, unitsOf } from '../../cell/unicode.js'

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

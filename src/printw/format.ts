import * as E from 'fp-ts/lib/Either.js'
import { type Fault, invalid, isBetween } from '../cell/fault.js'
import { inert } from '../cell/visible.js'
import { cString, firstBytes, utf8Length } from '../curses/table/strings.js'
import { type Conversion, integer, real } from './number.js'

const MAX_WIDTH = 100_000
/** JavaScript writes at most 100 digits after the point, and `%g` may need four more than its precision. */
const MAX_DIGITS = 96

const CONVERSION = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hlLjzt]?)([^]?)/g

const show = (value: unknown): string =>
  typeof value === 'string' ? 'a string' : typeof value === 'number' ? String(value) : `a value of type ${typeof value}`

/** As in C, a width counts bytes of UTF-8. */
const padded = ({ flags, width }: Conversion, text: string): string => {
  const spaces = ' '.repeat(Math.max(0, Math.abs(width) - utf8Length(text)))
  return width < 0 || flags.includes('-') ? text + spaces : spaces + text
}

const characterOf = ({ size }: Conversion, value: unknown): string | undefined => {
  if (typeof value === 'string') return /^.$/su.test(value) ? value : undefined
  if (typeof value !== 'number' || !Number.isInteger(value)) return undefined
  if (size !== 'l') return String.fromCharCode(value & 0xff)
  return isBetween(0, 0x10ffff, value) ? String.fromCodePoint(value) : undefined
}

/** One value as text, or what is wrong. */
const convert = (conversion: Conversion, value: unknown): E.Either<string, string> => {
  const { letter, precision } = conversion
  const needs = (what: string): E.Either<string, never> => E.left(`needs ${what}, not ${show(value)}`)
  if (letter === 's')
    return typeof value === 'string'
      ? E.right(padded(conversion, firstBytes(cString(value), precision)))
      : needs('a string')
  if (letter === 'c') {
    const character = characterOf(conversion, value)
    return character === undefined ? needs('one character or its code') : E.right(padded(conversion, character))
  }
  if (precision > MAX_DIGITS) return E.left(`has a precision past ${MAX_DIGITS}`)
  if ('eEfFgG'.includes(letter)) return typeof value === 'number' ? E.right(real(conversion, value)) : needs('a number')
  return Number.isSafeInteger(value) ? E.right(integer(conversion, value as number)) : needs('a whole number')
}

/** A conversion as it is written, with the values that it takes from `next`. */
const written = (match: RegExpExecArray, next: () => unknown): E.Either<string, string> => {
  const [all, flags = '', wide = '', precise, size = '', letter = ''] = match
  if (all === '%%') return E.right('%')
  if (!/[diuoxXeEfFgGcs]/.test(letter)) return E.left('is no conversion that printw has')
  const amount = (digits: string): unknown => (digits === '*' ? next() : Number(digits))
  const [width, precision, value] = [amount(wide), precise === undefined ? -1 : amount(precise), next()]
  if (value === undefined) return E.left('has no value')
  if (!isBetween(-MAX_WIDTH, MAX_WIDTH, width as number)) return E.left(`needs a whole width up to ${MAX_WIDTH}`)
  if (!Number.isInteger(precision)) return E.left('needs a whole precision')
  return convert(
    {
      flags: ['-', '+', ' ', '#', '0'].filter((flag) => flags.includes(flag)).join(''),
      width: width as number,
      precision: Math.max(-1, precision as number),
      size,
      letter,
    },
    value,
  )
}

/** What C's `sprintf` writes. What C leaves undefined, such as a missing value or one of the wrong type, is a fault. */
export const formatted = (format: string, values: ReadonlyArray<unknown>): E.Either<Fault, string> => {
  if (typeof format !== 'string') return E.left(invalid(`a format must be a string, not ${show(format)}`))
  const source = cString(format)
  let [text, end, used] = ['', 0, 0]
  for (const match of source.matchAll(CONVERSION)) {
    const piece = written(match, () => values[used++])
    if (E.isLeft(piece)) return E.left(invalid(`${inert(match[0].slice(0, 40))} in the format ${piece.left}`))
    text += source.slice(end, match.index) + piece.right
    end = match.index + match[0].length
  }
  return E.right(text + source.slice(end))
}

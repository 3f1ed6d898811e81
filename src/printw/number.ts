import { sprintf } from 'printj/printj.mjs'

/** How one value is to be written. */
export interface Conversion {
  /** Each at most once. */
  readonly flags: string
  /** A negative one pads on the right. */
  readonly width: number
  /** -1 if there is none. */
  readonly precision: number
  readonly size: string
  readonly letter: string
}

/** The library remembers every format for ever, so it is given only these few. */
const printed = ({ flags, width, precision, size, letter }: Conversion, value: number): string =>
  sprintf(`%${flags}*.*${size}${letter}`, width, precision, value)

export const integer = printed

/** JavaScript rounds a half away from zero, and C to the even digit. So a half that C rounds down is made a little less. */
const halfToEven = (value: number, significant: (exponent: number) => number): number => {
  const [digits = '', exponent] = Math.abs(value).toExponential(100).replace('.', '').split('e')
  const kept = significant(Number(exponent))
  const roundsDown = kept >= 0 && /^50*$/.test(digits.slice(kept)) && Number(digits[kept - 1] ?? 0) % 2 === 0
  return roundsDown ? value * (1 - Number.EPSILON / 2) : value
}

/** `%g` as the `%e` or `%f` that it stands for. The library's own choice is wrong just below a power of ten. */
const general = (conversion: Conversion, precision: number, value: number): string => {
  const rounded = halfToEven(value, () => precision)
  const [mantissa = '', power] = Math.abs(rounded)
    .toExponential(precision - 1)
    .split('e')
  const exponent = Number(power)
  const digits = conversion.flags.includes('#') ? precision : mantissa.replace(/\.|0+$/g, '').length || 1
  const style =
    exponent < -4 || exponent >= precision
      ? { letter: conversion.letter === 'G' ? 'E' : 'e', precision: digits - 1 }
      : { letter: 'f', precision: Math.max(0, digits - 1 - exponent) }
  return printed({ ...conversion, ...style }, rounded)
}

export const real = (conversion: Conversion, value: number): string => {
  if (!Number.isFinite(value)) return printed(conversion, value)
  const precision = conversion.precision < 0 ? 6 : conversion.precision
  const style = conversion.letter.toLowerCase()
  if (style === 'g') return general(conversion, Math.max(1, precision), value)
  return printed(
    conversion,
    halfToEven(value, (exponent) => 1 + precision + (style === 'f' ? exponent : 0)),
  )
}

import type { Key } from './event.js'
import { CTRL, press } from './key.js'

const named: Readonly<Record<number, string>> = {
  8: 'Backspace',
  9: 'Tab',
  13: 'Enter',
  27: 'Escape',
  127: 'Backspace',
}

const isPrintable = (code: number): boolean =>
  code >= 0x20 && code <= 0x10ffff && !/[\p{Cc}\p{Cs}]/u.test(String.fromCodePoint(code))

/** The key that sends a code point. A C1 control, or a number that is no code point, has none. */
export const characterKey = (code: number, bits = 0): ReadonlyArray<Key> => {
  const name = named[code]
  if (name !== undefined) return [press(name, bits)]
  if (code === 0) return [press(' ', bits | CTRL)]
  if (code < 0x20) return [press(String.fromCharCode(code + 0x40).toLowerCase(), bits | CTRL)]
  return isPrintable(code) ? [press(String.fromCodePoint(code), bits)] : []
}

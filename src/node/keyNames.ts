import { unctrl, wunctrl } from '../curses/characters.js'
import * as K from './keyCodes.js'

const names: ReadonlyMap<unknown, string> = new Map(Object.entries(K).map(([name, code]) => [code, name]))

const isWithin = (low: number, high: number, code: number): boolean =>
  Number.isInteger(code) && code >= low && code <= high

/** The name of what `getch` gave: `a`, `^A`, `M-a`, `KEY_DOWN`, `KEY_F(1)`, `ERR`, or else `UNKNOWN KEY`. */
export const keyname = (code: number): string => {
  if (isWithin(0, 0xff, code)) return (code < 0x80 ? '' : 'M-') + unctrl(code & 0x7f)
  if (isWithin(K.KEY_F(0), K.KEY_F(63), code)) return `KEY_F(${code - K.KEY_F(0)})`
  return names.get(code) ?? 'UNKNOWN KEY'
}

/** The name of what `get_wch` gave: a character as `wunctrl` shows it, and a code as `keyname` does. */
export const key_name = (key: string | number): string =>
  typeof key === 'number' ? keyname(key) : wunctrl({ text: key, style: {} })

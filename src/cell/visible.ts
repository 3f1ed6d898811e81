import { baseOf, type Glyph, textOf } from './glyph.js'
import { byLetter } from './lineTable.js'
import { ALTCHARSET, flagsOf, type Pen } from './pen.js'
import { isControl, isLatin, isZeroWidth, REPLACEMENT } from './unicode.js'

// These would reorder the rest of the row on a terminal or page that honours them.
const directional = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g

const standIn = (code: number): string | undefined => {
  if (isControl(code)) return String.fromCharCode(code < 0x20 ? 0x2400 + code : code === 0x7f ? 0x2421 : REPLACEMENT)
  if (code === 0xad) return '-'
  return code === 0x2028 || code === 0x2029 || code === 0xfffe || code === 0xffff ? '\ufffd' : undefined
}

/** What a cell looks like, as Unicode that fills its columns and cannot act as a control. */
export const visible = (glyph: Glyph, pen: Pen): string => {
  const base = baseOf(glyph)
  const text = textOf(glyph)
  if (text === '') return ''
  const replaced = (flagsOf(pen) & ALTCHARSET ? byLetter.get(base)?.unicode : undefined) ?? standIn(base)
  if (typeof glyph === 'number' && (replaced !== undefined || isLatin(base) || !isZeroWidth(base)))
    return replaced ?? text
  const whole = replaced !== undefined ? replaced + text.slice(1) : isZeroWidth(base) ? ` ${text}` : text
  return whole.replace(directional, '')
}

/** Any text, made safe to print on one line: controls become their one-column pictures. */
export const inert = (text: string): string =>
  text
    .replace(/[\x00-\x1f\x7f-\x9f\u2028\u2029]/g, (control) => standIn(control.charCodeAt(0)) ?? '')
    .replace(directional, '')

import { type Fault, isFault } from './fault.js'
import * as Pen from './pen.js'
import * as Style from './style.js'

export type StoredStyle = Readonly<Record<string, unknown>>

/** A chtype's bits 25-30. No style names them, but frames that differ in them are not equal. */
const UNSHOWN = 0x3f << 25

export const storedOf = (pen: Pen.Pen): StoredStyle => {
  const unshown = Pen.toAttrs(pen) & UNSHOWN
  return { ...Style.styleOf(pen), ...(unshown !== 0 && { unshown }) }
}

export const penOf = (stored: StoredStyle): Pen.Pen | Fault => {
  if (typeof stored.unshown !== 'number') return Style.penOf(stored)
  const pen = Style.penOf({ ...stored, unshown: undefined } as Style.Style)
  return isFault(pen) ? pen : Pen.over(pen, Pen.fromAttrs(stored.unshown & UNSHOWN))
}

import { type Fault, isFault } from '../cell/fault.js'
import * as Pen from '../cell/pen.js'
import * as Style from '../cell/style.js'

type Stored = Readonly<Record<string, unknown>>

/** A chtype's bits 25-30. No style names them, but frames that differ in them are not equal. */
const UNSHOWN = 0x3f << 25

export const storedOf = (pen: Pen.Pen): Stored => {
  const unshown = Pen.toAttrs(pen) & UNSHOWN
  return { ...Style.styleOf(pen), ...(unshown !== 0 && { unshown }) }
}

export const penOf = (stored: Stored): Pen.Pen | Fault => {
  if (typeof stored.unshown !== 'number') return Style.penOf(stored)
  const pen = Style.penOf({ ...stored, unshown: undefined } as Style.Style)
  return isFault(pen) ? pen : Pen.over(pen, Pen.fromAttrs(stored.unshown & UNSHOWN))
}

import * as Pen from '../cell/pen.js'
import * as Row from '../grid/row.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import { CSI, csi, REVERSE_INDEX, shorter } from './controls.js'

export const UNKNOWN = -1

/** What is known of the terminal when the cursor is to move. */
export interface Origin {
  readonly capabilities: Capabilities
  /** Inline, rows are known only in relation to each other. */
  readonly isInline: boolean
  readonly y: number
  readonly x: number
  /** A pen that printing would show as it is, if one is known. */
  readonly printingPen: Pen.Pen | undefined
}

export const absolute = (y: number, x: number): string =>
  x === 0 ? csi(y + 1, 'H') : `${CSI}${y === 0 ? '' : y + 1};${x + 1}H`

const SHORTEST_JUMP = 3

/** Printing again what the terminal already shows is the cheapest way over a few columns. */
const reprint = ({ printingPen }: Origin, shown: Row.Row, from: number, to: number): string | undefined => {
  if (to - from > SHORTEST_JUMP || printingPen === undefined) return undefined
  let text = ''
  for (let x = from; x < to; x++) {
    const glyph = Row.glyphAt(shown, x)
    if (typeof glyph !== 'number' || glyph < 0x20 || glyph > 0x7e || !Pen.equals(Row.penAt(shown, x), printingPen))
      return undefined
    text += String.fromCharCode(glyph)
  }
  return text
}

const across = (origin: Origin, shown: Row.Row | undefined, from: number, to: number): string => {
  if (from === to) return ''
  if (to === 0) return '\r'
  if (from !== UNKNOWN && to > from) {
    const printed = shown && reprint(origin, shown, from, to)
    return printed ?? csi(to - from, 'C')
  }
  if (from !== UNKNOWN && from - to <= 2) return '\b'.repeat(from - to)
  const fromLeft = `\r${across(origin, shown, 0, to)}`
  const direct = origin.capabilities.axisAddress ? shorter(csi(to + 1, 'G'), fromLeft) : fromLeft
  return from === UNKNOWN ? direct : shorter(direct, from - to === 3 ? '\b\b\b' : csi(from - to, 'D'))
}

const upOrDown = ({ capabilities, isInline, y: from }: Origin, to: number): string => {
  if (to === from - 1 && capabilities.scrollRegion) return REVERSE_INDEX
  const relative = to > from ? csi(to - from, 'B') : csi(from - to, 'A')
  return capabilities.axisAddress && !isInline ? shorter(relative, csi(to + 1, 'd')) : relative
}

/** The shortest text that takes the cursor to (y, x). `shown` is what that row shows left of `x`, if it is known. */
export const route = (origin: Origin, y: number, x: number, shown: Row.Row | undefined): string => {
  if (origin.y === UNKNOWN) return absolute(y, x)
  const sideways = across(origin, shown, origin.x, x)
  const down = y - origin.y
  if (down === 0 && sideways.length <= SHORTEST_JUMP) return sideways
  let best = down === 0 ? sideways : upOrDown(origin, y) + sideways
  if (down > 0 && down <= SHORTEST_JUMP) {
    const feeds = '\n'.repeat(down)
    // From column 0 it does not matter whether a line feed returns the carriage.
    const keepsColumn = origin.x === 0 || origin.capabilities.bareLineFeed
    best = shorter(best, keepsColumn ? feeds + sideways : `\r${feeds}${across(origin, shown, 0, x)}`)
  }
  return origin.isInline || best.length < SHORTEST_JUMP ? best : shorter(absolute(y, x), best)
}

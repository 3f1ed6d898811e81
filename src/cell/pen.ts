import { A_ITALIC, type Chtype, COLOR_PAIR, PAIR_NUMBER } from './chtype.js'
import { DEFAULT, type Ink, UNSET } from './color.js'

/**
 * A style as cells store it. Common ones are small integers, so that they compare and copy at no cost:
 *
 *     bit 29   bits 11-28         bits 0-10
 *     0        background, foreground   flags
 *     1        colour pair              flags
 *
 * Invariant: a pen is an object only if it cannot be a number. `make` sees to that.
 */
export type Pen = number | Parts

export interface Parts {
  readonly flags: number
  readonly pair: number
  readonly fg: Ink
  readonly bg: Ink
  /** The underline's SGR 4 sub-parameter, or 0 for a plain one. */
  readonly shape: number
  readonly underlineInk: Ink
  readonly link: string
}

export const PLAIN = 0

export const STANDOUT = 1 << 0
export const UNDERLINE = 1 << 1
export const REVERSE = 1 << 2
export const BLINK = 1 << 3
export const DIM = 1 << 4
export const BOLD = 1 << 5
export const ALTCHARSET = 1 << 6
export const INVISIBLE = 1 << 7
export const PROTECT = 1 << 8
export const ITALIC = 1 << 9
export const STRIKE = 1 << 10

export const MAX_PAIR = 32767

const FLAGS = 0x7ff
const PAIRED = 1 << 29
const FG = 0x1ff << 11
const BG = 0x1ff << 20

export const flagsOf = (pen: Pen): number => (typeof pen === 'number' ? pen & FLAGS : pen.flags)
export const pairOf = (pen: Pen): number =>
  typeof pen === 'number' ? (pen & PAIRED ? (pen >> 11) & MAX_PAIR : 0) : pen.pair
export const fgOf = (pen: Pen): Ink => (typeof pen === 'number' ? (pen & PAIRED ? UNSET : (pen & FG) >> 11) : pen.fg)
export const bgOf = (pen: Pen): Ink => (typeof pen === 'number' ? (pen & PAIRED ? UNSET : (pen & BG) >> 20) : pen.bg)

/** Has no pair, no flag outside `flags`, and no colour but the 256. */
export const isIndexed = (pen: number, flags: number): boolean =>
  (pen & (PAIRED | (FLAGS & ~flags))) === 0 && (pen & FG) <= 256 << 11 && (pen & BG) <= 256 << 20

/** The foreground of `to`, if that is all that tells it from `from`; else -1. */
export const foregroundChange = (from: number, to: number): Ink => ((from ^ to) & ~FG ? -1 : (to & FG) >> 11)

export const partsOf = (pen: Pen): Parts =>
  typeof pen === 'number'
    ? { flags: pen & FLAGS, pair: pairOf(pen), fg: fgOf(pen), bg: bgOf(pen), shape: 0, underlineInk: UNSET, link: '' }
    : pen

/** Recent pens, so that equal ones are nearly always one object, and rows of them compare as fast as rows of numbers. */
const recent = new Array<Parts | undefined>(1024).fill(undefined)

const slotOf = (flags: number, fg: Ink, bg: Ink): number =>
  Math.imul(Math.imul(fg, 31) + bg + (flags << 25), 0x9e3779b1) >>> 22

/** A pen of flags and colours, which is nearly every pen. */
export const of = (flags: number, fg: Ink, bg: Ink): Pen => {
  if (flags <= FLAGS && fg <= DEFAULT && bg <= DEFAULT) return flags | (fg << 11) | (bg << 20)
  const slot = slotOf(flags, fg, bg)
  const known = recent[slot]
  if (known?.fg === fg && known.bg === bg && known.flags === flags) return known
  return (recent[slot] = { flags, pair: 0, fg, bg, shape: 0, underlineInk: UNSET, link: '' })
}

export const make = (parts: Parts): Pen => {
  const { flags, pair, fg, bg } = parts
  if (parts.shape !== 0 || parts.underlineInk !== UNSET || parts.link !== '') return parts
  if (pair === 0) return of(flags, fg, bg)
  return flags <= FLAGS && fg === UNSET && bg === UNSET ? flags | PAIRED | (pair << 11) : parts
}

export const equals = (a: Pen, b: Pen): boolean =>
  typeof a === 'number'
    ? typeof b === 'number' && a === b
    : a === b ||
      (typeof b !== 'number' &&
        a.fg === b.fg &&
        a.bg === b.bg &&
        a.flags === b.flags &&
        a.pair === b.pair &&
        a.shape === b.shape &&
        a.underlineInk === b.underlineInk &&
        a.link === b.link)

/** Flags are OR-ed, and all else is the first that is set. A pair counts as setting both colours. */
export const over = (top: Pen, bottom: Pen): Pen => {
  if (bottom === PLAIN) return top
  if (top === PLAIN) return bottom
  if (typeof top === 'number' && typeof bottom === 'number') {
    if (top & PAIRED || bottom <= FLAGS) return top | (bottom & FLAGS)
    if (top <= FLAGS) return top | bottom
    if (!(bottom & PAIRED)) return top | (bottom & (FLAGS | (top & FG ? 0 : FG) | (top & BG ? 0 : BG)))
  }
  const [a, b] = [partsOf(top), partsOf(bottom)]
  const colors = a.pair === 0 ? b : a
  return make({
    flags: a.flags | b.flags,
    pair: colors.pair,
    fg: a.fg || colors.fg,
    bg: a.bg || colors.bg,
    shape: a.shape || b.shape,
    underlineInk: a.underlineInk || b.underlineInk,
    link: a.link || b.link,
  })
}

/** Unsets in `pen` whatever is set in `mask`, to any value. */
export const without = (pen: Pen, mask: Pen): Pen => {
  const [a, b] = [partsOf(pen), partsOf(mask)]
  return make({
    flags: a.flags & ~b.flags,
    pair: b.pair ? 0 : a.pair,
    fg: b.fg || b.pair ? UNSET : a.fg,
    bg: b.bg || b.pair ? UNSET : a.bg,
    shape: b.flags & UNDERLINE ? 0 : a.shape,
    underlineInk: b.underlineInk ? UNSET : a.underlineInk,
    link: b.link ? '' : a.link,
  })
}

export const withoutPair = (pen: Pen): Pen =>
  typeof pen === 'number' ? (pen & PAIRED ? pen & FLAGS : pen) : make({ ...pen, pair: 0 })

export const withPair = (pen: Pen, pair: number): Pen => make({ ...partsOf(pen), pair, fg: UNSET, bg: UNSET })

// A chtype's bits 25-30, which no terminal shows, ride above the flags so that they read back.
const UNSHOWN = 0x3f << 25

export const fromAttrs = (attrs: Chtype): Pen => {
  const flags = ((attrs >> 16) & 0x1ff) | ((attrs >>> 31) << 9)
  const pair = PAIR_NUMBER(attrs)
  const pen = pair === 0 ? flags : flags | PAIRED | (pair << 11)
  return attrs & UNSHOWN ? { ...partsOf(pen), flags: flags | ((attrs & UNSHOWN) >> 14) } : pen
}

export const toAttrs = (pen: Pen): Chtype => {
  const flags = flagsOf(pen)
  const low = ((flags & 0x1ff) << 16) | ((flags << 14) & UNSHOWN) | COLOR_PAIR(Math.min(pairOf(pen), 255))
  return flags & ITALIC ? low + A_ITALIC : low
}

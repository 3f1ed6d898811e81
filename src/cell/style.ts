import type * as Eq_ from 'fp-ts/lib/Eq.js'
import type * as Monoid_ from 'fp-ts/lib/Monoid.js'
import type * as Show_ from 'fp-ts/lib/Show.js'
import { type Chtype, isChtype } from './chtype.js'
import { type Color, colorOf, inkOf, UNSET } from './color.js'
import { type Fault, invalid, isBetween, isFault } from './fault.js'
import * as Pen from './pen.js'

/** How a character looks. A field that is missing or `false` is not set, and shows what is under it. */
export interface Style {
  readonly fg?: Color | undefined
  readonly bg?: Color | undefined
  /** A colour pair from 1 to 32,767, looked up when a frame is made. It gives whichever of `fg` and `bg` is not set. */
  readonly pair?: number | undefined
  readonly bold?: boolean | undefined
  readonly dim?: boolean | undefined
  readonly italic?: boolean | undefined
  readonly underline?: boolean | 'double' | 'curly' | 'dotted' | 'dashed' | undefined
  readonly underlineColor?: Color | undefined
  readonly strike?: boolean | undefined
  readonly blink?: boolean | undefined
  readonly reverse?: boolean | undefined
  readonly standout?: boolean | undefined
  readonly invisible?: boolean | undefined
  readonly protect?: boolean | undefined
  /** The character is the VT100 letter of a line graphic. */
  readonly altCharset?: boolean | undefined
  /** A URL of up to 8,192 characters. */
  readonly link?: string | undefined
}

/** Wherever a style is asked for, curses attributes do as well: `{ bold: true, pair: 2 }` or `A_BOLD | COLOR_PAIR(2)`. */
export type Rendition = Style | Chtype

export const MAX_LINK = 8192

const flags: ReadonlyMap<string, number> = new Map([
  ['bold', Pen.BOLD],
  ['dim', Pen.DIM],
  ['italic', Pen.ITALIC],
  ['underline', Pen.UNDERLINE],
  ['strike', Pen.STRIKE],
  ['blink', Pen.BLINK],
  ['reverse', Pen.REVERSE],
  ['standout', Pen.STANDOUT],
  ['invisible', Pen.INVISIBLE],
  ['protect', Pen.PROTECT],
  ['altCharset', Pen.ALTCHARSET],
])

const namedFlags = [...flags].map(([name, flag]) => ({ name, flag }))

/** By SGR 4 sub-parameter. */
export const underlines: ReadonlyArray<Style['underline']> = [true, true, 'double', 'curly', 'dotted', 'dashed']

const badField = (key: string, value: unknown): Fault =>
  invalid(
    `a style cannot have ${key}: ${typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value)}`,
  )

/** One object, so that plain spans are seen to be alike at a glance. */
export const NO_STYLE: Style = Object.freeze({})

const parse = (style: Style): Pen.Pen | Fault => {
  if (style === NO_STYLE) return Pen.PLAIN
  let set = 0
  let pair = 0
  let shape = 0
  let fg = UNSET
  let bg = UNSET
  let underlineInk = UNSET
  let link = ''
  for (const key in style) {
    const value = style[key as keyof Style]
    if (value === undefined || value === false) continue
    if (key === 'fg' || key === 'bg' || key === 'underlineColor') {
      const ink = inkOf(value)
      if (ink === undefined) return badField(key, value)
      if (key === 'fg') fg = ink
      else if (key === 'bg') bg = ink
      else underlineInk = ink
    } else if (value === true && flags.has(key)) set |= flags.get(key) ?? 0
    else if (key === 'pair' && typeof value === 'number' && isBetween(0, Pen.MAX_PAIR, value)) pair = value
    else if (key === 'link' && typeof value === 'string' && value.length <= MAX_LINK) link = value
    else if (key === 'underline' && underlines.includes(style.underline)) {
      set |= Pen.UNDERLINE
      shape = underlines.indexOf(style.underline)
    } else return badField(key, value)
  }
  const isCommon = (pair | shape | underlineInk) === 0 && link === ''
  return isCommon ? Pen.of(set, fg, bg) : Pen.make({ flags: set, pair, fg, bg, shape, underlineInk, link })
}

export const notChtype = (value: unknown): Fault => invalid(`a chtype is a 32-bit whole number, not ${String(value)}`)

export const penOf = (rendition: Rendition): Pen.Pen | Fault =>
  typeof rendition !== 'number'
    ? parse(rendition)
    : isChtype(rendition)
      ? Pen.fromAttrs(rendition)
      : notChtype(rendition)

export const copyOf = (rendition: Rendition): Rendition =>
  typeof rendition === 'object' ? { ...rendition } : rendition

export const styleOf = (pen: Pen.Pen): Style => {
  if (pen === Pen.PLAIN) return {}
  const parts = Pen.partsOf(pen)
  const style: Record<string, unknown> = {}
  if (parts.fg !== UNSET) style['fg'] = colorOf(parts.fg)
  if (parts.bg !== UNSET) style['bg'] = colorOf(parts.bg)
  if (parts.pair !== 0) style['pair'] = parts.pair
  if (parts.flags !== 0) for (const { name, flag } of namedFlags) if (parts.flags & flag) style[name] = true
  if (parts.shape !== 0) style['underline'] = underlines[parts.shape]
  if (parts.underlineInk !== UNSET) style['underlineColor'] = colorOf(parts.underlineInk)
  if (parts.link !== '') style['link'] = parts.link
  return style
}

/** The style that curses attributes stand for. */
export const fromAttrs = (attrs: Chtype): Style => styleOf(Pen.fromAttrs(attrs))

/** As much of a style as a chtype can hold. */
export const toAttrs = (style: Style): Chtype => {
  const pen = parse(style)
  return isFault(pen) ? 0 : Pen.toAttrs(pen)
}

/** Styles are equal when they set the same things: `{ fg: 'red', bold: false }` equals `{ fg: 1 }`. */
export const Eq: Eq_.Eq<Style> = {
  equals: (first, second) => {
    const a = parse(first)
    const b = parse(second)
    return isFault(a) || isFault(b) ? first === second : Pen.equals(a, b)
  },
}

/** What a style sets, in words: `fg=1 bold`, or `plain`. */
export const Show: Show_.Show<Style> = {
  show: (style) =>
    Object.entries(style)
      .filter(([, value]) => value !== undefined && value !== false)
      .map(([key, value]) => (value === true ? key : `${key}=${String(value)}`))
      .join(' ') || 'plain',
}

/**
 * Layers the first style over the second, as curses does: attributes are OR-ed, and a colour is the first that is set.
 *
 * @example
 * ```ts
 * import * as Style from 'screen-algebra/Style'
 *
 * assert.deepEqual(Style.Monoid.concat({ fg: 1 }, { fg: 2, bold: true }), { fg: 1, bold: true })
 * ```
 */
export const Monoid: Monoid_.Monoid<Style> = {
  empty: {},
  concat: (first, second) => {
    const a = parse(first)
    const b = parse(second)
    // An invalid style absorbs the other, so that drawing with the result still reports it.
    return isFault(a) ? first : isFault(b) ? second : styleOf(Pen.over(a, b))
  },
}

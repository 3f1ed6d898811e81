import { DEFAULT, degrade, type Ink, RGB, UNSET } from '../cell/color.js'
import * as Pen from '../cell/pen.js'
import { type Pairs, resolve } from '../frame/pairs.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import { CSI } from './controls.js'

/** Each flag that a terminal shows, with the parameters that turn it on and off. */
const switches: ReadonlyArray<readonly [flag: number, on: number, off: number]> = [
  [Pen.BOLD, 1, 22],
  [Pen.DIM, 2, 22],
  [Pen.ITALIC, 3, 23],
  [Pen.UNDERLINE, 4, 24],
  [Pen.BLINK, 5, 25],
  [Pen.REVERSE, 7, 27],
  [Pen.INVISIBLE, 8, 28],
  [Pen.STRIKE, 9, 29],
]

const SHOWN = switches.reduce((all, [flag]) => all | flag, 0)

const hasManyColors = ({ colors }: Capabilities): boolean => colors === 256 || colors === 'rgb'

const isShownAsItIs = ({ flags, pair, fg, bg, shape, underlineInk, link }: Pen.Parts, shown: number): boolean =>
  ((flags & ~shown) | pair | shape | underlineInk) === 0 && link === '' && fg !== DEFAULT && bg !== DEFAULT

/** A pen as this terminal shows it, so that pens which look the same are the same. */
export const lookOf = (capabilities: Capabilities, pairs: Pairs, stored: Pen.Pen): Pen.Pen => {
  const pen = resolve(pairs, stored)
  const shown = capabilities.italic === false ? SHOWN & ~Pen.ITALIC : SHOWN
  if (typeof pen === 'number' && hasManyColors(capabilities) && Pen.isIndexed(pen, shown)) return pen
  const { colors, styledUnderline, links } = capabilities
  if (colors === 'rgb' && typeof pen === 'object' && isShownAsItIs(pen, shown)) return pen
  const { flags, fg, bg, shape, underlineInk, link } = Pen.partsOf(pen)
  return Pen.make({
    flags: (flags & shown) | (flags & Pen.STANDOUT ? Pen.REVERSE : 0),
    pair: 0,
    fg: degrade(colors, fg),
    bg: degrade(colors, bg),
    shape: styledUnderline ? shape : 0,
    underlineInk: styledUnderline ? degrade(colors, underlineInk) : UNSET,
    link: links ? link : '',
  })
}

/** `base` is 30 for the foreground, 40 for the background and 50 for the underline. */
const color = (base: number, ink: Ink): string => {
  if (ink === UNSET) return `${base + 9}`
  if (ink >= RGB) return `${base + 8};2;${(ink >> 16) & 0xff};${(ink >> 8) & 0xff};${ink & 0xff}`
  return ink > 16 || base === 50 ? `${base + 8};5;${ink - 1}` : `${ink > 8 ? base + 51 + ink : base - 1 + ink}`
}

// A change of foreground alone is by far the commonest.
const foregrounds: ReadonlyArray<string> = Array.from({ length: DEFAULT }, (_, ink) =>
  [CSI, color(30, ink), 'm'].join(''),
)

/** Each parameter comes with a semicolon before it. */
const parameters = (from: Pen.Parts, to: Pen.Parts): string => {
  let text = ''
  let { flags } = from
  if (flags !== to.flags || from.shape !== to.shape) {
    for (const [flag, , off] of switches) {
      if (!(flags & flag & ~to.flags)) continue
      text += `;${off}`
      flags &= off === 22 ? ~(Pen.BOLD | Pen.DIM) : ~flag
    }
    if (from.shape !== to.shape) flags &= ~Pen.UNDERLINE
    for (const [flag, on] of switches)
      if (to.flags & flag & ~flags) text += flag === Pen.UNDERLINE && to.shape > 0 ? `;4:${to.shape}` : `;${on}`
  }
  if (from.fg !== to.fg) text += `;${color(30, to.fg)}`
  if (from.bg !== to.bg) text += `;${color(40, to.bg)}`
  if (from.underlineInk !== to.underlineInk) text += `;${color(50, to.underlineInk)}`
  return text
}

const plain = Pen.partsOf(Pen.PLAIN)

const encodeLink = (link: string): string =>
  link.replace(/[^!-~]/gu, (character) => encodeURIComponent(/\p{Cs}/u.test(character) ? '\ufffd' : character))

/** The shortest text that changes one look into another. */
export const restyle = (capabilities: Capabilities, from: Pen.Pen, to: Pen.Pen): string => {
  if (typeof from === 'number' && typeof to === 'number') {
    if (from === to) return ''
    if (to === 0) return '\x1b[m'
    const ink = Pen.foregroundChange(from, to)
    if (ink >= 0) return foregrounds[ink] ?? ''
  }
  const a = Pen.partsOf(from)
  const b = Pen.partsOf(to)
  const link = a.link === b.link ? '' : `\x1b]8;;${encodeLink(b.link)}\x1b\\`
  const changes = parameters(a, b)
  if (changes === '') return link
  const turnsOff = (a.flags & ~b.flags) !== 0
  if (!turnsOff && (b.fg || !a.fg) && (b.bg || !a.bg)) return `${CSI}${changes.slice(1)}m${link}`
  const afresh = parameters(plain, b)
  // Older terminals can turn attributes off only all at once.
  const resets = afresh.length + 2 <= changes.length || (turnsOff && !hasManyColors(capabilities))
  return `${CSI}${resets ? (afresh === '' ? '' : `0${afresh}`) : changes.slice(1)}m${link}`
}

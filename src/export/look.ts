import { type Color, toHex } from '../cell/color.js'
import type { Style } from '../cell/style.js'
import { inert } from '../cell/visible.js'
import { isLive } from './links.js'

export const FOREGROUND = '#d5d9e0'
export const BACKGROUND = '#15181e'

export const FONTS = `ui-monospace,SFMono-Regular,Menlo,Consolas,'DejaVu Sans Mono','Liberation Mono',monospace`

// Colours 0-15 are the terminal's to choose. xterm's own blue cannot be read on a dark ground.
const palette = [
  ...['#1f232b', '#e0565f', '#8cc570', '#e3bb62', '#3b7ddd', '#b96bd8', '#52bcc8', '#e5e9f0'],
  ...['#6b7382', '#ff858d', '#a9e38c', '#ffd983', '#85bcff', '#e0a3f7', '#7bdce7', '#ffffff'],
]

const hexOf = (color: Color = 'default'): string | undefined =>
  (typeof color === 'number' ? palette[color] : undefined) ?? toHex(color)

const halfway = (a: string, b: string): string => {
  const half = (hex: string): number => (parseInt(hex.slice(1), 16) & 0xfefefe) >> 1
  return `#${(half(a) + half(b)).toString(16).padStart(6, '0')}`
}

/** A style as a picture shows it. */
export interface Look {
  readonly color: string
  readonly background: string
  readonly underlineColor: string
  readonly href: string | undefined
}

export const lookOf = (style: Style): Look => {
  const [fg, bg] = [hexOf(style.fg) ?? FOREGROUND, hexOf(style.bg) ?? BACKGROUND]
  const [ink, background] = style.reverse || style.standout ? [bg, fg] : [fg, bg]
  const color = style.invisible ? background : style.dim ? halfway(ink, background) : ink
  const href = style.link !== undefined && isLive(style.link) ? style.link : undefined
  return { color, background, underlineColor: hexOf(style.underlineColor) ?? color, href }
}

const entities: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

/** Text that stays text in XML and HTML, in an element or in a quoted attribute. */
export const escape = (text: string): string =>
  inert(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (character) => entities[character] ?? '')

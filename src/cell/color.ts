const hues = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const

/** The names of colours 0-15. */
export type ColorName =
  | ('black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white')
  | `bright${'Black' | 'Red' | 'Green' | 'Yellow' | 'Blue' | 'Magenta' | 'Cyan' | 'White'}`

/** The terminal's own colour, one of its 256 by name or number, or `#rrggbb` or `#rgb`. Names read back as numbers. */
export type Color = 'default' | ColorName | number | `#${string}`

/** A colour as a small integer: unset, an index plus one, the default, or `RGB` plus 24 bits. */
export type Ink = number

export const UNSET: Ink = 0
export const DEFAULT: Ink = 257
export const RGB: Ink = 1 << 24

const named: ReadonlyMap<string, Ink> = new Map([
  ['default', DEFAULT],
  ...hues.flatMap((hue, index): ReadonlyArray<[string, Ink]> => [
    [hue, index + 1],
    [`bright${hue.charAt(0).toUpperCase()}${hue.slice(1)}`, index + 9],
  ]),
])

/** The value of a hexadecimal digit, or -1. A picture has too many colours to read them with a pattern. */
const digitOf = (code: number): number =>
  code >= 0x30 && code <= 0x39
    ? code - 0x30
    : (code | 0x20) >= 0x61 && (code | 0x20) <= 0x66
      ? (code | 0x20) - 0x57
      : -1

const readHex = (color: string): Ink | undefined => {
  if (color.charCodeAt(0) !== 0x23 || (color.length !== 7 && color.length !== 4)) return undefined
  let rgb = 0
  for (let at = 1; at < color.length; at++) {
    const digit = digitOf(color.charCodeAt(at))
    if (digit < 0) return undefined
    rgb = color.length === 4 ? (rgb << 8) | (digit * 0x11) : (rgb << 4) | digit
  }
  return RGB + rgb
}

/** The names, and the first colours that are met: those of an app's theme, which it gives again at every frame. */
const known = new Map(named)

const MOST_KNOWN = 1024

export const inkOf = (color: unknown): Ink | undefined => {
  if (typeof color === 'number') return (color & 0xff) === color ? color + 1 : undefined
  if (typeof color !== 'string') return undefined
  const ink = known.get(color)
  if (ink !== undefined) return ink
  const read = readHex(color)
  if (read !== undefined && known.size < MOST_KNOWN) known.set(color, read)
  return read
}

const hex = (rgb: number): `#${string}` => `#${rgb.toString(16).padStart(6, '0')}`

export const colorOf = (ink: Ink): Color => (ink >= RGB ? hex(ink - RGB) : ink === DEFAULT ? 'default' : ink - 1)

// xterm's default palette: sixteen chosen colours, a 6x6x6 cube, and a ramp of greys.
const basic = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
]
const level = (step: number): number => (step === 0 ? 0 : 55 + 40 * step)
const stepOf = (channel: number): number => (channel < 48 ? 0 : channel < 115 ? 1 : Math.floor((channel - 35) / 40))

const rgbOfIndex = (index: number): number => {
  if (index >= 232) return (8 + 10 * (index - 232)) * 0x010101
  const cube = index - 16
  return basic[index] ?? (level(Math.floor(cube / 36)) << 16) | (level(Math.floor(cube / 6) % 6) << 8) | level(cube % 6)
}

const rgbOf = (ink: Ink): number => (ink >= RGB ? ink - RGB : rgbOfIndex(ink - 1))

const distance = (a: number, b: number): number =>
  ((a >> 16) - (b >> 16)) ** 2 + (((a >> 8) & 0xff) - ((b >> 8) & 0xff)) ** 2 + ((a & 0xff) - (b & 0xff)) ** 2

const nearest = (rgb: number, indices: ReadonlyArray<number>): number =>
  indices.reduce((best, index) => (distance(rgb, rgbOfIndex(index)) < distance(rgb, rgbOfIndex(best)) ? index : best))

const nearestOf256 = (rgb: number): number => {
  const [red, green, blue] = [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff]
  const grey = Math.min(23, Math.max(0, Math.round(((red + green + blue) / 3 - 8) / 10)))
  return nearest(rgb, [16 + 36 * stepOf(red) + 6 * stepOf(green) + stepOf(blue), 232 + grey])
}

const sixteen = [...basic.keys()]

/** The nearest colour that a terminal of this depth has. */
export const degrade = (depth: 0 | 8 | 16 | 256 | 'rgb', ink: Ink): Ink => {
  if (ink === UNSET || ink === DEFAULT || depth === 0) return UNSET
  if (depth === 'rgb' || ink <= depth) return ink
  if (depth === 256) return nearestOf256(rgbOf(ink)) + 1
  return ((ink <= 16 ? ink - 1 : nearest(rgbOf(ink), sixteen)) % depth) + 1
}

/**
 * A colour as `#rrggbb` in xterm's default palette, or `undefined` for the terminal's own.
 *
 * @example
 * ```ts
 * import * as Style from 'screen-algebra/Style'
 *
 * assert.equal(Style.toHex(208), '#ff8700')
 * ```
 */
export const toHex = (color: Color): string | undefined => {
  const ink = inkOf(color)
  return ink === undefined || ink === DEFAULT ? undefined : hex(rgbOf(ink))
}

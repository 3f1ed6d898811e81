import type { Color } from '../cell/color.js'
import { isBetween } from '../cell/fault.js'
import { MAX_LINK, type Style, underlines } from '../cell/style.js'

const switches: Readonly<Record<number, Style>> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  5: { blink: true },
  6: { blink: true },
  7: { reverse: true },
  8: { invisible: true },
  9: { strike: true },
  21: { underline: 'double' },
  22: { bold: false, dim: false },
  23: { italic: false },
  24: { underline: false },
  25: { blink: false },
  27: { reverse: false },
  28: { invisible: false },
  29: { strike: false },
  39: { fg: undefined },
  49: { bg: undefined },
  59: { underlineColor: undefined },
}

const extended: Readonly<Record<number, 'fg' | 'bg' | 'underlineColor'>> = { 38: 'fg', 48: 'bg', 58: 'underlineColor' }

/** `5, index` or `2, red, green, blue`, where a colour space may come before red. */
const colorOf = ([kind, ...values]: ReadonlyArray<number>): Color | undefined => {
  const channels = values.slice(values.length > 3 ? 1 : 0).slice(0, 3)
  if (!channels.every((value) => isBetween(0, 255, value))) return undefined
  if (kind === 5) return values[0]
  return kind === 2 && channels.length === 3
    ? `#${channels.map((c) => c.toString(16).padStart(2, '0')).join('')}`
    : undefined
}

const basicColor = (code: number): Style => {
  const [tens, hue] = [Math.floor(code / 10), code % 10]
  if (hue > 7) return {}
  return tens === 3 || tens === 9
    ? { fg: hue + (tens === 9 ? 8 : 0) }
    : tens === 4 || tens === 10
      ? { bg: hue + (tens === 10 ? 8 : 0) }
      : {}
}

const applyAll = (start: Style, parameters: string): Style => {
  const groups = parameters.split(';').map((group) => group.split(':').map(Number))
  let style = start
  for (let index = 0; index < groups.length; index++) {
    const [code = 0, ...parts] = groups[index] ?? []
    const field = extended[code]
    if (field) {
      const count = parts.length > 0 ? 0 : groups[index + 1]?.[0] === 2 ? 4 : 2
      style = {
        ...style,
        [field]: colorOf([...parts, ...groups.slice(index + 1, index + 1 + count).flat()]) ?? style[field],
      }
      index += count
    } else if (code === 0) style = { link: style.link }
    else if (code === 4) style = { ...style, underline: parts[0] !== 0 && (underlines[parts[0] ?? 1] ?? true) }
    else style = { ...style, ...(switches[code] ?? basicColor(code)) }
  }
  return style
}

const tidy = (style: Style): Style => {
  const set: Record<string, unknown> = {}
  for (const key in style) {
    const value = style[key as keyof Style]
    if (value !== undefined && value !== false) set[key] = value
  }
  return set
}

/** The style after an SGR sequence with these parameters. */
export const applySgr = (style: Style, parameters: string): Style => {
  if ((parameters === '' || parameters === '0') && style.link === undefined) return {}
  // Most output resets the style, and then sets one colour.
  if (/^3[0-7]$/.test(parameters) && Object.keys(style).length === 0) return { fg: Number(parameters) - 30 }
  return tidy(applyAll(style, parameters))
}

export const withLink = (style: Style, link: string): Style =>
  tidy({ ...style, link: link === '' || link.length > MAX_LINK ? undefined : link })

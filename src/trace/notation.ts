// Arguments as a person would write them: in a script, and in C.
import * as Chtype from '../cell/chtype.js'
import * as Acs from '../cell/lineGraphics.js'
import type { Kind } from '../curses/signature.js'
import type { Argument, Call, CcharJson, ChtypeJson } from '../script/script.js'
import type { Complex } from './log.js'

const { A_ALTCHARSET, A_ATTRIBUTES, A_CHARTEXT, A_COLOR, COLOR_PAIR, PAIR_NUMBER } = Chtype

const isFlag = (bits: unknown): bits is number =>
  typeof bits === 'number' && bits !== 0 && (bits & (bits - 1)) === 0 && (bits & (A_CHARTEXT | A_COLOR)) === 0

const flags = Object.entries<unknown>(Chtype).filter((entry): entry is [string, number] => isFlag(entry[1]))

const graphics: ReadonlyMap<unknown, string> = new Map(Object.entries(Acs).map(([name, value]) => [value, name]))

export const chtypeJson = (chtype: number): ChtypeJson => {
  const code = chtype & A_CHARTEXT
  const graphic = graphics.get(code | (chtype & A_ALTCHARSET))
  const attrs = chtype & A_ATTRIBUTES & ~A_COLOR & ~(graphic ? A_ALTCHARSET : 0)
  const unnamed = flags.reduce((rest, [, bits]) => rest & ~bits, attrs) >>> 0
  const parts = [
    ...(graphic ? [graphic] : code === 0 ? [] : [String.fromCharCode(code)]),
    ...flags.flatMap(([name, bits]) => (attrs & bits ? [name] : [])),
    ...(PAIR_NUMBER(chtype) > 0 ? [`COLOR_PAIR(${PAIR_NUMBER(chtype)})`] : []),
    ...(unnamed > 0 ? [unnamed] : []),
  ]
  return parts.length > 1 ? parts : (parts[0] ?? 0)
}

/** A script has no way to give a complex character a pair past 255. */
export const ccharJson = ([text, attrs, pair]: Complex): CcharJson => {
  const bits = (attrs | (pair <= 255 ? COLOR_PAIR(pair) : 0)) >>> 0
  return bits === 0 ? { text } : { text, attrs: chtypeJson(bits) }
}

const LONGEST = 80

const clipped = (text: string): string =>
  text.length > LONGEST ? `${text.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, '')}…` : text

const chtypeInC = (chtype: ChtypeJson): string =>
  [chtype]
    .flat()
    .map((part) => (typeof part === 'string' && part.length === 1 ? `'${JSON.stringify(part).slice(1, -1)}'` : part))
    .join(' | ')

const ccharInC = (cchar: CcharJson | string): string =>
  typeof cchar === 'string'
    ? cchar
    : JSON.stringify(cchar.text) + (cchar.attrs === undefined ? '' : ` | ${chtypeInC(cchar.attrs)}`)

/** An array of characters is shown as its text. */
const inC = (kind: Kind | undefined, argument: Argument | null): string => {
  if (argument === null) return 'NULL'
  if (kind === 'win' || kind === 'panel') return argument as string
  if (kind === 'chtype' || kind === 'attrs') return chtypeInC(argument as ChtypeJson)
  if (kind === 'cchar') return ccharInC(argument as CcharJson)
  if (kind === 'cchars') return JSON.stringify((argument as ReadonlyArray<CcharJson>).map(({ text }) => text).join(''))
  if (kind === 'chtypes')
    return `{${(argument as ReadonlyArray<ChtypeJson>).slice(0, LONGEST).map(chtypeInC).join(', ')}}`
  return JSON.stringify(typeof argument === 'string' ? argument.slice(0, LONGEST) : argument)
}

/** As in `mvwaddch(w1, 0, 2, '#' | A_BOLD)`. */
export const callInC = (name: string, kinds: ReadonlyArray<Kind>, [, ...args]: Call): string =>
  `${name}(${args.map((argument, at) => clipped(inC(kinds[at], argument))).join(', ')})`

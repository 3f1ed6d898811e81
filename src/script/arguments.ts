import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { type Cell, type Character } from '../cell/cell.js'
import * as Chtype from '../cell/chtype.js'
import { type Color, inkOf } from '../cell/color.js'
import { isBetween } from '../cell/fault.js'
import * as HeavyLines from '../cell/heavyLines.js'
import * as Acs from '../cell/lineGraphics.js'
import { inert } from '../cell/visible.js'
import type { Kind } from '../curses/signature.js'
import { MAX_COLS, MAX_ROWS } from '../window/window.js'

/** A short, harmless description of any JSON value, however large or deep. */
export const describe = (value: unknown): string => {
  if (Array.isArray(value)) return 'an array'
  if (typeof value === 'string') return inert(JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value))
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value)
  return value === undefined ? 'nothing' : 'an object'
}

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> => t.UnknownRecord.is(value)

/** Only decoding is needed: a script keeps its arguments as they were written. */
const decoder = <A>(name: string, validate: t.Validate<unknown, A>): t.Decoder<unknown, A> =>
  new t.Type<A, A>(name, (value): value is A => E.isRight(validate(value, [])), validate, t.identity)

const expecting = <A>(expected: string, read: (value: unknown) => A | undefined): t.Decoder<unknown, A> =>
  decoder(expected, (value, context) => {
    const result = read(value)
    return result === undefined
      ? t.failure(value, context, `expected ${expected}, found ${describe(value)}`)
      : t.success(result)
  })

const listOf = <A>(name: string, element: t.Decoder<unknown, A>): t.Decoder<unknown, ReadonlyArray<A>> =>
  decoder(name, (value, context) => {
    if (!Array.isArray(value)) return t.failure(value, context, `expected ${name}, found ${describe(value)}`)
    return E.traverseReadonlyArrayWithIndex((index, item: unknown) =>
      E.mapLeft((errors: t.Errors) =>
        errors.map((error) => ({ ...error, message: `element ${index + 1}: ${error.message ?? ''}` })),
      )(element.validate(item, context)),
    )(value)
  })

export const integer = (
  low: number,
  high: number,
  expected = `a whole number from ${low} to ${high}`,
): t.Decoder<unknown, number> =>
  expecting(expected, (value) => (typeof value === 'number' && isBetween(low, high, value) ? value + 0 : undefined))

const INT_MIN = -(2 ** 31)

const constants: ReadonlyMap<string, number> = new Map(
  Object.entries({ ...Chtype, ...Acs }).filter((entry): entry is [string, number] => typeof entry[1] === 'number'),
)

const chtypeOfText = (text: string): number | undefined => {
  if (text.length === 1) return text <= '\xff' ? Chtype.ch(text) : undefined
  const pair = Number(/^COLOR_PAIR\((\d{1,3})\)$/.exec(text)?.[1])
  return pair <= 255 ? Chtype.COLOR_PAIR(pair) : constants.get(text)
}

const chtypePart = expecting(
  'a chtype (a 32-bit number, a character up to U+00FF, or a name such as "A_BOLD" or "COLOR_PAIR(2)")',
  (value) =>
    typeof value === 'string'
      ? chtypeOfText(value)
      : typeof value === 'number' && Chtype.isChtype(value)
        ? value
        : undefined,
)

const chtypeParts = listOf('an array', chtypePart)

const chtype = decoder<number>('a chtype', (value, context) =>
  Array.isArray(value)
    ? E.map((parts: ReadonlyArray<number>) => parts.reduce((all, part) => all | part, 0))(
        chtypeParts.validate(value, context),
      )
    : chtypePart.validate(value, context),
)

const wideGraphics: ReadonlyMap<unknown, Cell> = new Map(
  Object.entries({ ...Acs, ...HeavyLines }).filter((entry): entry is [string, Cell] => typeof entry[1] === 'object'),
)

const cchar = decoder<Character>('a complex character', (value, context) => {
  const graphic = wideGraphics.get(value)
  if (graphic) return t.success(graphic)
  if (!isRecord(value) || typeof value['text'] !== 'string')
    return t.failure(value, context, `expected a complex character such as {"text": "é"}, found ${describe(value)}`)
  const { text, attrs = 0 } = value
  return E.map((style: number) => ({ text, style }))(chtype.validate(attrs, context))
})

const int = integer(INT_MIN, -INT_MIN - 1, 'a 32-bit whole number')

const text = (expected: string): t.Decoder<unknown, string> =>
  expecting(expected, (value) => (typeof value === 'string' ? value : undefined))

/** For each kind of parameter, from its JSON to what the function takes. A window or a panel stays its name. */
export const decoders: Readonly<Partial<Record<Kind, t.Decoder<unknown, unknown>>>> = {
  int,
  rows: integer(INT_MIN, MAX_ROWS, `a whole number of rows, at most ${MAX_ROWS}`),
  cols: integer(INT_MIN, MAX_COLS, `a whole number of columns, at most ${MAX_COLS}`),
  bool: expecting('true, false, 1 or 0', (value) =>
    value === true || value === 1 ? true : value === false || value === 0 ? false : undefined,
  ),
  string: text('a string'),
  win: text("a window's name"),
  panel: text("a panel's name"),
  panelOrNull: text("a panel's name"),
  rest: expecting('a number or a string', (value) =>
    typeof value === 'number' || typeof value === 'string' ? value : undefined,
  ),
  chtype,
  attrs: chtype,
  chtypes: listOf('an array of chtypes', chtype),
  cchar,
  cchars: listOf('an array of complex characters', cchar),
  color: expecting('a colour (a whole number, a name or "#rrggbb")', (value) =>
    E.isRight(int.decode(value)) || inkOf(value) !== undefined ? (value as Color) : undefined,
  ),
}

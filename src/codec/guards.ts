import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { isFault } from '../cell/fault.js'
import type { Pen } from '../cell/pen.js'
import { penOf, type StoredStyle } from '../cell/storedStyle.js'
import { inert } from '../cell/visible.js'
import type { Runs } from '../grid/runs.js'

const isWhole = (value: unknown): value is number => Number.isSafeInteger(value)
export const isNatural = (value: unknown): value is number => isWhole(value) && value >= 0

export const guarded = <A>(name: string, is: (value: unknown) => value is A): t.Type<A> =>
  new t.Type(name, is, (value, context) => (is(value) ? t.success(value) : t.failure(value, context)), t.identity)

export const whole = guarded('a whole number', isWhole)
export const natural = guarded('a whole number from 0', isNatural)
export const runs = guarded(
  'pairs of whole numbers from 0',
  (value): value is Runs => Array.isArray(value) && value.length % 2 === 0 && value.every(isNatural),
)
export const columns = t.union([t.string, t.array(t.string)])
export const size = t.tuple([natural, natural], '[rows, cols]')
export const position = t.tuple([natural, natural], '[y, x]')
export const visibility = t.keyof({ hidden: null, normal: null, strong: null })

export const quote = (value: unknown): string => {
  if (typeof value === 'object' && value !== null)
    return Array.isArray(value) ? `an array of ${value.length}` : 'an object'
  const text =
    value === undefined
      ? 'nothing'
      : typeof value === 'bigint'
        ? `${value}n`
        : ((JSON.stringify(value) as string | undefined) ?? typeof value)
  return inert(text.length > 40 ? `${text.slice(0, 40)}…` : text)
}

/** Where a codec's guard refused a value, and why. It is `undefined` if that was the value as a whole. */
export const explain = <A>(codec: t.Type<A, unknown>, value: unknown): string | undefined => {
  const decoded = codec.decode(value)
  const [error] = E.isLeft(decoded) ? decoded.left : []
  // Under an intersection, a key only says which of its halves it is.
  const path = (error?.context ?? [])
    .filter((_, at, context) => at > 0 && !(context[at - 1]?.type instanceof t.IntersectionType))
    .map(({ key }) => key)
  if (!error || path.length === 0) return undefined
  return `${path.join('.')}: expected ${error.context.at(-1)?.type.name ?? ''}, found ${quote(error.value)}`
}

/** A style from a file, or what is wrong with it. */
export const readStyle = (style: StoredStyle): E.Either<string, Pen> => {
  if (Object.values(style).some((value) => typeof value === 'object' && value !== null))
    return E.left('a style holds an object')
  const pen = penOf(style)
  return isFault(pen) ? E.left(inert(pen.message.slice(0, 100))) : E.right(pen)
}

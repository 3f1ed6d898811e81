import * as t from 'io-ts'
import { type End, type Entry, FORMAT, type Header, type Runs, VERSION } from './format.js'

const isWhole = (value: unknown): value is number => Number.isSafeInteger(value)
const isNatural = (value: unknown): value is number => isWhole(value) && value >= 0

const guarded = <A>(name: string, is: (value: unknown) => value is A): t.Type<A> =>
  new t.Type(name, is, (value, context) => (is(value) ? t.success(value) : t.failure(value, context)), t.identity)

const whole = guarded('a whole number', isWhole)
const natural = guarded('a whole number from 0', isNatural)
const time = guarded('milliseconds from 0', (value): value is number => Number.isFinite(value) && Number(value) >= 0)
const runs = guarded(
  'pairs of whole numbers from 0',
  (value): value is Runs => Array.isArray(value) && value.length % 2 === 0 && value.every(isNatural),
)

const marks = guarded(
  'pairs of a frame and a label',
  (value): value is ReadonlyArray<number | string> =>
    Array.isArray(value) &&
    value.length % 2 === 0 &&
    value.every((item, index) => (index % 2 === 0 ? isNatural(item) : typeof item === 'string')),
)

/** The first line of a recording. */
export const HeaderCodec: t.Type<Header, unknown> = t.intersection([
  t.type({ format: t.literal(FORMAT), version: t.literal(VERSION) }),
  t.partial({ first: natural }),
])

/** The shape of a frame's line. `decode` also checks that it fits the lines before it. */
export const EntryCodec: t.Type<Entry, unknown> = t.intersection([
  t.type({ frame: natural, time }),
  t.partial({
    label: t.string,
    messages: t.UnknownArray,
    size: t.tuple([natural, natural], '[rows, cols]'),
    scrolls: t.array(t.tuple([natural, natural, whole], '[top, bottom, by]')),
    styles: t.array(t.UnknownRecord),
    writes: t.array(t.tuple([natural, natural, t.union([t.string, t.array(t.string)]), runs], '[y, x, text, runs]')),
    marks,
    blame: t.array(t.tuple([natural, natural, runs], '[y, x, runs]')),
    cursor: t.tuple([natural, natural], '[y, x]'),
    visibility: t.keyof({ hidden: null, normal: null, strong: null }),
  }),
]) as t.Mixed

/** The last line of a recording that was finished. */
export const EndCodec: t.Type<End, unknown> = t.intersection([
  t.type({ end: natural }),
  t.partial({ messages: t.UnknownArray }),
]) as t.Mixed

import * as t from 'io-ts'
import { columns, guarded, isNatural, natural, position, runs, size, visibility, whole } from '../codec/guards.js'
import { type End, type Entry, FORMAT, type Header, VERSION } from './format.js'

const time = guarded('milliseconds from 0', (value): value is number => Number.isFinite(value) && Number(value) >= 0)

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
    size,
    scrolls: t.array(t.tuple([natural, natural, whole], '[top, bottom, by]')),
    styles: t.array(t.UnknownRecord),
    writes: t.array(t.tuple([natural, natural, columns, runs], '[y, x, text, runs]')),
    marks,
    origins: t.array(t.partial({ widget: t.string, caller: t.string, file: t.string, line: natural })),
    markOrigins: t.array(natural),
    blame: t.array(t.tuple([natural, natural, runs], '[y, x, runs]')),
    cursor: position,
    visibility,
  }),
]) as t.Mixed

/** The last line of a recording that was finished. */
export const EndCodec: t.Type<End, unknown> = t.intersection([
  t.type({ end: natural }),
  t.partial({ messages: t.UnknownArray }),
]) as t.Mixed

import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import type { Terminfo, TerminfoError } from './entry.js'
import { flagNames, numberNames, stringNames } from './names.js'

type Read<A> = E.Either<TerminfoError, A>

/** How many values of each kind a section has, and how many bytes of text. */
interface Sizes {
  readonly flags: number
  readonly numbers: number
  readonly offsets: number
  readonly table: number
}

/** The standard and the extended capabilities are laid out alike. A negative value is absent or cancelled. */
interface Section {
  readonly flags: ReadonlyArray<number>
  readonly numbers: ReadonlyArray<number>
  readonly offsets: ReadonlyArray<number>
  readonly table: string
  readonly end: number
}

type Values = Omit<Terminfo, 'names'>

const numberWidths: Readonly<Record<number, 2 | 4>> = { 0o432: 2, 0o1036: 4 }

const fail = (_tag: TerminfoError['_tag']): Read<never> => E.left({ _tag })

const even = (at: number): number => at + (at % 2)

const integers = (view: DataView, at: number, count: number, width: 1 | 2 | 4): ReadonlyArray<number> =>
  Array.from({ length: count }, (_, index) => {
    const from = at + index * width
    return width === 1 ? view.getInt8(from) : width === 2 ? view.getInt16(from, true) : view.getInt32(from, true)
  })

const text = (view: DataView, at: number, length: number): string =>
  Array.from({ length }, (_, index) => String.fromCharCode(view.getUint8(at + index))).join('')

/** Both headers are five sizes. */
const header = (view: DataView, at: number): Read<ReadonlyArray<number>> => {
  if (at + 10 > view.byteLength) return fail('Truncated')
  const sizes = integers(view, at, 5, 2)
  return sizes.some((size) => size < 0) ? fail('Damaged') : E.right(sizes)
}

const section = (view: DataView, at: number, width: 2 | 4, sizes: Sizes): Read<Section> => {
  const numbersAt = even(at + sizes.flags)
  const offsetsAt = numbersAt + sizes.numbers * width
  const tableAt = offsetsAt + sizes.offsets * 2
  const end = tableAt + sizes.table
  return end > view.byteLength
    ? fail('Truncated')
    : E.right({
        flags: integers(view, at, sizes.flags, 1),
        numbers: integers(view, numbersAt, sizes.numbers, width),
        offsets: integers(view, offsetsAt, sizes.offsets, 2),
        table: text(view, tableAt, sizes.table),
        end,
      })
}

const stringAt =
  (table: string) =>
  (offset: number): Read<string> => {
    const end = table.indexOf('\0', offset)
    return offset < 0 || end < 0 ? fail('Damaged') : E.right(table.slice(offset, end))
  }

const present = (names: ReadonlyArray<string>, values: ReadonlyArray<number>, least = 0) =>
  RA.zip(names, values).filter(([, value]) => value >= least)

const named = (
  { flags, numbers, offsets, table }: Section,
  names: Readonly<Record<keyof Values, ReadonlyArray<string>>>,
): Read<Values> =>
  pipe(
    present(names.strings, offsets),
    E.traverseArray(([name, offset]) =>
      pipe(
        stringAt(table)(offset),
        E.map((value) => [name, value] as const),
      ),
    ),
    E.map((strings) => ({
      flags: new Set(present(names.flags, flags, 1).map(([name]) => name)),
      numbers: new Map(present(names.numbers, numbers)),
      strings: new Map(strings),
    })),
  )

/** Extended capabilities bring their own names, which follow the values in the offsets and in the table. */
const selfNamed = (whole: Section, strings: number): Read<Values> => {
  const lastValue = whole.offsets.slice(0, strings).reduce((a, b) => Math.max(a, b), -1)
  const nameTable = whole.table.slice(lastValue < 0 ? 0 : whole.table.indexOf('\0', lastValue) + 1)
  const [numbersAt, stringsAt] = [whole.flags.length, whole.flags.length + whole.numbers.length]
  return pipe(
    whole.offsets.slice(strings),
    E.traverseArray(stringAt(nameTable)),
    E.flatMap((names) =>
      named(whole, {
        flags: names.slice(0, numbersAt),
        numbers: names.slice(numbersAt, stringsAt),
        strings: names.slice(stringsAt),
      }),
    ),
  )
}

const extended = (view: DataView, at: number, width: 2 | 4): Read<Values> =>
  at >= view.byteLength
    ? E.right({ flags: new Set(), numbers: new Map(), strings: new Map() })
    : E.flatMap(header(view, at), ([flags = 0, numbers = 0, strings = 0, , table = 0]) =>
        pipe(
          section(view, at + 10, width, { flags, numbers, offsets: flags + numbers + 2 * strings, table }),
          E.flatMap((whole) => selfNamed(whole, strings)),
        ),
      )

/**
 * Reads a compiled terminfo entry, as term(5) describes it: 16-bit or 32-bit numbers, with extended capabilities.
 * Any other bytes give a failure.
 */
export const readTerminfo = (bytes: Uint8Array): E.Either<TerminfoError, Terminfo> => {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const width = bytes.length < 2 ? undefined : numberWidths[view.getUint16(0, true)]
  if (width === undefined) return fail('NotTerminfo')
  return E.flatMap(header(view, 2), ([names = 0, flags = 0, numbers = 0, offsets = 0, table = 0]) =>
    pipe(
      section(view, 12 + names, width, { flags, numbers, offsets, table }),
      E.bindTo('first'),
      E.bind('title', () => stringAt(text(view, 12, names))(0)),
      E.bind('standard', ({ first }) => named(first, { flags: flagNames, numbers: numberNames, strings: stringNames })),
      E.bind('extra', ({ first }) => extended(view, even(first.end), width)),
      E.map(({ title, standard, extra }) => ({
        names: title.split('|'),
        flags: new Set([...standard.flags, ...extra.flags]),
        numbers: new Map([...standard.numbers, ...extra.numbers]),
        strings: new Map([...standard.strings, ...extra.strings]),
      })),
    ),
  )
}

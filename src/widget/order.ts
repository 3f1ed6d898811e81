import { patternOf, range, type Rows } from './rows.js'

/** The indices of the rows that pass a filter, in the order that they show in. `undefined` is all of them as they are. */
export type Order = ReadonlyArray<number> | undefined

/** A column to sort by. */
export interface Sort {
  readonly column: number
  readonly descending: boolean
}

/** How to read a row. */
export interface Reader<A> {
  readonly textOf: (row: A, index: number) => string
  readonly keyOf?: (row: A, column: number, index: number) => string | number
}

interface Known {
  readonly length: number
  readonly sort: string
  readonly sorted: Order
  readonly query: string
  readonly order: Order
}

/** The last order of each widget's rows, for as long as those live. Every layout asks for it, and it reads every row. */
const known = new WeakMap<object, Map<string, Known>>()

const sortedBy = <A>(rows: Rows<A>, { keyOf }: Reader<A>, sort: Sort | null): Order => {
  if (!sort || !keyOf) return undefined
  const collator = new Intl.Collator('en', { numeric: true })
  const keys = range(0, rows.length).map((index) => keyOf(rows.at(index) as A, sort.column, index))
  const compare = (a: string | number = 0, b: string | number = 0): number =>
    typeof a === 'number' && typeof b === 'number' ? a - b || 0 : collator.compare(String(a), String(b))
  return [...keys.keys()].sort((a, b) => (sort.descending ? compare(keys[b], keys[a]) : compare(keys[a], keys[b])))
}

/** Each must be found in a row. */
export const patternsOf = (query: string): ReadonlyArray<RegExp> => query.split(' ').filter(Boolean).map(patternOf)

export const orderOf = <A>(name: string, rows: Rows<A>, reader: Reader<A>, query: string, by: Sort | null): Order => {
  if (query === '' && !by) return undefined
  const patterns = patternsOf(query)
  const { length } = rows
  const sort = JSON.stringify(by)
  const orders = known.get(rows) ?? new Map<string, Known>()
  const old = orders.get(name)
  const last = old?.length === length && old.sort === sort ? old : undefined
  if (last?.query === query) return last.order
  const sorted = last ? last.sorted : sortedBy(rows, reader, by)
  const passes = (index: number): boolean => {
    const text = reader.textOf(rows.at(index) as A, index)
    return patterns.every((pattern) => pattern.test(text))
  }
  const candidates = last && query.startsWith(last.query) ? last.order : sorted
  const order = patterns.length === 0 ? sorted : (candidates ?? range(0, length)).filter(passes)
  known.set(rows, orders.set(name, { length, sort, sorted, query, order }))
  return order
}

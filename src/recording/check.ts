import * as E from 'fp-ts/lib/Either.js'
import type * as t from 'io-ts'
import { isFault } from '../cell/fault.js'
import { inert } from '../cell/visible.js'
import { checkScreenSize } from '../curses/screen.js'
import { type Entry, type Runs, widthOf } from './format.js'
import { penOf } from './styles.js'

/** Each check gives what is wrong, or nothing. */
type Problem = string | undefined

export const quote = (value: unknown): string => {
  if (typeof value === 'object' && value !== null)
    return Array.isArray(value) ? `an array of ${value.length}` : 'an object'
  const text = value === undefined ? 'nothing' : JSON.stringify(value)
  return inert(text.length > 40 ? `${text.slice(0, 40)}…` : text)
}

/** Why a codec's guard refused a value. */
export const explain = <A>(codec: t.Type<A, unknown>, value: unknown): string => {
  const decoded = codec.decode(value)
  const [error] = E.isLeft(decoded) ? decoded.left : []
  // The first key is the root's, and the second only says which half of the intersection it is.
  const path = (error?.context ?? []).slice(2).map(({ key }) => key)
  if (!error || path.length === 0) return `this is no line of a recording`
  return `${path.join('.')}: expected ${error.context.at(-1)?.type.name ?? ''}, found ${quote(error.value)}`
}

/** A frame is empty, or has a size that a screen may have. */
export const checkSize = (rows: number, cols: number): Problem =>
  checkScreenSize(Math.max(1, rows), Math.max(1, cols))?.message

/** Whether an entry stays inside a frame of a size, and inside its own tables. */
export const checkEntry = (entry: Entry, rows: number, cols: number): Problem => {
  const { scrolls = [], styles = [], writes = [], marks = [], blame = [], cursor } = entry
  const leaves = (what: string): string => `${what} leaves the ${rows}x${cols} frame`
  const checkSpan = (y: number, x: number, runs: Runs, table: string, places: number): Problem => {
    if (y >= rows || x + widthOf(runs) > cols) return leaves(`a span of ${widthOf(runs)} columns at (${y}, ${x})`)
    const place = runs.find((value, index) => index % 2 === 1 && value > places)
    return place === undefined ? undefined : `there is no ${table} ${place} on this line`
  }
  for (const [top, bottom] of scrolls)
    if (top > bottom || bottom > rows) return leaves(`a scroll of rows ${top}-${bottom}`)
  for (const style of styles) {
    const pen = E.tryCatch(() => penOf(style), String)
    if (E.isLeft(pen)) return 'a style holds an object'
    if (isFault(pen.right)) return inert(pen.right.message.slice(0, 100))
  }
  for (const [y, x, text, runs] of writes) {
    const problem = checkSpan(y, x, runs, 'style', styles.length)
    if (problem !== undefined) return problem
    if (text.length > widthOf(runs) && Array.from(text.slice(0, 2 * widthOf(runs) + 1)).length > widthOf(runs))
      return `the text at (${y}, ${x}) is wider than its runs`
  }
  for (const [y, x, runs] of blame) {
    const problem = checkSpan(y, x, runs, 'mark', marks.length / 2)
    if (problem !== undefined) return problem
  }
  return cursor && (cursor[0] >= Math.max(1, rows) || cursor[1] >= Math.max(1, cols)) ? leaves('the cursor') : undefined
}

import * as E from 'fp-ts/lib/Either.js'
import { readStyle } from '../codec/guards.js'
import { type Runs, widthOf } from '../grid/runs.js'
import type { Entry } from './format.js'

/** Each check gives what is wrong, or nothing. */
type Problem = string | undefined

/** Whether an entry stays inside a frame of a size, and inside its own tables. */
export const checkEntry = (entry: Entry, rows: number, cols: number): Problem => {
  const {
    scrolls = [],
    styles = [],
    writes = [],
    marks = [],
    origins = [],
    markOrigins = [],
    blame = [],
    cursor,
  } = entry
  const leaves = (what: string): string => `${what} leaves the ${rows}x${cols} frame`
  const checkSpan = (y: number, x: number, runs: Runs, table: string, places: number): Problem => {
    if (y >= rows || x + widthOf(runs) > cols) return leaves(`a span of ${widthOf(runs)} columns at (${y}, ${x})`)
    const place = runs.find((value, index) => index % 2 === 1 && value > places)
    return place === undefined ? undefined : `there is no ${table} ${place} on this line`
  }
  for (const [top, bottom] of scrolls)
    if (top > bottom || bottom > rows) return leaves(`a scroll of rows ${top}-${bottom}`)
  for (const style of styles) {
    const pen = readStyle(style)
    if (E.isLeft(pen)) return pen.left
  }
  for (const [y, x, text, runs] of writes) {
    const problem = checkSpan(y, x, runs, 'style', styles.length)
    if (problem !== undefined) return problem
    if (text.length > widthOf(runs) && Array.from(text.slice(0, 2 * widthOf(runs) + 1)).length > widthOf(runs))
      return `the text at (${y}, ${x}) is wider than its runs`
  }
  const missing = markOrigins.find((place) => place > origins.length)
  if (missing !== undefined) return `there is no origin ${missing} on this line`
  for (const [y, x, runs] of blame) {
    const problem = checkSpan(y, x, runs, 'mark', marks.length / 2)
    if (problem !== undefined) return problem
  }
  return cursor && (cursor[0] >= Math.max(1, rows) || cursor[1] >= Math.max(1, cols)) ? leaves('the cursor') : undefined
}

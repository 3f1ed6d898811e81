import * as E from 'fp-ts/lib/Either.js'
import type { Fault } from '../cell/fault.js'
import { truncate } from '../text/fit.js'
import { lines, type Span, spansOf, type Text, width } from '../text/text.js'
import { addstr } from './add.js'
import { all, fail, type Result, type Transition, windowOf } from './transition.js'
import { PLACED } from './margin.js'
import { empty, make, type Window, withCursor, withMode } from './window.js'

/** Adds styled text as `addstr` adds plain text. */
export const addText = (text: Text | string): Transition =>
  all(spansOf(text).map((span) => addstr(span.text, span.style)))

const isPrintableAscii = /^[ -~]*$/

/** Spans of printable ASCII, cut by their lengths. Other text has to be measured. */
const cutAscii = (line: Text, room: number): Text | undefined => {
  const kept: Array<Span> = []
  let left = room
  for (const { text, style } of line) {
    // One more than fits, since that one could be a mark.
    if (!isPrintableAscii.test(text.slice(0, left + 1)) || (text.length > left && text.includes('\n'))) return undefined
    kept.push({ text: text.slice(0, left), style })
    left = Math.max(0, left - text.length)
  }
  return kept
}

const fitted = (text: Text | string, room: number): ReadonlyArray<Text> => {
  const ascii = cutAscii(spansOf(text), room)
  return ascii ? [ascii] : lines(truncate(room)(text))
}

const addFitted = (window: Window, rows: ReadonlyArray<Text>): Result => {
  const { mode, y: top, x } = window
  let current = mode.scrolls ? withMode(window, { scrolls: false }) : window
  for (const [offset, row] of rows.entries()) {
    const result = addText(row)(withCursor(current, top + offset, x, PLACED))
    if (E.isLeft(result) && result.left._tag !== 'CannotScroll') return fail(window, result.left)
    const drawn = windowOf(result)
    current = drawn.margin === PLACED ? drawn : withCursor(drawn, top + offset, mode.cols - 1, PLACED)
  }
  return E.right(mode.scrolls ? withMode(current, mode) : current)
}

/**
 * Draws lines one under another, starting at the cursor, and cuts whatever passes the right or bottom edge. It never
 * wraps or scrolls, and fails only for an invalid style, which makes it the way to put text in a view of any size. The
 * cursor ends after the last character, or on it at the right edge.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as W from 'screen-algebra/Window'
 *
 * const list = W.addLines(['apples', 'figs', 'pears'])
 *
 * assert.deepEqual(pipe(W.make(2, 4), E.flatMap(list), E.map(W.toLines)), E.right(['appl', 'figs']))
 * ```
 */
export const addLines = (texts: ReadonlyArray<Text | string>): Transition => {
  const own = texts.slice()
  return (window) => {
    const [rows, cols] = [window.mode.rows - window.y, window.mode.cols - window.x]
    return addFitted(
      window,
      own
        .slice(0, rows)
        .flatMap((text) => fitted(text, cols))
        .slice(0, rows),
    )
  }
}

const lineFeedsIn = (text: string): number => {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}

/** The smallest window that holds a text's lines. */
export const fromText = (text: Text | string): E.Either<Fault, Window> => {
  const cols = width(text)
  const rows = spansOf(text).reduce((count, span) => count + lineFeedsIn(span.text), 1)
  if (cols === 0 && rows === 1) return E.right(empty)
  return E.flatMap(make(rows, Math.max(1, cols)), (window) => addFitted(window, lines(text)))
}

import * as E from 'fp-ts/lib/Either.js'
import type { Fault } from '../cell/fault.js'
import { truncate } from '../text/fit.js'
import { lines, type Text, width } from '../text/text.js'
import { addstr } from './add.js'
import { moveTo } from './cursor.js'
import { all, type Result, type Transition, windowOf } from './transition.js'
import { empty, make, PLACED, type Window, withCursor, withMode } from './window.js'

/** Adds styled text as `addstr` adds plain text. */
export const addText = (text: Text): Transition => all(text.map((span) => addstr(span.text, span.style)))

const isPrintableAscii = /^[ -~]*$/

const fitted = (line: Text | string, room: number): ReadonlyArray<Transition> =>
  typeof line === 'string' && isPrintableAscii.test(line)
    ? [addstr(line.slice(0, room))]
    : lines(truncate(room)(line)).map(addText)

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
export const addLines =
  (texts: ReadonlyArray<Text | string>): Transition =>
  (window) => {
    const { mode, y: top, x } = window
    const drawings = texts.slice(0, mode.rows - top).flatMap((text) => fitted(text, mode.cols - x))
    let current = window
    for (const [offset, drawing] of drawings.slice(0, mode.rows - top).entries()) {
      // With the region ending on this row, a line that fills it stops there.
      const held = withMode(current, { scrolls: false, regionBottom: top + offset })
      const result: Result = E.flatMap(moveTo(held, top + offset, x), drawing)
      if (E.isLeft(result) && result.left._tag !== 'CannotScroll') return E.left({ ...result.left, window: current })
      const drawn = withMode(windowOf(result), mode)
      current = withCursor(drawn, drawn.y, drawn.x, PLACED)
    }
    return E.right(current)
  }

/** The smallest window that holds a text's lines. */
export const fromText = (text: Text | string): E.Either<Fault, Window> => {
  const rows = lines(text)
  const cols = width(text)
  return cols === 0 && rows.length === 1
    ? E.right(empty)
    : E.flatMap(make(rows.length, Math.max(1, cols)), addLines(rows))
}

import { styleOf } from '../cell/style.js'
import { visible } from '../cell/visible.js'
import type { Rect } from '../geometry/rect.js'
import * as Row from '../grid/row.js'
import { oneLine } from '../text/fit.js'
import { normalize, type Text, toString, width } from '../text/text.js'
import { rowAt, type Window } from '../window/window.js'
import { patternOf, type Rows } from './rows.js'

export const linesOfPad = (pad: Window): Rows<Text> => ({
  length: pad.mode.rows,
  at: (y) => {
    const row = rowAt(pad, y)
    return normalize(
      Row.toCells(row, 0, Row.lengthOf(row)).map(({ glyph, pen }) => ({
        text: visible(glyph, pen),
        style: { ...styleOf(pen), altCharset: undefined },
      })),
    )
  },
})

/** The first match from a line on, down or up. It goes round the end. */
export const find = (lines: Rows<Text | string>, query: string, from: number, step: 1 | -1): Rect | undefined => {
  const pattern = patternOf(query)
  for (let count = 0; count < lines.length; count++) {
    const y = (from + step * count + lines.length) % lines.length
    const line = toString(lines.at(y) ?? '')
    const match = pattern.exec(line)
    if (match) return { y, x: width(oneLine(line.slice(0, match.index))), rows: 1, cols: width(match[0]) }
  }
  return undefined
}

import type { Capabilities } from '../capabilities/capabilities.js'
import { isFault } from '../cell/fault.js'
import * as Glyph from '../cell/glyph.js'
import { PLAIN } from '../cell/pen.js'
import { penOf } from '../cell/style.js'
import type { Frame } from '../frame/frame.js'
import * as Pairs from '../frame/pairs.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import { CSI, ERASE_RIGHT } from '../render/controls.js'
import { runningText } from '../render/plainText.js'
import { wrap } from '../text/wrap.js'
import { batchesOf, lines, type Piece, type Text } from '../text/text.js'

/** A piece with an invalid style is still printed, without it. */
const rowOf = (pieces: ReadonlyArray<Piece>): Row.Row =>
  Row.fromCells(
    pieces.flatMap(({ text, style, width }) => {
      const parsed = penOf(style)
      const pen = isFault(parsed) ? PLAIN : parsed
      return [{ glyph: Glyph.fromText(text), pen }, ...(width === 2 ? [{ glyph: Glyph.TAIL, pen }] : [])]
    }),
  )

const newline = ({ ecma48, bareLineFeed }: Capabilities): string => (ecma48 || bareLineFeed ? '\r\n' : '\n')

/** Finished lines, from the cursor's row down. The terminal wraps a long one, so that it can be copied whole. */
export const printedText = (capabilities: Capabilities, cols: number, text: Text | string): string =>
  (capabilities.ecma48 && capabilities.wrap === 'never' ? lines(text).flatMap(wrap(cols)) : [text])
    .flatMap((part) =>
      Array.from(
        batchesOf(part),
        ({ pieces, endsLine }) =>
          runningText(capabilities, Pairs.none, rowOf(pieces)) + (endsLine ? newline(capabilities) : ''),
      ),
    )
    .join('')

/** A frame that may be taller than the terminal, row by row. */
export const printedFrame = (capabilities: Capabilities, { grid, pairs }: Frame): string =>
  Grid.toRows(grid)
    .map((row) => runningText(capabilities, pairs, row) + newline(capabilities))
    .join('')

/**
 * Goes to the start of a row that holds nothing: the cursor's own if it is there already, and otherwise the next. A row
 * of spaces passes the margin only in the second case. That takes a known width, so without one it is always the next.
 */
export const freshLine = ({ wrap: wrapping, size }: Capabilities, cols: number): string =>
  wrapping === 'never' || size === 'guessed'
    ? `${CSI}m\r\n`
    : `${CSI}m${' '.repeat(wrapping === 'immediate' ? cols - 1 : cols)}\r${ERASE_RIGHT}`

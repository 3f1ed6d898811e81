import { TAIL } from '../cell/glyph.js'
import type { Frame } from '../frame/frame.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import { spell } from './spelling.js'

/** A frame as lines of text with no escape sequence, in the characters that the terminal has. */
export const plainText = (capabilities: Capabilities, { grid }: Frame): string => {
  const reader: Capabilities = { ...capabilities, lines: capabilities.lines === 'unicode' ? 'unicode' : 'ascii' }
  const line = (row: Row.Row): string =>
    row.glyphs
      .map((glyph, x) =>
        glyph === TAIL ? '' : spell(reader, glyph, Row.penAt(row, x), Row.endOf(row, x + 1) - x).text,
      )
      .join('')
  return Grid.toRows(grid)
    .map((row) => line(row) + (capabilities.bareLineFeed ? '\r\n' : '\n'))
    .join('')
}

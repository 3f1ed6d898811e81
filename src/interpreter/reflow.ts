import type { Frame } from '../frame/frame.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import type { Reply } from '../input/event.js'

/**
 * What a terminal does with rows that no longer fit when it narrows. It cuts them, or wraps them and keeps the cursor on
 * its character. xterm.js goes from the bottom up, moves the cursor down for each new row, even one below it, and
 * cuts any row that it then finds the cursor on.
 */
export type Reflow = 'cuts' | 'wraps' | 'xterm.js'

/** The first of the secondary device attributes. */
export const [GNU_SCREEN, TMUX] = [83, 84]

/** What a reply tells of that. A terminal that is not known is taken to cut, which never erases a row of the user's. */
export const reflowOf = (reply: Reply): Reflow | undefined => {
  if (reply.kind === 'kittyKeys') return 'wraps'
  if (reply.kind !== 'attributes' || reply.level !== 2) return undefined
  const [kind, version = 0, options] = reply.values
  const isVte = (kind === 61 || kind === 65) && version >= 3600
  const isWindowsTerminal = kind === 0 && version === 10 && options === 1
  if (kind === GNU_SCREEN || kind === TMUX || isVte || isWindowsTerminal) return 'wraps'
  return kind === 0 && version === 276 ? 'xterm.js' : undefined
}

/** How many rows further from the top of a frame the cursor is, once the terminal has narrowed to `cols`. */
export const rowsGained = (reflow: Reflow, { grid, cursor }: Frame, cols: number): number => {
  if (reflow === 'cuts' || cols >= grid.cols) return 0
  const gained = (length: number): number => Math.max(0, Math.ceil(length / cols) - 1)
  const lengths = Grid.toRows(grid).map(Row.lengthOf)
  if (reflow === 'xterm.js')
    return lengths.reduceRight((moved, length, y) => moved + (y === cursor.y + moved ? 0 : gained(length)), 0)
  const upToCursor = [...lengths.slice(0, cursor.y), Math.min(lengths[cursor.y] ?? 0, cursor.x + 1)]
  return upToCursor.reduce((moved, length) => moved + gained(length), 0)
}

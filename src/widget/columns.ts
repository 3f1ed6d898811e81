import { oneLine } from '../text/fit.js'
import { appendAll, simpleWidth, type Span, type Text, width } from '../text/text.js'
import { type Alignment, constrained, type Demand, type Length, offsetOf } from '../ui/length.js'
import { cut } from './rows.js'

export type Cell = Text | string | number

export const GAP = 2

/** Text is cut to no fewer columns than this, and a number never. Columns that then have no room are left out. */
const LEAST = 4

export const textOf = (cell: Cell): Text | string => (typeof cell === 'number' ? String(cell) : cell)

const widthOf = (cell: Cell): number => {
  const simple = simpleWidth(textOf(cell))
  return simple >= 0 ? simple : width(oneLine(textOf(cell)))
}

/** What one of `count` columns asks for, in a table that is `cols` wide. */
export const demandOf = (
  length: Length,
  title: string,
  cells: ReadonlyArray<Cell>,
  cols: number,
  count: number,
): Demand =>
  constrained(length, () => {
    const isWeighted = typeof length === 'object' && (length.weight ?? 0) > 0
    const enough = isWeighted ? LEAST : Infinity
    let widest = width(title)
    let widestNumber = 0
    for (const cell of cells)
      if (typeof cell === 'number') widestNumber = Math.max(widestNumber, widthOf(cell))
      else if (widest < enough) widest = Math.max(widest, widthOf(cell))
    const min = Math.max(Math.min(LEAST, widest), widestNumber)
    // A weighted column is not squeezed out by those that are sized by content.
    return isWeighted
      ? { min: Math.max(min, Math.floor(cols / count)), content: cols, max: Infinity, weight: 0 }
      : { min, content: Math.max(widest, widestNumber), max: Infinity, weight: 0 }
  })

/** Where the cells of a column go. */
export interface Slot {
  readonly room: number
  readonly align: Alignment
}

/** One row of a table, with no blanks after its last cell. */
export const lineOf = (slots: ReadonlyArray<Slot>, textAt: (column: number) => Text | string): Text => {
  const spans: Array<Span> = []
  let blanks = 0
  slots.forEach(({ room, align }, column) => {
    const { text, width: used } = cut(room, textAt(column))
    const before = offsetOf(align, room - used)
    appendAll(spans, ' '.repeat(blanks + before))
    appendAll(spans, text)
    blanks = room - used - before + GAP
  })
  return spans
}

import { chord } from '../input/key.js'
import { oneLine } from '../text/fit.js'
import { concat, simpleWidth, type Text, toString, width } from '../text/text.js'
import { type Alignment, constrained, content, distribute, type Length, sum } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { composite } from '../ui/widget.js'
import { type ChoiceOptions, chooser } from './chooser.js'
import type { Sort } from './order.js'
import { fit, range, type Rows } from './rows.js'

/** One column of a table. */
export interface Column<A> {
  readonly title: string
  /** A number is sorted as one, and goes to the right. */
  readonly cell: (row: A, index: number) => Text | string | number
  /** Unless given, what the first rows and those that show need. */
  readonly width?: Length | undefined
  readonly align?: Alignment | undefined
  /** What to sort by, if not what the cell shows. */
  readonly sortBy?: ((row: A) => string | number) | undefined
}

/** The options of `table`. */
export interface TableOptions<A, Selected, Activated = Selected, Checked = Selected> extends ChoiceOptions<
  A,
  Selected,
  Activated,
  Checked
> {
  readonly rows: Rows<A>
  readonly columns: ReadonlyArray<Column<NoInfer<A>>>
  /** How it is sorted at first. */
  readonly sort?: Sort | undefined
}

const GAP = 2

/** Text is cut to no fewer columns than this, and a number never. Columns that then have no room are left out. */
const LEAST = 4

const textOf = (cell: Text | string | number): Text | string => (typeof cell === 'number' ? String(cell) : cell)

const lineWidth = (text: Text | string): number => {
  const simple = simpleWidth(text)
  return simple >= 0 ? simple : width(oneLine(text))
}

/** Upwards, downwards, and then as the rows came. */
const turned = (sort: Sort | null, column: number): Sort | null =>
  sort?.column !== column ? { column, descending: false } : sort.descending ? null : { column, descending: true }

/** A list with columns. A click on a title sorts by it, and `s` or Alt+s goes through them in turn. */
export const table = <A, const Selected = never, const Activated = Selected, const Checked = Selected>(
  name: string,
  options: TableOptions<A, Selected, Activated, Checked>,
): Ui<Selected | Activated | Checked> => {
  const { rows, columns } = options
  const cellAt = ({ cell }: Column<A>, index: number): Text | string | number => cell(rows.at(index) as A, index)
  const titleOf = ({ title }: Column<A>, column: number, sort: Sort | null): string =>
    sort?.column === column ? `${title} ${sort.descending ? '▼' : '▲'}` : title
  // The first rows count too, so that the columns seldom move while the table scrolls.
  const widthsOf = (indices: ReadonlyArray<number>, cols: number, sort: Sort | null): ReadonlyArray<number> => {
    const sample = [...new Set([...range(0, Math.min(rows.length, indices.length)), ...indices])]
    const demands = columns.map((column, at) => {
      const cells = sample.map((index) => cellAt(column, index))
      const widths = cells.map((cell) => lineWidth(textOf(cell)))
      const widest = Math.max(width(titleOf(column, at, sort)), ...widths)
      const min = Math.max(Math.min(LEAST, widest), ...widths.filter((_, row) => typeof cells[row] === 'number'))
      const { width: length = 'content' } = column
      const isWeighted = typeof length === 'object' && (length.weight ?? 0) > 0
      // A weighted column is not squeezed out by those that are sized by content.
      return constrained(length, () =>
        isWeighted
          ? { ...content(cols), min: Math.max(min, Math.floor(cols / columns.length)) }
          : { ...content(widest), min },
      )
    })
    const kept = demands.filter(
      (_, at) => at === 0 || sum(demands.slice(0, at + 1).map(({ min }) => min)) + GAP * at <= cols,
    )
    return distribute(kept, cols - GAP * (kept.length - 1))
  }
  return composite(
    name,
    chooser<A, Selected | Activated | Checked>(name, rows, options, {
      hasHeader: true,
      firstSort: options.sort,
      keys: [{ chords: options.filter === true ? ['Alt+s'] : ['s', 'Alt+s'], help: 'sort' }],
      textOf: (row, index) => columns.map(({ cell }) => toString(textOf(cell(row, index)))).join('\n'),
      keyOf: (row, column, index) => {
        const key = columns[column]?.sortBy?.(row) ?? columns[column]?.cell(row, index) ?? ''
        return typeof key === 'number' ? key : toString(key)
      },
      linesOf: (indices, cols, sort) => {
        const widths = widthsOf(indices, cols, sort)
        const aligns = columns.map(
          (column) =>
            column.align ??
            (indices[0] !== undefined && typeof cellAt(column, indices[0]) === 'number' ? 'end' : 'start'),
        )
        const line = (cells: ReadonlyArray<Text | string>): Text =>
          concat(...widths.map((room, at) => fit(room, cells[at] ?? '', aligns[at], at === 0 ? 0 : GAP)))
        return [
          line(columns.map((column, at) => titleOf(column, at, sort))),
          ...indices.map((index) => line(columns.map((column) => textOf(cellAt(column, index))))),
        ]
      },
      resort: (event, sort, indices, cols) => {
        if (event._tag === 'Mouse') {
          const widths = widthsOf(indices, cols, sort)
          const column = widths.findIndex((_, at) => event.x < sum(widths.slice(0, at + 1)) + GAP * (at + 1))
          return column < 0 ? undefined : turned(sort, column)
        }
        if (!['s', 'Alt+s'].includes(chord(event))) return undefined
        const column = sort ? sort.column + Number(sort.descending) : 0
        return column < columns.length ? turned(sort, column) : null
      },
    }),
  )
}

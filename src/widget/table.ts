import { chord } from '../input/key.js'
import { type Text, toString } from '../text/text.js'
import { type Alignment, distribute, type Length, sum } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { composite } from '../ui/widget.js'
import { type ChoiceOptions, chooser } from './chooser.js'
import { type Cell, demandOf, GAP, lineOf, textOf } from './columns.js'
import type { Sort } from './order.js'
import { range, type Rows } from './rows.js'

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

/** Upwards, downwards, and then as the rows came. */
const turned = (sort: Sort | null, column: number): Sort | null =>
  sort?.column !== column ? { column, descending: false } : sort.descending ? null : { column, descending: true }

/** A list with columns. A click on a title sorts by it, and `s` or Alt+s goes through them in turn. */
export const table = <A, const Selected = never, const Activated = Selected, const Checked = Selected>(
  name: string,
  options: TableOptions<A, Selected, Activated, Checked>,
): Ui<Selected | Activated | Checked> => {
  const { rows, columns } = options
  /** Column by column. */
  const cellsAt = (indices: ReadonlyArray<number>): ReadonlyArray<ReadonlyArray<Cell>> =>
    columns.map(({ cell }) => indices.map((index) => cell(rows.at(index) as A, index)))
  const titleOf = ({ title }: Column<A>, column: number, sort: Sort | null): string =>
    sort?.column === column ? `${title} ${sort.descending ? '▼' : '▲'}` : title
  // The first rows count too, so that the columns seldom move while the table scrolls.
  const widthsOf = (
    shown: ReadonlyArray<ReadonlyArray<Cell>>,
    cols: number,
    sort: Sort | null,
  ): ReadonlyArray<number> => {
    const first = cellsAt(range(0, shown[0]?.length ?? 0))
    const demands = columns.map((column, at) => {
      const cells = (first[at] ?? []).concat(shown[at] ?? [])
      return demandOf(column.width ?? 'content', titleOf(column, at, sort), cells, cols, columns.length)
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
        const shown = cellsAt(indices)
        const slots = widthsOf(shown, cols, sort).map((room, at) => ({
          room,
          align: columns[at]?.align ?? (typeof shown[at]?.[0] === 'number' ? 'end' : 'start'),
        }))
        return [
          lineOf(slots, (at) => titleOf(columns[at] as Column<A>, at, sort)),
          ...indices.map((_, y) => lineOf(slots, (at) => textOf(shown[at]?.[y] ?? ''))),
        ]
      },
      resort: (event, sort, indices, cols) => {
        if (event._tag === 'Mouse') {
          const widths = widthsOf(cellsAt(indices), cols, sort)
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

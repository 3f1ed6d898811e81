import { type Text, toString } from '../text/text.js'
import type { Ui } from '../ui/node.js'
import { composite } from '../ui/widget.js'
import { type ChoiceOptions, chooser } from './chooser.js'
import type { Rows } from './rows.js'

/** The options of `list`. */
export interface ListOptions<A, Selected, Activated = Selected, Checked = Selected> extends ChoiceOptions<
  A,
  Selected,
  Activated,
  Checked
> {
  readonly rows: Rows<A>
  /** `String` unless given. */
  readonly label?: ((row: A, index: number) => Text | string) | undefined
}

/** Rows to move through with the arrows, the wheel or a click, and to filter or tick. */
export const list = <A, const Selected = never, const Activated = Selected, const Checked = Selected>(
  name: string,
  options: ListOptions<A, Selected, Activated, Checked>,
): Ui<Selected | Activated | Checked> => {
  const { rows, label = (row: A): string => String(row) } = options
  return composite(
    name,
    chooser<A, Selected | Activated | Checked>(name, rows, options, {
      hasHeader: false,
      textOf: (row, index) => toString(label(row, index)),
      linesOf: (indices) => indices.map((index) => label(rows.at(index) as A, index)),
    }),
  )
}

import { chord } from '../input/key.js'
import { oneLine, slice } from '../text/fit.js'
import { concat, styled, width } from '../text/text.js'
import { height } from '../ui/box.js'
import { kept, scope } from '../ui/interaction.js'
import { draw, type Part } from '../ui/leaves.js'
import { clamp, sum } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { column, type MessageOf } from '../ui/stack.js'
import { focus, widget } from '../ui/widget.js'
import { addLines } from '../window/text.js'
import { isClick } from './rows.js'

/** The options of `tabs`. */
export interface TabsOptions<Parts, Message> {
  /** Each title, and what is under it. The widgets there are named `name/title/…`, and keep their state while hidden. */
  readonly tabs: ReadonlyArray<readonly [title: string, content: Parts]>
  /** The index of the tab that shows, if your model holds it. Otherwise the widget does. */
  readonly selected?: number | undefined
  readonly onSelect?: ((title: string, index: number) => Message) | undefined
}

/** Titles in a row, over the content of one. Left and Right change it, and from inside it, Ctrl+PageUp and Ctrl+PageDown. */
export const tabs = <Parts extends Part<unknown>, const Message = never>(
  name: string,
  { tabs: all, selected, onSelect }: TabsOptions<Parts, Message>,
): Ui<Message | MessageOf<Parts>> => {
  const titles = all.map(([title]) => oneLine(` ${title} `))
  const endOf = (index: number): number => sum(titles.slice(0, index + 1).map((title) => width(title) + 1))
  /** The columns that are scrolled out at the left, so that the selected title shows. */
  const hidden = (index: number, cols: number): number => clamp(0, endOf(index - 1), endOf(index) - 1 - cols)
  return widget<number, Message | MessageOf<Parts>>(name, {
    init: 0,
    keys: (_, { isFocused }) => [
      { chords: isFocused ? ['Left', 'Right'] : ['Ctrl+PageDown', 'Ctrl+PageUp'], help: isFocused ? 'tabs' : '' },
    ],
    adjust: (index) => [clamp(0, all.length - 1, Math.floor(selected ?? index) || 0)],
    update: (event, index, { size, isFocused }) => {
      const pressed = chord(event)
      const steps = { 'Ctrl+PageDown': 1, 'Ctrl+PageUp': -1, ...(isFocused && { Right: 1, Left: -1 }) }
      const step = (steps as Readonly<Record<string, number>>)[pressed]
      const clicked =
        isClick(event) && event.y === 0
          ? titles.findIndex((_, at) => event.x + hidden(index, size.cols) < endOf(at))
          : -1
      const next = step === undefined ? clicked : (index + step + all.length) % all.length
      const title = all[next]?.[0]
      if (title === undefined) return undefined
      return [
        next,
        next === index ? undefined : onSelect?.(title, next),
        step !== undefined && !isFocused ? focus(title) : undefined,
      ]
    },
    view: (index, { theme, isFocused }) => {
      const current = { bold: true, ...(isFocused ? theme.selection : { ...theme.accent, underline: true }) }
      const bar = concat(...titles.flatMap((title, at) => [styled(at === index ? current : theme.muted)(title), ' ']))
      const [title = '', content] = all[index] ?? []
      return column([
        height(1)(draw(({ cols }) => addLines([slice(hidden(index, cols))(bar)]), { cols: width(bar) })),
        kept(scope(title)(content as Part<MessageOf<Parts>>)),
      ])
    },
  })
}

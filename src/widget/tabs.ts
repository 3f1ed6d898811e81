import { chord } from '../input/key.js'
import { oneLine, slice } from '../text/fit.js'
import { concat, styled, width } from '../text/text.js'
import { height } from '../ui/box.js'
import { kept, scope } from '../ui/interaction.js'
import { draw, type MessageOf, type Part } from '../ui/leaves.js'
import { clamp, sum } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { column } from '../ui/stack.js'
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

/** A tab's title as it was last seen, and the scope of its widgets. */
type Tab = readonly [title: string, scope: string]

interface State {
  readonly index: number
  readonly tabs: ReadonlyArray<Tab>
}

/** A tab keeps its scope when it moves, and when its title changes in place. No two have one scope. */
const follow = (old: ReadonlyArray<Tab>, titles: ReadonlyArray<string>): ReadonlyArray<Tab> => {
  const unclaimed = new Set(old)
  const claim = (tab: Tab | undefined): string | undefined => (tab && unclaimed.delete(tab) ? tab[1] : undefined)
  const scopes = titles
    .map((title, at) => claim(old[at]?.[0] === title ? old[at] : undefined))
    .map((found, at) => found ?? claim([...unclaimed].find(([title]) => title === titles[at])))
    .map((found, at) => found ?? claim(old.length === titles.length ? old[at] : undefined))
  const taken = new Set(scopes)
  const fresh = (title: string): string => {
    let name = title
    for (let count = 2; taken.has(name); count++) name = `${title} ${count}`
    taken.add(name)
    return name
  }
  return titles.map((title, at) => [title, scopes[at] ?? fresh(title)])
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
  return widget<State, Message | MessageOf<Parts>>(name, {
    init: { index: 0, tabs: [] },
    keys: (_, { isFocused }) => [
      { chords: isFocused ? ['Left', 'Right'] : ['Ctrl+PageDown', 'Ctrl+PageUp'], help: isFocused ? 'tabs' : '' },
    ],
    adjust: (state) => {
      const tabs = follow(
        state.tabs,
        all.map(([title]) => title),
      )
      const found = tabs.findIndex(([, own]) => own === state.tabs[state.index]?.[1])
      const index = Math.floor(selected ?? (found < 0 ? state.index : found)) || 0
      return [{ index: clamp(0, all.length - 1, index), tabs }]
    },
    update: (event, { index, tabs }, { size, isFocused }) => {
      const pressed = chord(event)
      const steps = { 'Ctrl+PageDown': 1, 'Ctrl+PageUp': -1, ...(isFocused && { Right: 1, Left: -1 }) }
      const step = (steps as Readonly<Record<string, number>>)[pressed]
      const clicked =
        isClick(event) && event.y === 0
          ? titles.findIndex((_, at) => event.x + hidden(index, size.cols) < endOf(at))
          : -1
      const next = step === undefined ? clicked : (index + step + all.length) % all.length
      const [title, own = ''] = tabs[next] ?? []
      if (title === undefined) return undefined
      return [
        { index: next, tabs },
        next === index ? undefined : onSelect?.(title, next),
        step !== undefined && !isFocused ? focus(own) : undefined,
      ]
    },
    view: ({ index, tabs }, { theme, isFocused }) => {
      const current = { bold: true, ...(isFocused ? theme.selection : { ...theme.accent, underline: true }) }
      const bar = concat(...titles.flatMap((title, at) => [styled(at === index ? current : theme.muted)(title), ' ']))
      return column([
        height(1)(draw(({ cols }) => addLines([slice(hidden(index, cols))(bar)]), { cols: width(bar) })),
        kept(scope(tabs[index]?.[1] ?? '')(all[index]?.[1] as Part<MessageOf<Parts>>)),
      ])
    },
  })
}

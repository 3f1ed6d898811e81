import type { Size } from '../geometry/rect.js'
import { chord, typed } from '../input/key.js'
import { highlight } from '../text/highlight.js'
import { concat, styled, type Text, width } from '../text/text.js'
import type { Hint } from '../ui/keymap.js'
import { draw } from '../ui/leaves.js'
import { clamp } from '../ui/length.js'
import type { Composite, Context, Reaction, WidgetEvent } from '../ui/widget.js'
import { addLines } from '../window/text.js'
import { before } from './graphemes.js'
import { follow, identifyBy, type Identity, type Members, membersOf, relocate } from './identity.js'
import { type Order, orderOf, patternsOf, type Reader, type Sort } from './order.js'
import { fit, isClick, range, type Rows } from './rows.js'
import { hasScrollbar, revealing, type Scroll, scrollable } from './scroll.js'
import { gutterOf, marked, navigate, scrolledTo, type Selection } from './selection.js'

/** What a list and a table have in common. An index always counts in your rows, however they are filtered or sorted. */
export interface ChoiceOptions<A, Selected, Activated = Selected, Checked = Selected> {
  /** Tells a row from the others, so that it stays selected and ticked when it moves. A string or a number is its own. */
  readonly key?: ((row: A) => string | number) | undefined
  /** The index of the selected row, if your model holds it. Otherwise the widget does. */
  readonly selected?: number | undefined
  /** When another row becomes the selected one, be it the first there is, and when the selected one moves. */
  readonly onSelect?: ((row: A, index: number) => Selected) | undefined
  /** At Enter, or at a click on the selected row. */
  readonly onActivate?: ((row: A, index: number) => Activated) | undefined
  /** Shows only the rows that have all its words. With `true`, the user types them into the widget itself. */
  readonly filter?: string | true | undefined
  /** The indices of the ticked rows, if your model holds them. This or `onCheck` gives each row a box. */
  readonly checked?: ReadonlyArray<number> | undefined
  /** At Space or a click, and at Ctrl+a, which ticks all that pass the filter. */
  readonly onCheck?: ((indices: ReadonlyArray<number>) => Checked) | undefined
  /** Shown when there is no row. */
  readonly placeholder?: string | undefined
}

export interface State extends Selection {
  /** The index of the row at `at`, or -1. */
  readonly selected: number
  readonly identity: Identity
  readonly query: string
  readonly checked: Members
  readonly sort: Sort | null
}

/** How rows look. */
export interface Presentation<A> extends Reader<A> {
  readonly hasHeader: boolean
  readonly firstSort?: Sort | undefined
  /** The header, if there is one, and then a line for each index. */
  readonly linesOf: (indices: ReadonlyArray<number>, cols: number, sort: Sort | null) => ReadonlyArray<Text | string>
  /** What an event does to the sorting. A click's `x` counts in `cols`. */
  readonly resort?: (
    event: WidgetEvent,
    sort: Sort | null,
    indices: ReadonlyArray<number>,
    cols: number,
  ) => Sort | null | undefined
  readonly keys?: ReadonlyArray<Hint>
}

/** What shows in one state. */
interface Page extends Scroll {
  readonly order: Order
  readonly query: string
  /** Rows before the first: the query that is being typed, and the header, if there is room. */
  readonly hasQuery: boolean
  readonly above: number
}

const BOX = 4

const sets = new WeakMap<ReadonlyArray<number>, ReadonlySet<number>>()

const setOf = (indices: ReadonlyArray<number>): ReadonlySet<number> => {
  const set = sets.get(indices) ?? new Set(indices)
  sets.set(indices, set)
  return set
}

/** Ticks them all, or if they all are, unticks them. */
const toggled = (checked: ReadonlyArray<number>, indices: ReadonlyArray<number>): ReadonlyArray<number> =>
  indices.every((index) => setOf(checked).has(index))
    ? checked.filter((index) => !setOf(indices).has(index))
    : [...new Set([...checked, ...indices])].sort((a, b) => a - b)

const retyped = (event: WidgetEvent, query: string): string | undefined => {
  const pressed = chord(event)
  if (typed(event) !== '') return query + typed(event).replace(/\p{Cc}+/gu, ' ')
  if (query === '') return undefined
  return pressed === 'Backspace'
    ? query.slice(0, before(query, query.length))
    : /^(Escape|Ctrl\+[uw])$/.test(pressed)
      ? ''
      : undefined
}

const indexAt = ({ order, length }: Page, at: number): number => (at < length ? (order?.[at] ?? at) : -1)

const showing = (page: Page): ReadonlyArray<number> =>
  range(page.top, Math.min(page.length, page.top + page.height)).map((at) => indexAt(page, at))

/** Rows to choose among: the whole of a list or a table but its looks. */
export const chooser = <A, Message>(
  name: string,
  rows: Rows<A>,
  options: ChoiceOptions<A, Message>,
  presentation: Presentation<A>,
): Composite<State, Message, number> => {
  const { filter = '', placeholder = '', onSelect, onActivate, onCheck } = options
  const hasBoxes = options.checked !== undefined || onCheck !== undefined
  const identify = identifyBy(options.key)
  const pageOf = ({ top, sort, query: own }: State, size: Size): Page => {
    const query = filter === true ? own : filter
    const order = orderOf(name, rows, presentation, query, sort)
    const hasQuery = filter === true && query !== '' && size.rows > 1
    const above = Math.min(Math.max(0, size.rows - 1), Number(hasQuery) + Number(presentation.hasHeader))
    return { top, height: size.rows - above, length: (order ?? rows).length, order, query, hasQuery, above }
  }
  const indentOf = (cols: number): number => gutterOf(cols) + (hasBoxes ? BOX : 0)
  const select = (state: State, page: Page, selection: Selection, told: number): Reaction<State, Message> => {
    const selected = indexAt(page, selection.at)
    const identity = selected < 0 ? null : identify(rows.at(selected) as A)
    const isNews = selected >= 0 && (selected === state.selected ? identity !== state.identity : selected !== told)
    const { at, top } = selection
    const isSame = at === state.at && top === state.top && selected === state.selected && identity === state.identity
    return [
      isSame ? state : { ...state, at, top, selected, identity },
      isNews ? onSelect?.(rows.at(selected) as A, selected) : undefined,
    ]
  }
  const check = (state: State, indices: ReadonlyArray<number>): Reaction<State, Message> => {
    const checked = toggled(state.checked.indices, indices)
    return [{ ...state, checked: membersOf(rows, identify, checked) }, onCheck?.(checked)]
  }
  const activate = (state: State): Reaction<State, Message> | undefined =>
    onActivate && state.selected >= 0 ? [state, onActivate(rows.at(state.selected) as A, state.selected)] : undefined
  const linesOf = (state: State, page: Page, context: Context, cols: number): ReadonlyArray<Text> => {
    const { theme } = context
    const indices = showing(page)
    const lines = presentation.linesOf(indices, Math.max(0, cols - indentOf(cols)), state.sort)
    const first = Number(presentation.hasHeader)
    const boxed = (index: number, line: Text | string): Text | string =>
      !hasBoxes
        ? line
        : concat(
            setOf(state.checked.indices).has(index) ? styled(theme.success)('[x] ') : styled(theme.muted)('[ ] '),
            line,
          )
    const patterns = patternsOf(page.query)
    const found = (line: Text | string): Text | string =>
      patterns.reduce((text, pattern) => highlight(pattern, theme.match)(text), line)
    return [
      ...(page.hasQuery ? [concat(styled(theme.accent)('/ '), page.query)] : []),
      ...(page.above > Number(page.hasQuery)
        ? [concat(' '.repeat(indentOf(cols)), styled({ bold: true })(lines[0] ?? ''))]
        : []),
      ...indices.map((index, y) =>
        marked(context, cols, index === state.selected, boxed(index, found(lines[first + y] ?? ''))),
      ),
      ...(page.length === 0 ? [styled(theme.muted)(fit(cols, `  ${rows.length > 0 ? 'no match' : placeholder}`))] : []),
    ]
  }
  return {
    init: {
      at: 0,
      top: 0,
      selected: -1,
      identity: null,
      query: '',
      checked: { indices: [], identities: [] },
      sort: presentation.firstSort ?? null,
    },
    keys: [
      { chords: ['Up', 'Down'], help: 'move' },
      ...(hasBoxes ? [{ chords: ['Space'], help: 'tick' } as const] : []),
      ...(onActivate ? [{ chords: ['Enter'], help: 'choose' } as const] : []),
      ...(presentation.keys ?? []),
    ],
    adjust: (stored, { size }) => {
      const checked = options.checked
        ? { indices: options.checked, identities: [] }
        : follow(rows, identify, stored.checked)
      const state = checked === stored.checked ? stored : { ...stored, checked }
      const page = pageOf(state, size)
      const found = options.selected ?? relocate(rows, identify, state.identity, state.selected)
      const wanted = Math.floor(options.selected ?? (found < 0 ? state.selected : found)) || 0
      const place = indexAt(page, state.at) === wanted ? state.at : (page.order?.indexOf(wanted) ?? wanted)
      const at = clamp(0, page.length - 1, place)
      const hasMoved = options.checked === undefined && checked !== stored.checked
      return [
        ...select(state, page, { at, top: revealing(at, page) }, options.selected ?? -1),
        hasMoved ? onCheck?.(checked.indices) : undefined,
      ]
    },
    update: (event, state, { size, isFocused }) => {
      const page = pageOf(state, size)
      const pressed = chord(event)
      if (pressed === 'Enter') return activate(state)
      if (hasBoxes && pressed === 'Space') return state.selected < 0 ? [state] : check(state, [state.selected])
      if (hasBoxes && pressed === 'Ctrl+a') return check(state, page.order ?? range(0, rows.length))
      const query = filter === true ? retyped(event, state.query) : undefined
      if (query !== undefined) return [{ ...state, query }]
      const cols = size.cols - Number(hasScrollbar(page, size.cols))
      const isOnHeader = isClick(event) && event.y === page.above - 1 && page.above > Number(page.hasQuery)
      const own = event._tag !== 'Mouse' ? event : isOnHeader ? { ...event, x: event.x - indentOf(cols) } : undefined
      const sort = own && presentation.resort?.(own, state.sort, showing(page), cols - indentOf(cols))
      if (sort !== undefined) return [{ ...state, sort }]
      const selection = navigate(event, state.at, page, page.above)
      if (!selection) return undefined
      const [next, ...told] = select(state, page, selection, -1)
      if (!isClick(event)) return [next, ...told]
      const [last, ...more] = hasBoxes
        ? check(next, [next.selected])
        : ((isFocused && next.at === state.at ? activate(next) : undefined) ?? [next])
      return [last, ...told, ...more]
    },
    receive: (top, state, { size }) =>
      select(state, pageOf(state, size), scrolledTo(top, state.at, pageOf(state, size)), -1),
    caret: (state, { size }) =>
      pageOf(state, size).hasQuery ? { y: 0, x: Math.min(size.cols - 1, 2 + width(state.query)) } : undefined,
    view: (state, context) => {
      const page = pageOf(state, context.size)
      const natural = {
        rows: Number(page.hasQuery) + Number(presentation.hasHeader) + Math.max(1, page.length),
        cols: 30,
      }
      return scrollable(
        page,
        context.size.cols,
        draw(({ cols }) => addLines(linesOf(state, page, context, cols)), natural),
      )
    },
  }
}

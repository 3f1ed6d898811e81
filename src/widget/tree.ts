import { chord } from '../input/key.js'
import { concat, styled, type Text } from '../text/text.js'
import { draw } from '../ui/leaves.js'
import { clamp } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { composite, type Context, type Reaction } from '../ui/widget.js'
import { addLines } from '../window/text.js'
import { isClick, range, type Rows } from './rows.js'
import { revealing, type Scroll, scrollable } from './scroll.js'
import { marked, navigate, scrolledTo, type Selection } from './selection.js'

/** A node's place: its index among the roots, then among the children of that, and so on. */
export type Path = ReadonlyArray<number>

/** The options of `tree`. */
export interface TreeOptions<A, Selected, Activated = Selected> {
  readonly roots: Rows<A>
  /** `undefined` for a leaf. It is asked only of nodes that show or are open. */
  readonly children: (node: A) => Rows<A> | undefined
  readonly label: (node: A) => Text | string
  /** The nodes that are open at first. */
  readonly open?: ReadonlyArray<Path> | undefined
  /** When another node becomes the selected one. */
  readonly onSelect?: ((node: A, path: Path) => Selected) | undefined
  /** At Enter on a leaf, or at a click on the selected one. */
  readonly onActivate?: ((node: A, path: Path) => Activated) | undefined
}

/** The open nodes among some siblings, by index, each with those that are open inside it. */
interface Open {
  readonly [index: number]: Open
}

const withOpen = (open: Open, [index, ...rest]: Path, isOpen: boolean): Open => {
  if (index === undefined) return open
  const { [index]: inner = {}, ...others } = open
  return rest.length === 0 && !isOpen ? others : { ...others, [index]: withOpen(inner, rest, isOpen) }
}

/** Siblings, with the rows that they and their open descendants take. Closed nodes are never looked at. */
interface Level<A> {
  readonly nodes: Rows<A>
  readonly length: number
  readonly open: ReadonlyArray<readonly [index: number, Level<A>]>
}

const levelOf = <A>(nodes: Rows<A>, states: Open, children: TreeOptions<A, never>['children']): Level<A> => {
  const open = (Object.entries(states) as ReadonlyArray<readonly [string, Open]>).flatMap(([key, inner]) => {
    const below = Number(key) < nodes.length ? children(nodes.at(Number(key)) as A) : undefined
    return below ? [[Number(key), levelOf(below, inner, children)] as const] : []
  })
  return { nodes, open, length: open.reduce((sum, [, level]) => sum + level.length, nodes.length) }
}

interface Entry<A> {
  readonly node: A
  readonly path: Path
  readonly isOpen: boolean
}

const entryAt = <A>({ nodes, open }: Level<A>, row: number, above: Path = []): Entry<A> => {
  let index = row
  for (const [at, level] of open) {
    if (index <= at) break
    if (index <= at + level.length) return entryAt(level, index - at - 1, [...above, at])
    index -= level.length
  }
  return { node: nodes.at(index) as A, path: [...above, index], isOpen: open.some(([at]) => at === index) }
}

/** The row of a node, or of the nearest to it that shows. */
const rowOf = <A>({ nodes, open }: Level<A>, [wanted = 0, ...rest]: Path): number => {
  const index = clamp(0, nodes.length - 1, wanted)
  const inner = open.find(([at]) => at === index)?.[1]
  const row = open.reduce((sum, [at, level]) => sum + (at < index ? level.length : 0), index)
  return inner && inner.length > 0 && rest.length > 0 ? row + 1 + rowOf(inner, rest) : row
}

interface State {
  readonly top: number
  readonly path: Path
  readonly open: Open
}

/** Nodes that open and close: with Right and Left, Enter, Space or a click. */
export const tree = <A, const Selected = never, const Activated = Selected>(
  name: string,
  options: TreeOptions<A, Selected, Activated>,
): Ui<Selected | Activated> => {
  type Message = Selected | Activated
  const { roots, children, label, onSelect, onActivate } = options
  const look = (state: State, { size }: Context): readonly [Level<A>, Scroll, at: number] => {
    const level = levelOf(roots, state.open, children)
    return [level, { top: state.top, height: size.rows, length: level.length }, rowOf(level, state.path)]
  }
  const select = (state: State, level: Level<A>, { at, top }: Selection): Reaction<State, Message> => {
    if (level.length === 0) return [{ ...state, top, path: [] }]
    const { node, path } = entryAt(level, at)
    return [{ ...state, top, path }, path.join() === state.path.join() ? undefined : onSelect?.(node, path)]
  }
  const toggle = (state: State, { path, isOpen }: Entry<A>): State => ({
    ...state,
    open: withOpen(state.open, path, !isOpen),
  })
  return composite<State, Message, number>(name, {
    init: { top: 0, path: [], open: (options.open ?? []).reduce<Open>((open, path) => withOpen(open, path, true), {}) },
    keys: [
      { chords: ['Up', 'Down'], help: 'move' },
      { chords: ['Left', 'Right'], help: 'fold' },
    ],
    adjust: (state, context) => {
      const [level, scroll, at] = look(state, context)
      return select(state, level, { at, top: revealing(at, scroll) })
    },
    update: (event, state, context) => {
      const [level, scroll, at] = look(state, context)
      if (level.length === 0) return undefined
      const selection = navigate(event, at, scroll, 0)
      const entry = entryAt(level, selection?.at ?? at)
      const isBranch = children(entry.node) !== undefined
      const activated = (): Reaction<State, Message> | undefined =>
        onActivate && [state, onActivate(entry.node, entry.path)]
      if (selection) {
        const [next, ...told] = select(state, level, selection)
        if (isClick(event) && isBranch) return [toggle(next, entry), ...told]
        return (isClick(event) && context.isFocused && selection.at === at ? activated() : undefined) ?? [next, ...told]
      }
      const goTo = (row: number): Reaction<State, Message> => select(state, level, { top: state.top, at: row })
      switch (chord(event)) {
        case 'Enter':
        case 'Space':
          return isBranch ? [toggle(state, entry)] : activated()
        case 'Right':
        case 'l':
          return isBranch && !entry.isOpen ? [toggle(state, entry)] : goTo(rowOf(level, [...entry.path, 0]))
        case 'Left':
        case 'h':
          return entry.isOpen
            ? [toggle(state, entry)]
            : goTo(entry.path.length > 1 ? rowOf(level, entry.path.slice(0, -1)) : at)
        default:
          return undefined
      }
    },
    receive: (top, state, context) => {
      const [level, scroll, at] = look(state, context)
      return select(state, level, scrolledTo(top, at, scroll))
    },
    view: (state, context) => {
      const [level, scroll, at] = look(state, context)
      const line = (cols: number, row: number): Text => {
        const { node, path, isOpen } = entryAt(level, row)
        const fold = styled(context.theme.muted)(children(node) === undefined ? '  ' : isOpen ? '▾ ' : '▸ ')
        return marked(context, cols, row === at, concat('  '.repeat(path.length - 1), fold, label(node)))
      }
      const rows = range(scroll.top, Math.min(scroll.length, scroll.top + scroll.height))
      const drawing = draw(({ cols }) => addLines(rows.map((row) => line(cols, row))), { rows: level.length, cols: 30 })
      return scrollable(scroll, context.size.cols, drawing)
    },
  })
}

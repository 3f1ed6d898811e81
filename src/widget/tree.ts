import { chord } from '../input/key.js'
import { concat, styled, type Text } from '../text/text.js'
import { draw } from '../ui/leaves.js'
import type { Ui } from '../ui/node.js'
import { composite, type Context, type Reaction } from '../ui/widget.js'
import { addLines } from '../window/text.js'
import {
  type Entry,
  entryAt,
  followOpen,
  followPath,
  type Level,
  levelOf,
  type Open,
  type Path,
  rowOf,
  withOpen,
} from './branches.js'
import { identifyBy, type Identity } from './identity.js'
import { isClick, range, type Rows } from './rows.js'
import { revealing, type Scroll, scrollable } from './scroll.js'
import { marked, navigate, scrolledTo, type Selection } from './selection.js'

/** The options of `tree`. */
export interface TreeOptions<A, Selected, Activated = Selected> {
  readonly roots: Rows<A>
  /** `undefined` for a leaf. It is asked only of nodes that show or are open. */
  readonly children: (node: A) => Rows<A> | undefined
  readonly label: (node: A) => Text | string
  /** Tells a node from its siblings, so that it stays open and selected when it moves. A string or a number is its own. */
  readonly key?: ((node: A) => string | number) | undefined
  /** The selected node, if your model holds it. The nodes above it open. */
  readonly selected?: Path | undefined
  /** The nodes that are open at first. */
  readonly open?: ReadonlyArray<Path> | undefined
  /** When another node becomes the selected one. */
  readonly onSelect?: ((node: A, path: Path) => Selected) | undefined
  /** At Enter on a leaf, or at a click on the selected one. */
  readonly onActivate?: ((node: A, path: Path) => Activated) | undefined
}

interface State {
  readonly top: number
  readonly path: Path
  /** Of the selected node and those above it. */
  readonly identities: ReadonlyArray<Identity>
  readonly open: Open
}

/** Nodes that open and close: with Right and Left, Enter, Space or a click. */
export const tree = <A, const Selected = never, const Activated = Selected>(
  name: string,
  options: TreeOptions<A, Selected, Activated>,
): Ui<Selected | Activated> => {
  type Message = Selected | Activated
  const { roots, children, label, selected, onSelect, onActivate } = options
  const nodes = { children, identify: identifyBy(options.key) }
  const look = (state: State, { size }: Context): readonly [Level<A>, Scroll, at: number] => {
    const level = levelOf(roots, nodes, state.open)
    return [level, { top: state.top, height: size.rows, length: level.length }, rowOf(level, state.path)]
  }
  const select = (state: State, level: Level<A>, { at, top }: Selection): Reaction<State, Message> => {
    if (level.length === 0) return [{ ...state, top, path: [], identities: [] }]
    const { node, path, ancestors } = entryAt(level, at)
    const identities = [...ancestors, node].map((each) => nodes.identify(each))
    const isSame = JSON.stringify([path, identities]) === JSON.stringify([state.path, state.identities])
    return [{ ...state, top, path, identities }, isSame ? undefined : onSelect?.(node, path)]
  }
  const toggle = (state: State, { path, isOpen }: Entry<A>): State => ({
    ...state,
    open: withOpen(state.open, path, !isOpen),
  })
  return composite<State, Message, number>(name, {
    init: {
      top: 0,
      path: [],
      identities: [],
      open: (options.open ?? []).reduce<Open>((open, path) => withOpen(open, path, true), {}),
    },
    keys: [
      { chords: ['Up', 'Down'], help: 'move' },
      { chords: ['Left', 'Right'], help: 'fold' },
    ],
    adjust: (state, context) => {
      const path = selected ?? followPath(roots, nodes, state.path, state.identities)
      const open = followOpen(
        roots,
        nodes,
        withOpen(followOpen(roots, nodes, state.open), selected?.slice(0, -1) ?? [], true),
      )
      const [level, scroll, at] = look({ ...state, path, open }, context)
      return select({ ...state, open }, level, { at, top: revealing(at, scroll) })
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

import type { Position, Rect } from '../geometry/rect.js'
import { chord } from '../input/key.js'
import { oneLine, slice } from '../text/fit.js'
import { highlight } from '../text/highlight.js'
import { styled, type Text, width } from '../text/text.js'
import { height } from '../ui/box.js'
import { type Hint, key } from '../ui/keymap.js'
import { keys, map } from '../ui/interaction.js'
import { draw, text } from '../ui/leaves.js'
import { cells, clamp } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { column, row } from '../ui/stack.js'
import { composite, type Context, focus, type Reaction, type WidgetEvent } from '../ui/widget.js'
import { overwrite } from '../window/copy.js'
import { addLines } from '../window/text.js'
import { Window } from '../window/window.js'
import { input } from './input.js'
import { find, linesOfPad } from './lines.js'
import { patternOf, range, type Rows } from './rows.js'
import { hasScrollbar, lastTop, type Scroll, scrollable, stepOf, wheelOf } from './scroll.js'

/** The options of `viewport`. */
export interface ViewportOptions<Scrolled = never, Clicked = Scrolled> {
  /** Lines, or a pad. */
  readonly lines: Rows<Text | string> | Window
  /** Starts at the end, and stays there as lines are added, unless the user has scrolled away from it. */
  readonly follow?: boolean | undefined
  /** What the lines are of, such as a file's name. When it changes, the viewport starts afresh. */
  readonly id?: string | number | undefined
  /** The line and column at the upper left, if your model holds them. Otherwise the widget does. */
  readonly offset?: Position | undefined
  readonly onScroll?: ((offset: Position) => Scrolled) | undefined
  /** Whenever this changes, it scrolls just enough to show these lines and columns. */
  readonly reveal?: Rect | undefined
  /** At a click or a drag, with the line and column. */
  readonly onClick?: ((place: Position) => Clicked) | undefined
  /** With false, it takes no keys and no focus. */
  readonly keys?: boolean | undefined
  /** With false, it never has a scrollbar. */
  readonly scrollbar?: boolean | undefined
}

interface State {
  readonly id: string | number | null
  readonly top: number
  readonly left: number
  readonly isAtEnd: boolean
  readonly isAsking: boolean
  readonly query: string
  /** The line of the last match, or -1 after a search that found none. */
  readonly found: number | null
  /** The last `reveal`. */
  readonly revealed: string
}

type Inner = { readonly top: number } | { readonly query: string }

const hints: ReadonlyArray<Hint> = [
  { chords: ['Up', 'Down'], help: 'scroll' },
  { chords: ['/'], help: 'search' },
  { chords: ['n', 'N', 'PageUp', 'PageDown', 'Left', 'Right'], help: '' },
]

const SIDEWAYS = 8

const sidewaysOf = (event: WidgetEvent): number => {
  const name = event._tag === 'Mouse' ? `${event.shift ? 'Shift+' : ''}${event.button}` : `key ${chord(event)}`
  return /^(key (Right|l)|WheelRight|Shift\+WheelDown)$/.test(name)
    ? SIDEWAYS
    : /^(key (Left|h)|WheelLeft|Shift\+WheelUp)$/.test(name)
      ? -SIDEWAYS
      : 0
}

const footerOf = ({ isAsking, query }: State, { size, theme }: Context): Ui<Inner> => {
  if (!isAsking) return text(styled(theme.error)(`not found: ${query}`), { wrap: false })
  const field = input<Inner>('search', { underline: false, onSubmit: (typed) => ({ query: typed }) })
  return keys([key('Escape', 'cancel', { query: '' })])(row([size.cols > 1 && '/', field]))
}

/** Lines to scroll through in both directions. `/` searches, and `n` and `N` go to the next match and the one before. */
export const viewport = <const Scrolled = never, const Clicked = Scrolled>(
  name: string,
  options: ViewportOptions<Scrolled, Clicked>,
): Ui<Scrolled | Clicked> => {
  const {
    lines: source,
    follow = false,
    id,
    offset,
    reveal,
    onScroll,
    onClick,
    keys: hasKeys = true,
    scrollbar = true,
  } = options
  const lines = source instanceof Window ? linesOfPad(source) : source
  const lineAt = (index: number): Text => oneLine(lines.at(index) ?? '')
  const init: State = {
    id: id ?? null,
    top: 0,
    left: 0,
    isAtEnd: follow,
    isAsking: false,
    query: '',
    found: null,
    revealed: '',
  }
  const hasFooter = ({ isAsking, found }: State): boolean => isAsking || found === -1
  const scrollOf = (state: State, { size }: Context): Scroll => ({
    top: state.top,
    height: Math.max(0, size.rows - Number(hasFooter(state))),
    length: lines.length,
  })
  const showing = ({ top, height: rows, length }: Scroll): ReadonlyArray<Text> =>
    range(top, Math.min(length, top + rows)).map(lineAt)
  const goTo = (state: State, context: Context, top: number): State => ({
    ...state,
    top,
    isAtEnd: top >= lastTop(scrollOf(state, context)),
    found: null,
  })
  const roomOf = (state: State, context: Context): number =>
    context.size.cols - Number(scrollbar && hasScrollbar(scrollOf(state, context), context.size.cols))
  const showingRect = (state: State, context: Context, { y, x, rows, cols }: Rect): State => ({
    ...state,
    top: Math.min(y, Math.max(state.top, y + rows - scrollOf(state, context).height)),
    left: Math.min(x, Math.max(state.left, x + cols - roomOf(state, context))),
    isAtEnd: false,
  })
  const search = (state: State, context: Context, from: number, step: 1 | -1): State => {
    const match = find(lines, state.query, from, step)
    return match
      ? { ...showingRect({ ...state, left: 0 }, context, match), top: match.y, found: match.y }
      : { ...state, found: -1 }
  }
  const bounded = (state: State, context: Context): State => {
    const last = lastTop(scrollOf(state, context))
    const left = clamp(0, source instanceof Window ? source.mode.cols - roomOf(state, context) : Infinity, state.left)
    const top = follow && state.isAtEnd ? last : clamp(0, last, state.top)
    return top === state.top && left === state.left ? state : { ...state, top, left }
  }
  /** The next state, and the news if it has scrolled. */
  const told = (before: State, wanted: State, context: Context): Reaction<State, Scrolled> => {
    const state = bounded(wanted, context)
    const { top: y, left: x } = state
    return [state, y === before.top && x === before.left ? undefined : onScroll?.({ y, x })]
  }
  const respond = (event: WidgetEvent, state: State, context: Context): State | undefined => {
    const scroll = scrollOf(state, context)
    const pressed = chord(event)
    const { query, found, top, left } = state
    if (sidewaysOf(event) !== 0) {
      const most = Math.max(left, ...showing(scroll).map((line) => width(line) - roomOf(state, context)))
      return { ...state, left: clamp(0, most, left + sidewaysOf(event)) }
    }
    if (query !== '' && pressed === 'Escape') return { ...state, query: '', found: null }
    if (query !== '' && (pressed === 'n' || pressed === 'N')) {
      const step = pressed === 'n' ? 1 : -1
      return search(state, context, found === null || found < 0 ? top - Number(step < 0) : found + step, step)
    }
    const down = pressed === 'Space' ? scroll.height : (stepOf(event, scroll) ?? wheelOf(event))
    return down === 0 ? undefined : goTo(state, context, top + down)
  }
  return composite<State, Scrolled | Clicked, Inner>(name, {
    init,
    focusable: hasKeys,
    keys: hasKeys ? hints : [],
    adjust: (stored, context) => {
      const own = stored.id === init.id ? stored : init
      const state = offset ? { ...own, top: cells(offset.y), left: cells(offset.x) } : own
      const revealed = reveal ? [reveal.y, reveal.x, reveal.rows, reveal.cols].join() : ''
      const wanted = reveal && revealed !== state.revealed ? showingRect(state, context, reveal) : state
      return told(state, revealed === wanted.revealed ? wanted : { ...wanted, revealed }, context)
    },
    update: (event, state, context) => {
      if (event._tag === 'Mouse' && event.button === 'Left' && event.action !== 'release')
        return onClick && [state, onClick({ y: state.top + event.y, x: state.left + event.x })]
      if (!hasKeys && event._tag !== 'Mouse') return undefined
      if (chord(event) === '/') return [{ ...state, isAsking: true }, focus('search')]
      const next = respond(event, state, context)
      return next && told(state, next, context)
    },
    receive: (message, state, context) => {
      if ('top' in message) return told(state, goTo(state, context, message.top), context)
      const asked = { ...state, query: message.query, isAsking: false, found: null }
      return told(state, message.query === '' ? asked : search(asked, context, state.top, 1), context)
    },
    view: (state, context) => {
      const { theme, size } = context
      const scroll = scrollOf(state, context)
      const shown = (cols: number, line: Text): Text => {
        const found = state.query === '' ? line : highlight(patternOf(state.query), theme.match)(line)
        return slice(state.left, state.left + cols)(found)
      }
      const body = draw(
        ({ cols }) =>
          source instanceof Window && state.query === ''
            ? overwrite(source, { y: -state.top, x: -state.left })
            : addLines(showing(scroll).map((line) => shown(cols, line))),
        {
          rows: lines.length,
          cols: 40,
        },
      )
      const scrolling = map((top: number) => ({ top }))(
        height({ weight: 1, min: hasFooter(state) ? 0 : 1 })(scrollbar ? scrollable(scroll, size.cols, body) : body),
      )
      return hasFooter(state) ? column([scrolling, height(1)(footerOf(state, context))]) : scrolling
    },
  })
}

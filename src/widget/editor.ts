import { chord } from '../input/key.js'
import { styled } from '../text/text.js'
import { draw } from '../ui/leaves.js'
import type { Ui } from '../ui/node.js'
import { widget, type WidgetEvent } from '../ui/widget.js'
import { addLines } from '../window/text.js'
import { commonStart, type Draft, draftOf, edit, insert, moved, withText } from './editing.js'
import { after, before, columnsBetween, lineEnd, lineStart, offsetAt, shownFrom } from './graphemes.js'
import type { EditOptions } from './input.js'
import { isClick, range } from './rows.js'
import { wheelOf } from './scroll.js'

/** The offsets that one row of the screen shows. */
interface Span {
  readonly from: number
  readonly to: number
  readonly endsLine: boolean
}

/** A line as rows, broken after a space where there is one. The last column is left for the caret. */
const wrapLine = (text: string, start: number, cols: number): ReadonlyArray<Span> => {
  const end = lineEnd(text, start)
  const spans: Array<Span> = []
  let [from, used, word, usedByWord] = [start, 0, start, 0]
  for (const { at, text: shown, width } of shownFrom(text, start, end)) {
    while (at > from && used + width > cols - 1) {
      const to = word > from ? word : at
      spans.push({ from, to, endsLine: false })
      ;[from, used] = [to, to === at ? 0 : usedByWord]
    }
    used += width
    ;[word, usedByWord] = shown === ' ' ? [at + 1, 0] : [word, usedByWord + width]
  }
  return [...spans, { from, to: end, endsLine: true }]
}

/** The wrapped lines of the last text, by their offsets. One key asks for them several times. */
let wrapped = { text: '', cols: 0, lines: new Map<number, ReadonlyArray<Span>>() }

/** Finds rows by offset, and wraps only the lines that it is asked about. */
const rowsOf = (text: string, cols: number): ((at: number, down?: number) => Span) => {
  if (wrapped.cols !== cols || wrapped.text !== text) wrapped = { text, cols, lines: new Map() }
  const { lines } = wrapped
  const spanAt = (at: number): Span => {
    const start = lineStart(text, at)
    const spans = lines.get(start) ?? wrapLine(text, start, cols)
    lines.set(start, spans)
    return spans.findLast(({ from }) => from <= at) as Span
  }
  const next = (span: Span): Span =>
    span.to === text.length ? span : spanAt(span.endsLine ? after(text, span.to) : span.to)
  const previous = (span: Span): Span => spanAt(Math.max(0, span.from - 1))
  return (at, down = 0) => range(0, Math.abs(down)).reduce(down > 0 ? next : previous, spanAt(at))
}

interface State extends Draft {
  /** The offset of the first row that shows. */
  readonly top: number
  /** The column that going up and down aims for. */
  readonly goal: number | null
}

/** The rows that show. */
const visible = ({ text, top }: State, rows: number, cols: number): ReadonlyArray<Span> => {
  const rowAt = rowsOf(text, cols)
  const spans = [rowAt(top)]
  for (let last = rowAt(top); spans.length < rows && last.to < text.length;) spans.push((last = rowAt(last.from, 1)))
  return spans
}

const caretIn = (text: string, { from, to, endsLine }: Span, column: number): number =>
  offsetAt(text, from, endsLine ? to : before(text, to), column)

const rowsDown = (event: WidgetEvent, page: number): number =>
  ({ Down: 1, 'Ctrl+n': 1, Up: -1, 'Ctrl+p': -1, PageDown: page, PageUp: -page })[chord(event)] ?? wheelOf(event)

/** Text of many lines, wrapped between words, with the keys of `input`. Enter breaks the line. */
export const editor = <const Message = never>(name: string, options: EditOptions<Message> = {}): Ui<Message> => {
  const { value, initial = '', placeholder = '', onChange } = options
  return widget<State, Message>(name, {
    init: { ...draftOf(value ?? initial), caret: 0, top: 0, goal: null },
    keys: [{ chords: ['Ctrl+_'], help: 'undo' }],
    adjust: (stored, { size }) => {
      const state = withText(stored, value ?? stored.text, (text) =>
        Math.min(stored.caret, commonStart(text, stored.text)),
      )
      const { text, caret } = state
      const rowAt = rowsOf(text, size.cols)
      const up = 1 - Math.max(1, size.rows)
      const top = Math.min(rowAt(Math.min(state.top, caret)).from, rowAt(text.length, up).from)
      return [{ ...state, top: Math.max(top, rowAt(caret, up).from) }]
    },
    update: (event, state, { size }) => {
      const { text, caret } = state
      const rowAt = rowsOf(text, size.cols)
      if (isClick(event)) return [{ ...moved(state, caretIn(text, rowAt(state.top, event.y), event.x)), goal: null }]
      const down = rowsDown(event, Math.max(1, size.rows))
      if (down !== 0) {
        const goal = state.goal ?? columnsBetween(text, rowAt(caret).from, caret)
        return [{ ...moved(state, caretIn(text, rowAt(caret, down), goal)), goal }]
      }
      const next = chord(event) === 'Enter' ? insert(state, '\n') : edit(event, state, true)
      return next && [{ ...next, goal: null }, next.text === text ? undefined : onChange?.(next.text)]
    },
    caret: (state, { size }) => {
      const spans = visible(state, size.rows, size.cols)
      const y = spans.findLastIndex(({ from }) => from <= state.caret)
      return { y, x: Math.min(size.cols - 1, columnsBetween(state.text, spans[y]?.from ?? 0, state.caret)) }
    },
    view: (state, { theme }) =>
      draw(
        ({ rows, cols }) => {
          const lineOf = ({ from, to }: Span): string =>
            Array.from(shownFrom(state.text, from, to), ({ text }) => text).join('')
          return addLines(
            state.text === '' ? [styled(theme.muted)(placeholder)] : visible(state, rows, cols).map(lineOf),
          )
        },
        { rows: 5, cols: 40 },
      ),
  })
}

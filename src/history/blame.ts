import * as O from 'fp-ts/lib/Option.js'
import { isBetween } from '../cell/fault.js'
import { inert } from '../cell/visible.js'
import { trace } from '../curses/run.js'
import { Screen } from '../curses/screen.js'
import { empty, Frame, resolved } from '../frame/frame.js'
import * as Pairs from '../frame/pairs.js'
import * as Grid from '../grid/grid.js'
import { equals } from '../grid/compare.js'
import * as Row from '../grid/row.js'
import { type Ground, plainGround } from '../grid/stroke.js'
import * as Vector from '../grid/vector.js'
import { differingSpans, SCROLL_PRICE } from '../patch/patch.js'
import { type Plan, plan } from '../patch/plan.js'

/** Who wrote a cell. */
export interface Blame {
  /** The number of the frame that was being drawn. A pad may show the cell much later. */
  readonly frame: number
  /** The call with its arguments, or the message. It holds no control characters. */
  readonly label: string
}

/**
 * The call or message that last wrote a cell, wherever scrolls, subwindows and viewports have since taken it. The frame
 * must come from a screen under `Curses.trace`, from a history that was given labels, or from a recording.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as O from 'fp-ts/lib/Option.js'
 * import * as C from 'screen-algebra/Curses'
 * import * as History from 'screen-algebra/History'
 *
 * const program = C.sequence(C.scrollok(C.stdscr, true), C.mvaddstr(1, 0, 'hi'), C.scrl(1), C.refresh())
 * const frame = pipe(C.initscr(2, 4), E.map(C.trace), E.map(C.run(program)), E.map(({ screen }) => C.lastFrame(screen)))
 *
 * assert.deepEqual(E.map(History.blame(0, 1))(frame), E.right(O.some({ frame: 0, label: 'mvaddstr(1, 0, "hi")' })))
 * ```
 */
export const blame =
  (y: number, x: number) =>
  (frame: Frame): O.Option<Blame> => {
    const { grid } = frame
    const isInside = isBetween(0, grid.rows.length - 1, y) && isBetween(0, grid.cols - 1, x)
    const mark = isInside ? Row.markAt(Grid.rowAt(grid, y), x) : undefined
    return mark ? O.some({ frame: mark.frame, label: inert(mark.label) }) : O.none
  }

/** As `trace`, and the screen's next frame has this number. */
export const traceFrom =
  (number: number) =>
  (screen: Screen): Screen => {
    const { panes, virtual, settings, frame } = screen
    return trace(new Screen(panes, virtual, settings, frame, number))
  }

/** How columns `left` to `right` of one grid become those of another. */
const planWithin = (before: Grid.Grid, after: Grid.Grid, left: number, right: number): Plan => {
  const band = (grid: Grid.Grid): Frame => {
    const rows = Grid.cut(grid, { top: 0, left, bottom: grid.rows.length, right }, plainGround)
    const cut = Grid.withRows(grid, Vector.write(grid.rows, 0, rows))
    return new Frame(cut, empty.cursor, Pairs.none, empty.signals)
  }
  return plan(band(before), band(after), SCROLL_PRICE)
}

/** `before` with the scrolls that lead to `after`: of whole rows, or else of the columns that changed, as in a pane. */
const scrolled = (before: Grid.Grid, after: Grid.Grid, ground: Ground): Grid.Grid => {
  const follow = (left: number, right: number, { scrolls } = planWithin(before, after, left, right)): Grid.Grid =>
    scrolls.reduce((grid, { top, bottom, by }) => Grid.scroll(grid, { top, left, bottom, right }, by, ground), before)
  const whole = planWithin(before, after, 0, after.cols)
  if (whole.scrolls.length > 0 || whole.changes.length < 3) return follow(0, after.cols, whole)
  const spans = whole.changes.flatMap((change) => differingSpans(change.before, change.after))
  return follow(
    spans.reduce((least, [from]) => Math.min(least, from), after.cols),
    spans.reduce((most, [, to]) => Math.max(most, to), 0),
  )
}

const marked = (before: Row.Row, after: Row.Row, mark: Row.Mark): Row.Row => {
  const spans = equals(before, after) ? [] : differingSpans(before, after)
  if (spans.length === 0) return before
  const marks = before.marks.slice()
  for (const [from, to] of spans) {
    while (marks.length < to) marks.push(undefined)
    marks.fill(mark, from, to)
  }
  return Row.make(after.glyphs, after.pens, marks)
}

/**
 * A frame that was drawn from scratch, with `mark` on the cells that changed and their old marks on the others. Rows that
 * did not change become the previous frame's own, so that keeping both costs only their difference.
 */
export const attribute = (previous: Frame, frame: Frame, mark: Row.Mark): Frame => {
  const after = resolved(frame)
  const { length } = after.rows
  const fitted = Grid.resize(resolved(previous), length, after.cols, plainGround)
  const before = scrolled(fitted, after, { ...plainGround, mark })
  const rows = Vector.update(before.rows, 0, length, (row, y) => marked(row, Grid.rowAt(after, y), mark))
  return new Frame(Grid.withRows(before, rows), frame.cursor, Pairs.none, frame.signals)
}

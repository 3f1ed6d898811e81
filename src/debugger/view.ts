import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Cell from '../cell/cell.js'
import * as Style from '../cell/style.js'
import { inert } from '../cell/visible.js'
import * as Frame from '../frame/frame.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'
import { blame } from '../history/blame.js'
import { withLiveLinks } from '../export/links.js'
import { size } from '../history/history.js'
import { differingSpans } from '../patch/patch.js'
import { truncate } from '../text/fit.js'
import { concat, styled, type Text, width } from '../text/text.js'
import { hline, vline } from '../window/border.js'
import { crop, within } from '../window/compose.js'
import { overwrite } from '../window/copy.js'
import { move } from '../window/cursor.js'
import { fromSize, type Position, type Rect } from '../geometry/rect.js'
import { bkgd, chgat } from '../window/rendition.js'
import { addLines } from '../window/text.js'
import { all, ignore, sequence, type Transition } from '../window/transition.js'
import { help } from './help.js'
import { frameOf, layoutOf, type Model, timelineOf } from './model.js'
import { matcher } from './search.js'

// Each shows where there are no colours, too.
const CHANGED: Style.Style = { fg: 'yellow', reverse: true }
const FOUND: Style.Style = { fg: 'cyan', reverse: true, underline: true }
const POINTED: Style.Style = { fg: 'magenta', reverse: true, bold: true }

const [bold, dim] = [styled({ bold: true }), styled({ dim: true })]

const changesOf = ({ previous, moment }: Model): ReadonlyArray<Rect> => {
  const before = previous ? Grid.toRows(Frame.resolved(previous.frame)) : []
  return (moment ? Grid.toRows(Frame.resolved(moment.frame)) : []).flatMap((row, y) =>
    differingSpans(before[y] ?? Row.blank, row).map(([x, end]) => ({ y, x, rows: 1, cols: end - x })),
  )
}

/** The part of the frame that fits, with a line where it ends. */
const picture = (model: Model, viewport: Rect): Transition => {
  const { corner, pointer, highlights, query } = model
  const frame = frameOf(model)
  const rows = Math.min(Frame.size(frame).rows - corner.y, viewport.rows)
  const cols = Math.min(Frame.size(frame).cols - corner.x, viewport.cols)
  const part = crop({ ...corner, rows, cols })(Frame.toWindow(withLiveLinks(frame)))
  const paint =
    (style: Style.Style) =>
    ({ y, x, cols: length }: Rect): Transition => {
      const [from, to] = [Math.max(0, x - corner.x), Math.min(cols, x + length - corner.x)]
      return ignore(sequence(move(y - corner.y, from), chgat(Math.max(0, to - from), style)))
    }
  const edge = Cell.make('.', { dim: true })
  return all([
    ...(E.isRight(part) ? [ignore(overwrite(part.right))] : []),
    ignore(sequence(move(0, cols), vline(rows, edge))),
    ignore(sequence(move(rows, 0), hline(cols + 1, edge))),
    ...(highlights ? changesOf(model).map(paint(CHANGED)) : []),
    ...matcher(query)(frame).map(paint(FOUND)),
    ...(pointer ? [paint(POINTED)({ ...pointer, rows: 1, cols: 1 })] : []),
  ])
}

const status = (model: Model, room: number): Text => {
  const { history, moment, corner, isPlaying } = model
  const { present, last } = history.range
  if (!moment) return concat(size(history) === 0 ? ' No frames' : ` Frame ${present} can no longer be read`)
  const { rows, cols } = Frame.size(moment.frame)
  const [viewport] = layoutOf(model)
  const isCut = rows > viewport.rows || cols > viewport.cols
  const facts = [
    `${(moment.time / 1000).toFixed(3)}s`,
    `${rows}x${cols}${isCut ? ` from (${corner.y}, ${corner.x})` : ''}`,
    ...(isPlaying ? ['playing'] : []),
    inert(moment.label ?? ''),
  ]
  return truncate(room)(concat(bold(` frame ${present}/${last}  `), facts.join('  ')))
}

const timeline = ({ history }: Model, cols: number): string => {
  const done = Math.round(((history.range.present - history.range.first) / Math.max(1, size(history) - 1)) * (cols - 1))
  return cols === 0 ? '' : `${'='.repeat(Math.max(0, done))}|`.padEnd(cols, '-')
}

const inspection = (frame: Frame.Frame, { y, x }: Position): ReadonlyArray<Text> => {
  const cellAt = (column: number): Cell.Cell | undefined => O.toUndefined(Frame.cellAt(y, column)(frame))
  const { text, style } = (cellAt(x)?.text === '' ? cellAt(x - 1) : cellAt(x)) ?? Cell.make('')
  const codes = Array.from(
    text,
    (code) => `U+${(code.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`,
  )
  const blamed = O.toUndefined(blame(y, x)(frame))
  return [
    concat(bold(` (${y}, ${x})  `), inert(`"${text}"  ${codes.join(' ')}  ${Style.Show.show(style)}`)),
    blamed ? concat(bold(` frame ${blamed.frame}: `), blamed.label) : dim(' nothing has written this cell'),
  ]
}

const footer = ({ prompt, notice, search, history }: Model): Text => {
  if (prompt) return concat(bold(prompt.kind === 'search' ? ' Search: ' : ' Go to frame: '), prompt.text)
  if (search) return concat(` Searching: ${Math.floor(100 * (1 - search.left / size(history)))}%`, dim('  Esc stops'))
  if (notice !== '') return bold(` ${inert(notice)}`)
  return dim(' Left/Right step  Space play  / search  c changes  hjkl point  ? help  q quit')
}

/** Where the terminal's cursor goes: after the prompt, or where the frame has it, if that is in sight. */
export const cursorOf = (model: Model): Position | undefined => {
  const [viewport, , , bottom] = layoutOf(model)
  if (model.prompt) return { y: bottom.y, x: Math.min(bottom.cols - 1, width(footer(model))) }
  const cursor = Frame.cursor(frameOf(model))
  const [y, x] = [cursor.y - model.corner.y, cursor.x - model.corner.x]
  const isInSight = y >= 0 && y < viewport.rows && x >= 0 && x < viewport.cols
  return isInSight && cursor.visibility !== 'hidden' && !model.showsHelp ? { y, x } : undefined
}

export const view = (model: Model): Transition => {
  const [viewport, bar, inspector, bottom] = layoutOf(model)
  const line = timelineOf(model)
  const cursor = cursorOf(model)
  return sequence(
    within(viewport)(picture(model, viewport)),
    within(bar)(sequence(bkgd(Cell.make(' ', { reverse: true })), addLines([status(model, line.x - 1)]))),
    within(line)(addLines([styled({ reverse: true })(timeline(model, line.cols))])),
    within(inspector)(addLines(model.pointer ? inspection(frameOf(model), model.pointer) : [])),
    within(bottom)(addLines([footer(model)])),
    ...(model.showsHelp ? [help(fromSize(model.terminal))] : []),
    ...(cursor ? [ignore(move(cursor.y, cursor.x))] : []),
  )
}

import * as E from 'fp-ts/lib/Either.js'
import type { Fault } from '../cell/fault.js'
import { curs_set, doupdate, is_wintouched, refresh } from '../curses/names.js'
import { flatMap, type Program, sequence } from '../curses/program.js'
import { run, trace } from '../curses/run.js'
import { lastFrame, stdscr, withSettings } from '../curses/screen.js'
import * as Frame from '../frame/frame.js'
import type { Mark } from '../grid/row.js'
import { move } from '../window/cursor.js'
import { clrtoeol } from '../window/erase.js'
import type { Size } from '../geometry/rect.js'
import { withMark } from '../window/locate.js'
import { attrset } from '../window/rendition.js'
import { addLines } from '../window/text.js'
import { lenient, type Transition, windowOf } from '../window/transition.js'
import type { View } from './app.js'
import { blankScreen, blankWindow } from './size.js'

/** What a view drew, and why it stopped early if it did. */
export interface Drawing {
  readonly frame: Frame.Frame
  readonly fault: Fault | undefined
}

/** A fault that no terminal is large enough to cure. */
export const isMistake = ({ _tag }: Fault): boolean => _tag === 'InvalidArgument' || _tag === 'WrongWindow'

const faultOf = (result: E.Either<Fault, unknown>): Fault | undefined =>
  E.isLeft(result) ? { _tag: result.left._tag, message: result.left.message } : undefined

const drawTransition = (view: Transition, size: Size, showsCursor: boolean, mark: Mark | undefined): Drawing => {
  const result = view(withMark(blankWindow(size), mark))
  const frame = Frame.resize(size)(Frame.fromWindow(windowOf(result)))
  return { frame: Frame.withVisibility(showsCursor ? 'normal' : 'hidden')(frame), fault: faultOf(result) }
}

const showAll: Program<void> = flatMap((isTouched) => (isTouched ? refresh() : doupdate()))(is_wintouched(stdscr))

const drawProgram = (view: Program<unknown>, size: Size, showsCursor: boolean, mark: Mark | undefined): Drawing => {
  // Refreshing first leaves stdscr untouched, so that `showAll` covers other windows only where the view drew on it.
  const start = run(sequence(curs_set(showsCursor ? 1 : 0), refresh()))(blankScreen(size)).screen
  const { result, screen } = run(view)(mark ? withSettings(trace(start), { mark }) : start)
  return { frame: Frame.resize(size)(lastFrame(run(showAll)(screen).screen)), fault: faultOf(result) }
}

const withComplaint = ({ message }: Fault, frame: Frame.Frame): Frame.Frame => {
  const complain = lenient(
    move(Frame.size(frame).rows - 1, 0),
    clrtoeol,
    attrset({ fg: 'red', reverse: true }),
    addLines([`view: ${message}`]),
  )
  return Frame.withVisibility('hidden')(Frame.fromWindow(complain(Frame.toWindow(frame))))
}

/** A view that runs out of room shows what it drew. One with a mistake says so on its last row as well. With a mark, cells get their origins. */
export const draw = (view: View, size: Size, showsCursor: boolean, mark?: Mark): Drawing => {
  const { frame, fault } =
    typeof view === 'function'
      ? drawTransition(view, size, showsCursor, mark)
      : drawProgram(view, size, showsCursor, mark)
  return { frame: fault && isMistake(fault) ? withComplaint(fault, frame) : frame, fault }
}

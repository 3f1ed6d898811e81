import * as E from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Err, Program } from '../curses/program.js'
import { type Ending, frames } from '../curses/run.js'
import { lastFrame, type Screen } from '../curses/screen.js'
import * as Frame from '../frame/frame.js'
import { traceFrom } from '../history/blame.js'
import { truncate } from '../text/fit.js'
import { bracket, type Options } from './bracket.js'
import { crashed, type Failure, interrupted } from '../app/failure.js'
import { signalOf } from '../app/modes.js'
import type { Port } from './port.js'
import type { Session } from './session.js'
import { blankScreen } from '../app/size.js'

/** The options of a run of curses calls. */
export interface ProgramOptions extends Options {
  /** The screen to start on: unless given, a blank one of the terminal's size. What the terminal cannot hold is cut. */
  readonly screen?: Screen | undefined
  /** Draws below the prompt, and leaves the last frame there. */
  readonly inline?: boolean | undefined
}

/** Milliseconds of drawing after which signals and resizes get a turn. */
const SLICE = 10

export const firstScreen = ({ size }: Session, { screen = blankScreen(size), observer }: ProgramOptions): Screen =>
  observer?.traces ? traceFrom(0)(screen) : screen

/** Blank rows at the bottom are dropped, and a frame too tall for the terminal goes into its scrollback. */
const leaveBehind = (session: Session, frame: Frame.Frame): void => {
  const { cols } = session.size
  const cells = Frame.toCells(Frame.resize({ rows: Frame.size(frame).rows, cols })(frame))
  const rows =
    cells.findLastIndex((row) => row.some(({ text, style }) => text !== ' ' || Object.keys(style).length > 0)) + 1
  const fits = rows > 0 && rows <= session.size.rows
  if (!fits) for (const row of cells.slice(0, rows)) session.request({ _tag: 'Print', text: truncate(cols)(row) })
  session.draw(fits ? Frame.resize({ rows, cols })(frame) : Frame.empty, {})
}

/** Runs a curses program on a port, and shows each frame that it makes. It may be endless. */
export const play = <A>(
  program: Program<A>,
  options: ProgramOptions = {},
): ((port: Port) => TaskEither<Failure | Err, A>) =>
  bracket<Err, A, never>(options.inline ?? false, options, ({ session, clock, observe, finish }) => {
    const isLive = session.port.isTerminal && session.capabilities.ecma48
    let cancel: (() => void) | undefined
    let isOver = false
    const end = (failure: Failure): void => {
      isOver = true
      cancel?.()
      finish(E.left(failure))
    }
    const conclude = ({ screen, result }: Ending<A>): void => {
      isOver = true
      if (!isLive) session.draw(lastFrame(screen), {})
      else if (options.inline) leaveBehind(session, lastFrame(screen))
      finish(result)
    }
    const show = (frame: Frame.Frame): void => {
      observe(frame, [])
      if (isLive) session.draw(frame, {})
    }
    const advance = (running: Generator<Frame.Frame, Ending<A>>): void => {
      for (const deadline = clock.now() + SLICE; !isOver && clock.now() < deadline;) {
        const step = running.next()
        if (step.done) conclude(step.value)
        else show(step.value)
      }
      if (!isOver) cancel = clock.after(0, () => E.mapLeft(end)(E.tryCatch(() => advance(running), crashed)))
    }
    return {
      begin: () => advance(frames(program)(firstScreen(session, options))),
      receive: (event) => {
        const signal = signalOf(event, () => ({}))
        if (signal?._tag === 'Suspend') session.request(signal)
        else if (signal) end(interrupted)
      },
      inputEnded: () => undefined,
      end,
    }
  })

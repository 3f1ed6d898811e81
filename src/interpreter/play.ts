import * as E from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { withColors } from '../curses/colors.js'
import type { Err, Program } from '../curses/program.js'
import { type Ending, frames } from '../curses/run.js'
import { lastFrame, type Screen } from '../curses/screen.js'
import * as Frame from '../frame/frame.js'
import type { Key, Paste } from '../input/event.js'
import { traceFrom } from '../history/blame.js'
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

export const firstScreen = ({ size, capabilities }: Session, { screen, observer }: ProgramOptions): Screen => {
  const first = screen ?? withColors(blankScreen(size), { isMonochrome: capabilities.colors === 0 })
  return observer?.traces ? traceFrom(0)(first) : first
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
    const typed: Array<Key | Paste> = []
    const end = (failure: Failure): void => {
      isOver = true
      cancel?.()
      finish(E.left(failure))
    }
    const conclude = ({ screen, result }: Ending<A>): void => {
      isOver = true
      if (!isLive) session.draw(lastFrame(screen), {})
      else if (options.inline) session.draw(Frame.withoutBlankRows(0)(lastFrame(screen)), {})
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
        else if (event._tag === 'Key' || event._tag === 'Paste') typed.push(event)
      },
      queued: () => typed,
      inputEnded: () => undefined,
      end,
    }
  })

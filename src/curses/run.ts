import * as E from 'fp-ts/lib/Either.js'
import type { Frame } from '../frame/frame.js'
import { fromSite } from '../window/locate.js'
import type { Step } from './action.js'
import { labelOf } from './label.js'
import type { Err, Node, Outcome, Program } from './program.js'
import { type Screen, withSettings } from './screen.js'

/** The end of a program. */
export interface Ending<A> {
  readonly result: E.Either<Err, A>
  readonly screen: Screen
}

/** The end of a program, with a frame for each of its refreshes. */
export interface Run<A> extends Ending<A> {
  readonly frames: ReadonlyArray<Frame>
}

/** From now on, every call marks the cells that it writes, so that blame can name it. Until then, none pays for that. */
export const trace = (screen: Screen): Screen => withSettings(screen, { traces: true })

const perform = (screen: Screen, { callable, args, site }: Extract<Node, { readonly _tag: 'Call' }>): Step<unknown> => {
  if (!screen.settings.traces) return callable.perform(screen, args)
  // A program that is drawn inside a widget stays in it.
  const widget = screen.settings.mark?.origin?.widget
  const origin = widget === undefined ? site?.() : { widget, ...site?.() }
  const mark = { frame: screen.frames, label: callable.label?.() ?? labelOf(callable.name, args), origin }
  return fromSite(undefined, () => callable.perform(withSettings(screen, { mark }), args))
}

/** A running program. It lives only inside `run` and `frames`. */
class Machine {
  private readonly waiting: Array<(outcome: Outcome) => Program<unknown>> = []
  outcome: Outcome = E.right(undefined)

  constructor(
    private current: Program<unknown> | undefined,
    public screen: Screen,
  ) {}

  /** Runs up to the next frame. At the end of the program, there is none. */
  nextFrame(): Frame | undefined {
    const { frames } = this.screen
    while (this.screen.frames === frames) {
      const node = (this.current ?? this.waiting.pop()?.(this.outcome))?.node
      this.current = undefined
      if (!node) return undefined
      if (node._tag === 'Then') {
        this.waiting.push(node.next)
        this.current = node.first
      } else if (node._tag === 'Done') this.outcome = node.outcome
      else {
        const { result, screen } = perform(this.screen, node)
        this.screen = screen
        this.outcome = E.isRight(result)
          ? result
          : E.left({ _tag: result.left._tag, message: result.left.message, call: node.callable.name })
      }
    }
    return this.screen.frame
  }
}

/**
 * Runs a program on a screen. It is pure: the screen that it was given stays as it was.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as C from 'screen-algebra/Curses'
 * import * as Frame from 'screen-algebra/Frame'
 *
 * const typing = C.sequence(C.echochar(C.ch('h')), C.echochar(C.ch('i')))
 * const shown = pipe(C.initscr(1, 3), E.map(C.run(typing)), E.map(({ frames }) => frames.map(Frame.toText)))
 *
 * assert.deepEqual(shown, E.right(['h\n', 'hi\n']))
 * ```
 */
export const run =
  <A>(program: Program<A>) =>
  (screen: Screen): Run<A> => {
    const machine = new Machine(program, screen)
    const made: Array<Frame> = []
    for (let frame = machine.nextFrame(); frame; frame = machine.nextFrame()) made.push(frame)
    return { result: machine.outcome as E.Either<Err, A>, screen: machine.screen, frames: made }
  }

/** As `run`, one frame at a time and keeping none, so that a program may be long or endless. */
export const frames = <A>(program: Program<A>) =>
  function* (screen: Screen): Generator<Frame, Ending<A>> {
    const machine = new Machine(program, screen)
    for (let frame = machine.nextFrame(); frame; frame = machine.nextFrame()) yield frame
    return { result: machine.outcome as E.Either<Err, A>, screen: machine.screen }
  }

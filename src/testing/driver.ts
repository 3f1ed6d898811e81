import * as E from 'fp-ts/lib/Either.js'
import type { App } from '../app/app.js'
import type { Job, Request } from '../app/command.js'
import { type Event, resize } from '../app/event.js'
import type { Failure } from '../app/failure.js'
import { Loop } from '../interpreter/loop.js'
import type { Modes } from '../app/modes.js'
import type { Outline } from '../app/outline.js'
import { labelOf } from '../debugger/messages.js'
import * as History from '../history/history.js'
import { USUAL_SIZE } from '../app/size.js'
import type { Picture } from '../app/step.js'
import { isMistake } from '../app/view.js'
import type { Fault } from '../cell/fault.js'
import * as Frame from '../frame/frame.js'
import { decode, decoder, flush } from '../input/decoder.js'
import { lines, toString } from '../text/text.js'
import type { Size } from '../geometry/rect.js'
import { fakeClock } from './clock.js'
import { fail } from './fail.js'
import { realKeys } from './keys.js'
import { locate, mouseAt, type Target } from './targets.js'
import { withTasks } from './tasks.js'

/** The terminal that a driver pretends to be: 24x80 unless given. */
export interface DriveOptions extends Partial<Size> {
  /** With false, no task is run and no `listen` is started. Timers run either way. */
  readonly effects?: boolean
}

const FRAMES_KEPT = 2000

/** An app under test, in the same loop as on a terminal. Each action throws if the app does, or if its view is invalid. */
export class Driver<Model, Message = never> {
  private readonly clock = fakeClock()
  private readonly loop: Loop<Model, Message>
  private readonly tasks = new Set<Promise<unknown>>()
  private readonly requests: Array<Request> = []
  private picture: Picture = { frame: Frame.empty, fault: undefined, modes: {} }
  private shown = 0
  private readonly moments: Array<readonly [frame: Frame.Frame, time: number, messages: ReadonlyArray<unknown>]> = []
  private past = History.bounded(FRAMES_KEPT)(History.empty)
  private mistake: Fault | undefined
  private ending: E.Either<Failure, Model> | undefined

  /** @internal */
  constructor(
    private readonly app: App<Model, Message>,
    { rows = USUAL_SIZE.rows, cols = USUAL_SIZE.cols, effects = true }: DriveOptions,
  ) {
    this.loop = new Loop(withTasks(app, effects ? (job) => this.tracked(job) : undefined), {
      clock: this.clock,
      show: (picture, messages) => {
        if (this.moments.push([picture.frame, this.clock.now(), messages]) >= FRAMES_KEPT) this.catchUp()
        this.picture = picture
        this.shown++
        if (picture.fault && isMistake(picture.fault)) this.mistake ??= picture.fault
      },
      request: (request) => this.requests.push(request),
      handOver: (job) => job,
      finish: (result) => (this.ending = result),
    })
    this.loop.begin({ rows, cols })
    this.check()
  }

  /** The model as it is now. */
  get model(): Model {
    return this.loop.state.model
  }

  /** The last frame. */
  get frame(): Frame.Frame {
    return this.picture.frame
  }

  /** The rows of the last frame, at their full width. */
  get lines(): ReadonlyArray<string> {
    return Frame.toLines(this.frame)
  }

  /** Why the last view stopped early, if it did. */
  get fault(): Fault | undefined {
    return this.picture.fault
  }

  /** The modes that came with the last frame. */
  get modes(): Modes {
    return this.picture.modes
  }

  /** How many frames have been drawn. */
  get frames(): number {
    return this.shown
  }

  /** The last 2,000 frames, each labelled with its messages: for `History.blame`, `History.toHtml` and the debugger. */
  get history(): History.History {
    return this.catchUp()
  }

  /** In a `Ui.app`, where each widget is, which has the focus, and which keys are bound. */
  get outline(): Outline {
    return this.app.outline?.(this.model) ?? { widgets: {}, focus: undefined, keys: [] }
  }

  /** The lines that `print` has put into the scrollback. */
  get printed(): ReadonlyArray<string> {
    return this.requests.flatMap((request) => (request._tag === 'Print' ? lines(request.text).map(toString) : []))
  }

  /** How often `beep` has rung the bell. */
  get bells(): number {
    return this.requests.filter(({ _tag }) => _tag === 'Beep').length
  }

  /** How the run ended, once it has. Later actions do nothing. */
  get result(): E.Either<Failure, Model> | undefined {
    return this.ending
  }

  /** Delivers messages together, so that they make one frame. */
  send(...messages: ReadonlyArray<Message | Event>): this {
    for (const message of messages) this.loop.send(message)
    return this.check()
  }

  /** Presses keys, with a frame after each: `press('j j Ctrl+d Enter')`. It throws at a name that no key has. */
  press(chords: string): this {
    for (const key of realKeys(chords)) this.send(key)
    return this
  }

  /** Types a text as a terminal would send it, with a frame after each key. A newline is Enter. */
  type(text: string): this {
    const [events, rest] = decode(new TextEncoder().encode(text.replace(/\r?\n/g, '\r')))(decoder())
    for (const event of [...events, ...flush(rest)[0]]) if (event._tag !== 'Reply') this.send(event)
    return this
  }

  /** Presses the left button and lets it go. It throws if there is no such widget or text. */
  click(target: Target): this {
    return this.drag(target, target)
  }

  /** Presses the left button at one place, and lets it go at another. */
  drag(from: Target, to: Target): this {
    const [start, end] = [locate(from, this.lines, this.outline), locate(to, this.lines, this.outline)]
    this.send(mouseAt(start, 'press', 'Left'))
    if (start.y !== end.y || start.x !== end.x) this.send(mouseAt(end, 'move', 'Left'))
    return this.send(mouseAt(end, 'release', 'Left'))
  }

  /** Turns the wheel down by some notches, or up if they are negative. */
  wheel(target: Target, notches: number): this {
    const event = mouseAt(locate(target, this.lines, this.outline), 'press', notches < 0 ? 'WheelUp' : 'WheelDown')
    for (let turned = 0; turned < Math.abs(notches); turned++) this.send(event)
    return this
  }

  /** Gives the terminal another size. */
  resize(size: Size): this {
    return this.send(resize(size))
  }

  /** Moves the clock on, and fires the timers that fall due. */
  advance(ms: number): this {
    this.clock.advance(ms, () => this.loop.flush())
    return this.check()
  }

  /** Waits for every task that is running, and for those that their messages start. The clock stands still. */
  async settle(): Promise<this> {
    while (this.tasks.size > 0) await Promise.all(this.tasks)
    return this.check()
  }

  /** Blame takes a diff for each frame, so it is left until someone asks or too many frames wait. */
  private catchUp(): History.History {
    for (const [frame, time, messages] of this.moments.splice(0))
      this.past = History.append(frame, { time, label: labelOf(messages, true) })(this.past)
    return this.past
  }

  private tracked(job: Job<Message>): Job<Message> {
    return (signal) => {
      const running = job(signal)
      const forget = (): boolean => this.tasks.delete(over)
      const over: Promise<unknown> = new Promise((resolve) => {
        running.then(resolve, resolve)
        signal.addEventListener('abort', resolve)
      }).then(forget)
      this.tasks.add(over)
      return running
    }
  }

  private check(): this {
    this.loop.flush()
    const failure = this.ending && E.isLeft(this.ending) ? this.ending.left : undefined
    if (failure?._tag === 'Crashed') fail(`the app crashed: ${failure.message}`, failure.cause)
    if (this.mistake) fail(`the view is invalid: ${this.mistake.message}`)
    return this
  }
}

/**
 * Starts an app with no terminal and a fake clock, and draws its first frame.
 *
 * @example
 * ```ts
 * import * as App from 'screen-algebra/App'
 * import { assertScreen, drive } from 'screen-algebra/testing'
 * import * as W from 'screen-algebra/Window'
 *
 * const stopwatch: App.App<number, 'tick'> = {
 *   init: [0],
 *   update: (message, seconds) => [message === 'tick' ? seconds + 1 : seconds],
 *   view: (seconds) => W.addstr(`${seconds} s`),
 *   subscriptions: () => ({ clock: App.every(1000, () => 'tick') }),
 * }
 *
 * assertScreen(drive(stopwatch).advance(60_000).frame, ['60 s'])
 * ```
 */
export const drive = <Model, Message>(app: App<Model, Message>, options: DriveOptions = {}): Driver<Model, Message> =>
  new Driver(app, options)

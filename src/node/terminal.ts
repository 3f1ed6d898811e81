import * as E from 'fp-ts/lib/Either.js'
import type { Context } from '../interpreter/bracket.js'
import type { Event } from '../app/event.js'
import { type Failure, interrupted, noInput } from '../app/failure.js'
import { type Modes, signalOf } from '../app/modes.js'
import { getbegyx, getyx, is_wintouched, resizeterm, wrefresh } from '../curses/names.js'
import { type Err, gen, type Program } from '../curses/program.js'
import { frames } from '../curses/run.js'
import { colsOf, lastFrame, linesOf, type Screen, stdscr, type Win } from '../curses/screen.js'
import * as Frame from '../frame/frame.js'
import type { Mouse } from '../input/event.js'
import type { Position } from '../geometry/rect.js'
import { ERR, KEY_MOUSE } from './keyCodes.js'
import { Typeahead } from './keystrokes.js'

interface Wait {
  readonly endsAtKey: boolean
  readonly wake: () => void
  readonly cancel: () => void
}

const isAt = (a: Position, b: Position): boolean => a.y === b.y && a.x === b.x

/** The calls of curses that wait or read, and a way to run all the others. It is always in `cbreak`, `noecho` and `keypad`. */
export class Terminal {
  /** @internal */
  readonly typeahead = new Typeahead()
  private readonly cursors = new WeakMap<Win, Position>()
  private readonly waits = new Set<Wait>()
  private events: Array<Event> = []
  private modes: Modes = {}
  private delay = -1
  private mouse: Mouse | undefined
  private hasLeft = false
  private failure: Failure | undefined

  /** @internal */
  constructor(
    private readonly context: Context<never, never, never>,
    private current: Screen,
    private readonly followsTerminal: boolean,
  ) {}

  /** The screen as it is now: a value, to keep or to inspect. */
  get screen(): Screen {
    return this.current
  }

  /** The screen's rows. */
  get LINES(): number {
    return linesOf(this.current)
  }

  /** The screen's columns. */
  get COLS(): number {
    return colsOf(this.current)
  }

  /** Runs curses calls now, and shows the frames that they make. As in C, ERR is a result that may be ignored. */
  run<A>(program: Program<A>): E.Either<Err, A> {
    this.checkAlive()
    const running = frames(program)(this.current)
    let step = running.next()
    for (; !step.done; step = running.next()) this.show(step.value)
    this.current = step.value.screen
    return step.value.result
  }

  /** How long reading waits: for ever if negative, as it does at first, and otherwise that many milliseconds. */
  timeout(ms: number): void {
    this.delay = ms
  }

  /** `timeout(0)` or `timeout(-1)`. */
  nodelay(isOn: boolean): void {
    this.timeout(isOn ? 0 : -1)
  }

  /** Refreshes the window if it has changed, and gives the next character as a string, or else a `KEY_` code or `ERR`. */
  async get_wch(win: Win = stdscr): Promise<string | number> {
    this.refreshIfChanged(win)
    const waitsForEver = !(this.delay >= 0)
    if (this.typeahead.isEmpty && (!waitsForEver || this.context.session.hasInput))
      await this.sleep(waitsForEver ? Infinity : this.delay, true)
    const stroke = this.typeahead.take()
    if (stroke === undefined && waitsForEver) this.end(noInput('getch would wait for ever, since there is no input'))
    this.checkAlive()
    if (typeof stroke !== 'object') return stroke ?? ERR
    this.mouse = stroke
    return KEY_MOUSE
  }

  /** As `get_wch`, but a character comes as the bytes of its UTF-8, one a call. */
  async getch(win: Win = stdscr): Promise<number> {
    const stroke = await this.get_wch(win)
    if (typeof stroke === 'number') return stroke
    const [first = ERR, ...rest] = Buffer.from(stroke)
    for (const byte of rest.reverse()) this.typeahead.unget(byte)
    return first
  }

  /** Makes a character or a code the next to be read. */
  ungetch(key: string | number): void {
    this.typeahead.unget(typeof key === 'number' && key >= 0 && key < 0x80 ? String.fromCharCode(key) : key)
  }

  /** Drops the keys that have been typed and not read. */
  flushinp(): void {
    this.typeahead.clear()
  }

  /** The report behind the last `KEY_MOUSE`. */
  getmouse(): Mouse | undefined {
    return this.mouse
  }

  /** Sets the title, the mouse and the rest, in place of `mousemask` and `raw`. `curs_set` shows and hides the cursor. */
  setModes(modes: Modes): void {
    this.modes = modes
    this.context.session.draw(lastFrame(this.current), modes)
  }

  /** Waits. Keys that are typed meanwhile are kept. */
  async napms(ms: number): Promise<void> {
    await this.sleep(ms, false)
    this.checkAlive()
  }

  /** Gives the terminal back, for a shell or an editor. The next refresh takes it again. The end of the run needs no call. */
  async endwin(): Promise<void> {
    const { session } = this.context
    this.hasLeft = true
    await session.enqueue(() => session.leave(false))
  }

  /** @internal */
  receive(event: Event): void {
    const signal = signalOf(event, () => this.modes)
    if (signal?._tag === 'Suspend') this.context.session.request(signal)
    else if (signal) this.end(interrupted)
    else if (event._tag !== 'Resize' || this.followsTerminal) this.enqueue(event)
  }

  /** @internal */
  wakeReaders(): void {
    for (const { endsAtKey, wake } of this.waits) if (endsAtKey) wake()
  }

  /** @internal A wait that the code started and then walked away from must not keep the process alive. */
  abandonWaits(): void {
    for (const { cancel } of this.waits) cancel()
  }

  /** @internal */
  end(failure: Failure): void {
    this.failure ??= failure
    this.context.finish(E.left(failure))
    for (const { wake } of this.waits) wake()
  }

  /** Throwing unwinds the ported code, so that its `finally` blocks run and its loops stop. */
  private checkAlive(): void {
    if (this.failure) throw new Error(`the run is over: ${this.failure.message}`, { cause: this.failure })
  }

  private enqueue(event: Event): void {
    if (event._tag === 'Resize') this.run(resizeterm(event.rows, event.cols))
    this.events.push(event)
    this.typeahead.push(event)
    if (!this.typeahead.isEmpty) this.wakeReaders()
  }

  private show(frame: Frame.Frame): void {
    const { session, observe } = this.context
    observe(frame, this.events)
    this.events = []
    session.draw(frame, this.modes)
    if (this.hasLeft) void session.enqueue(() => session.enter())
    this.hasLeft = false
  }

  private refreshIfChanged(win: Win): void {
    const { cursors, hasLeft } = this
    const shown = Frame.cursor(lastFrame(this.current))
    const program = gen(function* () {
      const [at, begin] = [yield* getyx(win), yield* getbegyx(win)]
      const hasMoved =
        !isAt(at, cursors.get(win) ?? { y: 0, x: 0 }) && !isAt(shown, { y: begin.y + at.y, x: begin.x + at.x })
      cursors.set(win, at)
      if (hasMoved || (yield* is_wintouched(win))) yield* wrefresh(win)
    })
    this.run(program)
    if (hasLeft && this.hasLeft) this.show(lastFrame(this.current))
  }

  private sleep(ms: number, endsAtKey: boolean): Promise<void> {
    this.checkAlive()
    return new Promise((resolve) => {
      const wake = (): void => {
        wait.cancel()
        this.waits.delete(wait)
        resolve()
      }
      const wait: Wait = { endsAtKey, wake, cancel: this.context.clock.after(ms, wake) }
      this.waits.add(wait)
    })
  }
}

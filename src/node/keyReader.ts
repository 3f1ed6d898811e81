import * as E from 'fp-ts/lib/Either.js'
import { waddstr, wrefresh } from '../curses/names.js'
import { type Err, lenient, type Program } from '../curses/program.js'
import type { Win } from '../curses/screen.js'
import type { Mouse } from '../input/event.js'
import { fromSite, here } from '../window/locate.js'
import { follows, type Gesture, gestureOf, gesturesOf, longestRun } from './clicks.js'
import { ERR, KEY_BACKSPACE, KEY_MOUSE, KEY_RESIZE } from './keyCodes.js'
import { sequenceOf, Typeahead } from './keystrokes.js'
import * as Line from './line.js'

/** What reading needs of a run. */
export interface Host {
  readonly run: <A>(program: Program<A>) => E.Either<Err, A>
  readonly now: () => number
  /** Waits up to that many milliseconds, which may be `Infinity`, for something to be typed. */
  readonly awaitKey: (ms: number) => Promise<void>
}

/** The reading calls of curses, and the modes that decide what they give. */
export class KeyReader {
  readonly typeahead = new Typeahead()
  /** In milliseconds. `halfDelay` comes before a window's delay, and that before the one for all windows. */
  halfDelay: number | undefined
  readonly delays = new WeakMap<Win, number>()
  delay = -1
  readonly withoutKeypad = new WeakSet<Win>()
  echoes = false
  readsLines = false
  /** Until there is one, every report is passed on. */
  mouseMask: number | undefined
  clickInterval = 166
  gesture: Gesture | undefined
  /** A line is being read with no echo, as passwords are. */
  isSecret = false

  /** What had been typed of a line when time was up. */
  private unfinished: Line.Line | undefined

  constructor(private readonly host: Host) {}

  async key(win: Win): Promise<string | number> {
    const site = here()
    if (this.readsLines && !this.typeahead.startsWithUngot) {
      const line = await this.line(win, Infinity, this.unfinished, site)
      if (line === ERR) return ERR
      this.typeahead.ungetAll(Array.from(`${line}\n`))
    }
    const key = await this.next(win, this.halfDelay)
    if (key === undefined) return ERR
    const [typed, isFresh] = key
    if (!isFresh) return typed
    const sequence = typeof typed === 'number' && this.withoutKeypad.has(win) ? sequenceOf(typed) : undefined
    if (sequence !== undefined) this.typeahead.ungetAll(Array.from(sequence.slice(1)))
    const given = sequence?.charAt(0) ?? typed
    const echoed = sequence ?? (typed === KEY_BACKSPACE ? '\b' : typed)
    if (this.echoes && typeof echoed === 'string')
      fromSite(site, () => this.host.run(lenient(waddstr(win, echoed), wrefresh(win))))
    return given
  }

  /** As in ncurses, `halfdelay` does not hurry a line. */
  async line(win: Win, limit: number, start?: Line.Line, site = here()): Promise<string | typeof ERR> {
    const field: Line.Field = { win, limit, echoes: this.echoes }
    let line = start
    this.unfinished = undefined
    let wasResized = false
    this.isSecret = !this.echoes
    try {
      for (let key; (key = (await this.next(win))?.[0]) !== undefined;) {
        if (Line.endsLine(key)) {
          fromSite(site, () => this.host.run(lenient(Line.finish(field), wrefresh(win))))
          return Line.textOf(line)
        }
        wasResized ||= key === KEY_RESIZE
        if (key !== KEY_RESIZE && key !== KEY_MOUSE) {
          const editing = Line.edit(field, line, key)
          const edited = fromSite(site, () => this.host.run(editing))
          if (E.isLeft(edited)) return ERR
          line = edited.right
        }
        if (this.typeahead.isEmpty) this.host.run(wrefresh(win))
      }
      if (this.readsLines) this.unfinished = line
      return ERR
    } finally {
      this.isSecret = false
      // The program has yet to lay itself out anew.
      if (wasResized) this.typeahead.unget(KEY_RESIZE)
    }
  }

  /** The next key, and whether it is read for the first time; or nothing, if time is up. */
  private async next(
    win: Win,
    halfDelay?: number,
  ): Promise<readonly [key: string | number, isFresh: boolean] | undefined> {
    const { typeahead, host } = this
    const delay = halfDelay ?? this.delays.get(win) ?? this.delay
    const deadline = delay >= 0 ? host.now() + delay : Infinity
    for (;;) {
      if (typeahead.isEmpty) await host.awaitKey(Math.max(0, deadline - host.now()))
      const isFresh = !typeahead.startsWithUngot
      const stroke = typeahead.take()
      if (stroke === undefined) return undefined
      if (typeof stroke !== 'object') return [stroke, isFresh]
      if (stroke._tag === 'Gesture') {
        this.gesture = stroke
        return [KEY_MOUSE, false]
      }
      const { mouseMask: mask } = this
      typeahead.ungetAll(mask === undefined ? [gestureOf(stroke)] : gesturesOf(mask, await this.runFrom(mask, stroke)))
    }
  }

  /** A report, and those that follow it soon enough to make clicks with it. */
  private async runFrom(mask: number, first: Mouse): Promise<ReadonlyArray<Mouse>> {
    const { typeahead, host, clickInterval } = this
    const run = [first]
    while (clickInterval > 0 && run.length < longestRun(mask, first)) {
      if (typeahead.isEmpty) await host.awaitKey(clickInterval)
      const next = typeahead.peek()
      if (typeof next !== 'object' || next._tag !== 'Mouse' || !follows(run.at(-1) ?? first, next)) break
      typeahead.take()
      run.push(next)
    }
    return run
  }
}

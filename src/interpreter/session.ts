import type { Request } from '../app/command.js'
import { type Event, resize } from '../app/event.js'
import { disconnected, type Failure } from '../app/failure.js'
import type { Modes } from '../app/modes.js'
import { possible } from '../app/size.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import * as Frame from '../frame/frame.js'
import { sameSize, type Size } from '../geometry/rect.js'
import type { Event as Decoded, Key, Mouse, Paste } from '../input/event.js'
import { Capture } from './capture.js'
import { Input } from './input.js'
import { Negotiation } from './negotiation.js'
import { Output } from './output.js'
import { Painter, type Target } from './painter.js'
import type { Farewell, Port } from './port.js'
import { LAST_LOOK } from './questions.js'

/** What every kind of run can be told about its terminal. */
export interface SessionOptions {
  /** These win over what is detected, and over what the terminal answers. */
  readonly capabilities?: Partial<Capabilities> | undefined
  /** Milliseconds after which a lone ESC is the Escape key. Unless given, 50, or up to 500 on a slow link. */
  readonly escapeDelay?: number | undefined
  /**
   * The run needs a person. In Node it draws on the terminal even when standard output is captured. Where there is no
   * terminal or no keyboard, it fails as `NoInput` before it starts.
   */
  readonly interactive?: boolean | undefined
}

/** What a session tells whoever draws on it, and asks of them. */
export interface Listener {
  readonly receive: (event: Event) => void
  readonly inputEnded: () => void
  readonly end: (failure: Failure) => void
  /** Whether it has keys to act on first, any of which may be its last. */
  readonly hasQueued?: () => boolean
  /** What it has received and not acted on. */
  readonly queued?: () => ReadonlyArray<Key | Paste>
  /** The last frame with all its rows, if it was cut to the terminal's. */
  readonly wholeFrame?: () => Frame.Frame | undefined
}

/** Milliseconds that a stalled terminal may hold up leaving. What is unsent by then still follows. */
const LONGEST_STALL = 2000

/** A terminal, from taking it to giving it back. Frames go in at any time, and are written when they can be. */
export class Session {
  size: Size
  hasInput: boolean
  private modes: Modes = {}
  private readonly negotiation: Negotiation
  private readonly painter: Painter
  private readonly input: Input
  private readonly output: Output
  private readonly capture = new Capture()
  /** What was typed while nobody was listening. It goes back to the port. */
  private unused: Array<Key | Paste> = []
  private release: (() => void) | undefined
  /** The text that restores the terminal, from when it is written until the terminal is released. */
  private restoring: string | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private cancelPaint: (() => void) | undefined
  private handOvers = 0
  private hasTypeahead = false
  private isClosing = false

  constructor(
    readonly port: Port,
    private readonly isInline: boolean,
    options: SessionOptions,
    private readonly listener: Listener,
  ) {
    this.size = possible(port.size())
    this.hasInput = port.hasInput
    this.negotiation = new Negotiation(port, isInline, options.capabilities)
    this.painter = new Painter(isInline)
    this.input = new Input(port.clock, options.escapeDelay, this.negotiation, (event) => this.receive(event))
    this.output = new Output(port, () => this.paint())
  }

  get capabilities(): Capabilities {
    return this.negotiation.capabilities
  }

  private get target(): Target {
    return { capabilities: this.capabilities, size: this.size, reflow: this.negotiation.reflow }
  }

  private get isHeld(): boolean {
    return this.release !== undefined && this.restoring === undefined
  }

  private get isActive(): boolean {
    return this.isHeld && !this.isClosing && this.handOvers === 0
  }

  draw(frame: Frame.Frame, modes: Modes): void {
    this.painter.frame = frame
    this.modes = modes
    this.paint()
  }

  /** All but `Suspend` take effect with the next frame. */
  request(request: Request): void {
    if (request._tag === 'Print') this.painter.unprinted.push(request)
    else if (request._tag === 'Beep') this.painter.rings = true
    else if (request._tag === 'Repaint') this.painter.isStale = true
    else if (this.port.job) void this.handOver(this.port.job.suspend)
  }

  /** Takes the terminal, if that is not done yet. It is measured again, since it may have changed meanwhile. */
  enter(): void {
    if (this.release || this.isClosing) return
    this.release = this.port.hold({
      read: (bytes) => {
        this.input.read(bytes)
        this.stopReadingIfDone()
      },
      wanted: () => (this.listener.hasQueued?.() ? 0 : this.input.safeLength),
      written: (text) => this.written(text),
      inputEnded: () => this.endInput(),
      stopping: (stop) => void this.handOver(stop),
      continued: () => void this.handOver(() => undefined),
    })
    // Replies queue behind what is typed. If that ends the run, the rest would have to be read to get at them.
    this.hasTypeahead = this.port.hasTypeahead?.() ?? false
    this.measure()
  }

  /** Runs an action when those before it are done, so that no two hand the terminal over at once. */
  enqueue<A>(action: () => A | Promise<A>): Promise<A> {
    const turn = this.queue.then(action)
    this.queue = turn.catch(() => undefined)
    return turn
  }

  /** Gives the terminal back for as long as an action takes. */
  handOver<A>(action: () => A | Promise<A>): Promise<A> {
    this.handOvers++
    return this.enqueue(async () => {
      await this.leave(this.isClosing)
      try {
        return await action()
      } finally {
        this.handOvers--
        this.enter()
      }
    })
  }

  /** Restores the terminal, and reads on until nothing that we caused can reach the shell. Call it through `enqueue`. */
  async leave(isLast: boolean): Promise<void> {
    const wasHeld = this.isHeld
    this.restoring = this.restoringText(isLast)
    this.output.write(this.restoring)
    await this.output.flushed(this.port.isTerminal ? LONGEST_STALL : Infinity)
    if (wasHeld && this.hasInput && !this.output.isClosed) await this.negotiation.questions.settled()
    this.releasePort()
  }

  /** From this call on, what is typed is kept for whoever reads next. */
  close(): Promise<void> {
    this.isClosing = true
    this.unused = [...(this.listener.queued?.() ?? []), ...this.unused]
    // The rest of the read that led here is still to be decoded.
    if (!this.input.isEmitting) this.stopReadingIfDone()
    return this.enqueue(() => this.leave(true))
  }

  resized(): void {
    this.negotiation.resized()
    if (!this.isHeld) return
    this.painter.isStale = true
    this.measure()
  }

  disconnect(): void {
    this.output.disconnect()
    this.negotiation.questions.giveUp()
  }

  /** As `close`, for a process that has no time to wait. */
  abandon(isBehind: boolean): Farewell {
    this.isClosing = true
    const text = this.restoring === undefined ? this.restoringText(true) : isBehind ? this.restoring : ''
    const { count, patience } = this.negotiation.questions
    this.output.disconnect()
    return { text, replies: this.release ? count : 0, patience: Math.max(patience, LAST_LOOK) }
  }

  private stopReadingIfDone(): void {
    const { questions, hasReported } = this.negotiation
    if (this.release && !this.isActive && questions.count === 0 && !hasReported) this.unread()
  }

  private unread(): void {
    const bytes = this.input.reset(this.unused.splice(0))
    this.port.unread?.(bytes)
  }

  private releasePort(): void {
    this.cancelPaint?.()
    if (this.release) this.unread()
    this.release?.()
    this.release = this.restoring = undefined
  }

  private restoringText(isLast: boolean): string {
    const { painter, target, negotiation } = this
    const isOver = isLast && this.isClosing
    if (isOver) painter.frame = this.listener.wholeFrame?.() ?? painter.frame
    if (!this.port.isTerminal) return painter.print(target) + (isOver ? painter.printFrame(target) : '')
    const quiet = { ...this.modes, mouse: undefined, focus: false }
    const last = this.isHeld ? painter.paint(target, negotiation.switches(quiet)) : ''
    return last + painter.leave(target, isLast, negotiation.fence()) + painter.print(target) + this.capture.flush()
  }

  private paint(): void {
    const { painter, target, output } = this
    if (!this.isActive || output.isFull) return
    output.write(this.port.isTerminal ? this.paintingText() : painter.print(target))
  }

  private paintingText(): string {
    const { painter, target, negotiation, modes } = this
    const probe = painter.frame && !this.hasTypeahead ? negotiation.probe(this.size) : ''
    const text = painter.paint(target, negotiation.switches(modes), probe)
    const locates = this.isInline && modes.mouse !== undefined && painter.hasMoved
    const question = locates ? negotiation.locate(painter.shown.cursor) : ''
    if (question !== '') painter.hasMoved = false
    return text + question
  }

  private written(text: string): void {
    const { passed, lines } =
      this.isHeld && this.capabilities.ecma48 ? this.capture.add(text) : { passed: text, lines: '' }
    this.output.write(passed)
    if (lines === '') return
    this.painter.unprinted.push({ written: lines })
    if (this.isInline) this.paint()
  }

  private get believedSize(): Size {
    const told = possible(this.port.size())
    const { rows, cols } = this.negotiation.realSize ?? told
    return { rows: Math.min(told.rows, rows), cols: Math.min(told.cols, cols) }
  }

  /** The listener hears first, so that it can draw for the new size before the old frame is cut to fit. */
  private measure(): void {
    const [old, size] = [this.size, this.believedSize]
    this.size = size
    if (!sameSize(size, old)) this.listener.receive(resize(size))
    this.cancelPaint?.()
    this.cancelPaint = this.port.clock.after(0, () => {
      this.hasTypeahead = false
      this.paint()
    })
  }

  private located(mouse: Mouse): Mouse {
    const origin = this.isInline ? this.negotiation.origin : 0
    const lowest = this.size.rows - Frame.size(this.painter.shown).rows
    return origin === undefined ? mouse : { ...mouse, viewY: mouse.y - Math.min(origin, Math.max(0, lowest)) }
  }

  private receive(event: Decoded): void {
    if (event._tag === 'Reply') {
      const { realSize } = this.negotiation
      if (this.negotiation.receive(event)) this.painter.isStale = true
      if (this.isActive && this.negotiation.realSize !== realSize) this.measure()
      else this.paint()
    } else if (this.isActive) this.listener.receive(event._tag === 'Mouse' ? this.located(event) : event)
    else if (event._tag === 'Key' || event._tag === 'Paste') this.unused.push(event)
  }

  private endInput(): void {
    this.input.flush()
    this.hasInput = false
    this.negotiation.questions.giveUp()
    if (this.port.isTerminal) this.listener.end(disconnected())
    else this.listener.inputEnded()
  }
}

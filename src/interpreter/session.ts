import type { Frame } from '../frame/frame.js'
import type { Event as Decoded } from '../input/event.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import type { Size } from '../geometry/rect.js'
import type { Request } from '../app/command.js'
import { Negotiation } from './negotiation.js'
import { type Event, resize } from '../app/event.js'
import { disconnected, type Failure } from '../app/failure.js'
import type { Modes } from '../app/modes.js'
import { Painter } from './painter.js'
import type { Farewell, Port } from './port.js'
import { Input } from './input.js'
import { possible } from '../app/size.js'
import { Output } from './output.js'

/** What every kind of run can be told about its terminal. */
export interface SessionOptions {
  /** These win over what is detected, and over what the terminal answers. */
  readonly capabilities?: Partial<Capabilities> | undefined
  /** Milliseconds after which a lone ESC is the Escape key. 50 unless given. */
  readonly escapeDelay?: number | undefined
}

/** What a session tells whoever draws on it. */
export interface Listener {
  readonly receive: (event: Event) => void
  readonly inputEnded: () => void
  readonly end: (failure: Failure) => void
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
  private release: (() => void) | undefined
  /** The text that restores the terminal, from when it is written until the terminal is released. */
  private restoring: string | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private cancelPaint: (() => void) | undefined
  private isClosing = false

  constructor(
    readonly port: Port,
    isInline: boolean,
    options: SessionOptions,
    private readonly listener: Listener,
  ) {
    this.size = possible(port.size())
    this.hasInput = port.hasInput
    this.negotiation = new Negotiation(port, options.capabilities)
    this.painter = new Painter(isInline)
    this.input = new Input(port.clock, options.escapeDelay, (event) => this.receive(event))
    this.output = new Output(port, () => this.paint())
  }

  get capabilities(): Capabilities {
    return this.negotiation.capabilities
  }

  private get isHeld(): boolean {
    return this.release !== undefined && this.restoring === undefined
  }

  draw(frame: Frame, modes: Modes): void {
    this.painter.frame = frame
    this.modes = modes
    this.paint()
  }

  /** All but `Suspend` take effect with the next frame. */
  request(request: Request): void {
    if (request._tag === 'Print') this.painter.unprinted.push(request.text)
    else if (request._tag === 'Beep') this.painter.rings = true
    else if (request._tag === 'Repaint') this.painter.isStale = true
    else if (this.port.job) void this.handOver(this.port.job.suspend)
  }

  /** Takes the terminal, if that is not done yet. It is measured again, since it may have changed meanwhile. */
  enter(): void {
    if (this.release || this.isClosing) return
    this.release = this.port.hold({
      read: (bytes) => this.input.read(bytes),
      inputEnded: () => this.endInput(),
      stopping: (stop) => void this.handOver(stop),
      continued: () => void this.handOver(() => undefined),
    })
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
    return this.enqueue(async () => {
      await this.leave(this.isClosing)
      try {
        return await action()
      } finally {
        this.enter()
      }
    })
  }

  /** Restores the terminal, and reads on until nothing that we caused can reach the shell. Call it in turn. */
  async leave(isLast: boolean): Promise<void> {
    const wasHeld = this.isHeld
    this.restoring = this.restoringText(isLast)
    this.output.write(this.restoring)
    await this.output.unsent.zero(this.port.isTerminal ? LONGEST_STALL : Infinity)
    if (wasHeld && this.hasInput && !this.output.isClosed)
      await this.negotiation.unanswered.zero(this.negotiation.patience)
    this.releasePort()
  }

  close(): Promise<void> {
    this.isClosing = true
    return this.enqueue(() => this.leave(true))
  }

  resized(): void {
    if (!this.isHeld) return
    this.painter.isStale = true
    this.measure()
  }

  disconnect(): void {
    this.output.disconnect()
    this.negotiation.unanswered.add(-Infinity)
  }

  /** As `close`, for a process that has no time to wait. */
  abandon(isBehind: boolean): Farewell {
    this.isClosing = true
    const text = this.restoring === undefined ? this.restoringText(true) : isBehind ? this.restoring : ''
    const replies = this.release ? this.negotiation.unanswered.count : 0
    this.output.disconnect()
    return { text, replies, patience: this.negotiation.patience }
  }

  private releasePort(): void {
    this.cancelPaint?.()
    this.input.reset()
    this.release?.()
    this.release = this.restoring = undefined
  }

  private restoringText(isLast: boolean): string {
    const { painter, capabilities, size, negotiation } = this
    if (!this.port.isTerminal)
      return painter.print(capabilities, size) + (isLast && this.isClosing ? painter.printFrame(capabilities) : '')
    const last = this.isHeld ? painter.paint(capabilities, size, negotiation.switches(this.modes)) : ''
    return last + painter.leave(capabilities, isLast) + painter.print(capabilities, size) + negotiation.fence()
  }

  private paint(): void {
    const { painter, capabilities, size, negotiation, output } = this
    if (!this.isHeld || output.isFull || !painter.frame) return
    if (!this.port.isTerminal) output.write(painter.print(capabilities, size))
    else {
      const text = painter.paint(capabilities, size, negotiation.switches(this.modes))
      output.write(text + (this.isClosing ? '' : negotiation.firstQuery()))
    }
  }

  /** The listener hears first, so that it can draw for the new size before the old frame is cut to fit. */
  private measure(): void {
    const [old, size] = [this.size, possible(this.port.size())]
    this.size = size
    if (size.rows !== old.rows || size.cols !== old.cols) this.listener.receive(resize(size))
    this.cancelPaint?.()
    this.cancelPaint = this.port.clock.after(0, () => this.paint())
  }

  private receive(event: Decoded): void {
    if (event._tag === 'Reply') {
      this.negotiation.receive(event)
      this.paint()
    } else if (this.isHeld && !this.isClosing) this.listener.receive(event)
  }

  private endInput(): void {
    this.input.flush()
    this.hasInput = false
    this.negotiation.unanswered.add(-Infinity)
    if (this.port.isTerminal) this.listener.end(disconnected())
    else this.listener.inputEnded()
  }
}

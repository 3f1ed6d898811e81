import type { Frame } from '../frame/frame.js'
import type { Event as Decoded } from '../input/event.js'
import type { Capabilities } from '../render/capabilities.js'
import type { Size } from '../window/rect.js'
import type { Request } from './command.js'
import { Dialogue } from './dialogue.js'
import { type Event, resize } from './event.js'
import { disconnected, type Failure } from './failure.js'
import type { Modes } from './modes.js'
import { Painter } from './painter.js'
import type { Farewell, Port } from './port.js'
import { Reader } from './reader.js'
import { possible } from './size.js'
import { Wire } from './wire.js'

/** What every kind of run can be told about its terminal. */
export interface SessionOptions {
  /** These win over what is detected, and over what the terminal answers. */
  readonly capabilities?: Partial<Capabilities> | undefined
  /** Milliseconds after which a lone ESC is the Escape key. 50 unless given. */
  readonly escapeDelay?: number | undefined
}

/** What a session tells whoever draws on it. */
export interface Audience {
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
  private readonly dialogue: Dialogue
  private readonly painter: Painter
  private readonly reader: Reader
  private readonly wire: Wire
  private release: (() => void) | undefined
  /** The text that restores the terminal, from when it is written until the terminal is released. */
  private parting: string | undefined
  private turns: Promise<unknown> = Promise.resolve()
  private cancelPaint: (() => void) | undefined
  private isClosing = false

  constructor(
    readonly port: Port,
    isInline: boolean,
    options: SessionOptions,
    private readonly audience: Audience,
  ) {
    this.size = possible(port.size())
    this.hasInput = port.hasInput
    this.dialogue = new Dialogue(port, options.capabilities)
    this.painter = new Painter(isInline)
    this.reader = new Reader(port.clock, options.escapeDelay, (event) => this.hear(event))
    this.wire = new Wire(port, () => this.paint())
  }

  get capabilities(): Capabilities {
    return this.dialogue.capabilities
  }

  private get isHeld(): boolean {
    return this.release !== undefined && this.parting === undefined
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
    else if (this.port.job) void this.away(this.port.job.suspend)
  }

  /** Takes the terminal, if that is not done yet. It is measured again, since it may have changed meanwhile. */
  enter(): void {
    if (this.release || this.isClosing) return
    this.release = this.port.hold({
      read: (bytes) => this.reader.read(bytes),
      inputEnded: () => this.endInput(),
      stopping: (stop) => void this.away(stop),
      continued: () => void this.away(() => undefined),
    })
    this.measure()
  }

  /** Runs an action when those before it are done, so that no two hand the terminal over at once. */
  inTurn<A>(action: () => A | Promise<A>): Promise<A> {
    const turn = this.turns.then(action)
    this.turns = turn.catch(() => undefined)
    return turn
  }

  /** Gives the terminal back for as long as an action takes. */
  away<A>(action: () => A | Promise<A>): Promise<A> {
    return this.inTurn(async () => {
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
    this.parting = this.partingText(isLast)
    this.wire.write(this.parting)
    await this.wire.unsent.zero(this.port.isTerminal ? LONGEST_STALL : Infinity)
    if (wasHeld && this.hasInput && !this.wire.isCut) await this.dialogue.unanswered.zero(this.dialogue.patience)
    this.letGo()
  }

  close(): Promise<void> {
    this.isClosing = true
    return this.inTurn(() => this.leave(true))
  }

  resized(): void {
    if (!this.isHeld) return
    this.painter.isStale = true
    this.measure()
  }

  cut(): void {
    this.wire.cut()
    this.dialogue.unanswered.add(-Infinity)
  }

  /** As `close`, for a process that has no time to wait. */
  abandon(isBehind: boolean): Farewell {
    this.isClosing = true
    const text = this.parting === undefined ? this.partingText(true) : isBehind ? this.parting : ''
    const replies = this.release ? this.dialogue.unanswered.count : 0
    this.wire.cut()
    return { text, replies, patience: this.dialogue.patience }
  }

  private letGo(): void {
    this.cancelPaint?.()
    this.reader.reset()
    this.release?.()
    this.release = this.parting = undefined
  }

  private partingText(isLast: boolean): string {
    const { painter, capabilities, size, dialogue } = this
    if (!this.port.isTerminal)
      return painter.print(capabilities, size) + (isLast && this.isClosing ? painter.printFrame(capabilities) : '')
    const last = this.isHeld ? painter.paint(capabilities, size, dialogue.switches(this.modes)) : ''
    return last + painter.leave(capabilities, isLast) + painter.print(capabilities, size) + dialogue.fence()
  }

  private paint(): void {
    const { painter, capabilities, size, dialogue, wire } = this
    if (!this.isHeld || wire.isFull || !painter.frame) return
    if (!this.port.isTerminal) wire.write(painter.print(capabilities, size))
    else {
      const text = painter.paint(capabilities, size, dialogue.switches(this.modes))
      wire.write(text + (this.isClosing ? '' : dialogue.greeting()))
    }
  }

  /** The audience hears first, so that it can draw for the new size before the old frame is cut to fit. */
  private measure(): void {
    const [old, size] = [this.size, possible(this.port.size())]
    this.size = size
    if (size.rows !== old.rows || size.cols !== old.cols) this.audience.receive(resize(size))
    this.cancelPaint?.()
    this.cancelPaint = this.port.clock.after(0, () => this.paint())
  }

  private hear(event: Decoded): void {
    if (event._tag === 'Reply') {
      this.dialogue.hear(event)
      this.paint()
    } else if (this.isHeld && !this.isClosing) this.audience.receive(event)
  }

  private endInput(): void {
    this.reader.flush()
    this.hasInput = false
    this.dialogue.unanswered.add(-Infinity)
    if (this.port.isTerminal) this.audience.end(disconnected())
    else this.audience.inputEnded()
  }
}

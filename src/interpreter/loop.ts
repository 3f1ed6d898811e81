import * as E from 'fp-ts/lib/Either.js'
import type { Size } from '../geometry/rect.js'
import type { Mark } from '../grid/row.js'
import type { App } from '../app/app.js'
import type { Clock } from './clock.js'
import { type Command, isEnding, type Job, type Request } from '../app/command.js'
import { Effects } from './effects.js'
import { asOwn, type Event, isEvent, resize } from '../app/event.js'
import { crashed, type Failure, interrupted } from '../app/failure.js'
import { masked, type Modes, isSignalKey } from '../app/modes.js'
import type { Key, Paste } from '../input/event.js'
import { markedPicture, type Picture, start, type State, step } from '../app/step.js'

/** Where a loop runs: a terminal's session, or a test. */
export interface Host<Model, Message> {
  readonly clock: Clock
  /** What views start with, if their cells are to have origins. */
  readonly mark?: Mark | undefined
  readonly show: (picture: Picture, messages: ReadonlyArray<Message | Event>) => void
  readonly request: (request: Request) => void
  readonly handOver: (job: Job<Message>) => Job<Message>
  /** Called once, after every effect has been cancelled. */
  readonly finish: (result: E.Either<Failure, Model>) => void
}

/** Milliseconds for which the results of tasks may put off a frame. */
const LONGEST_BATCH = 16

/** Milliseconds after a frame in which an app's own messages draw no other. The terminal's events never wait. */
const REST = 8

const isTyping = (message: unknown): message is Key | Paste =>
  isEvent(message) && (message._tag === 'Key' || message._tag === 'Paste')

/** Feeds `step` its messages, performs its commands, and draws once for all the messages that arrived together. */
export class Loop<Model, Message> {
  state: State<Model>
  /** The messages that no frame has shown yet. After a crash, they are what caused it. */
  readonly unshown: Array<Message | Event> = []
  /** What was typed while the app was busy. */
  readonly waiting: Array<Key | Paste> = []
  private readonly effects: Effects<Message>
  private inbox: Array<Message | Event> = []
  private unshownSince = 0
  private firstCommands: ReadonlyArray<Command<Message>>
  private restsUntil = -Infinity
  private cancelEcho: (() => void) | undefined
  private cancelFrame: (() => void) | undefined
  private isOver = false

  constructor(
    private readonly app: App<Model, Message>,
    private readonly host: Host<Model, Message>,
  ) {
    const [state, ...commands] = start(app)
    this.state = state
    this.firstCommands = commands
    this.effects = new Effects<Message>(
      host.clock,
      (message) => this.send(asOwn(message)),
      (cause) => this.end(E.left(crashed(cause))),
      () => this.unshown.length > 0 && host.clock.now() - this.unshownSince > LONGEST_BATCH,
    )
  }

  /** Whether only an event can make anything happen. */
  get isIdle(): boolean {
    return this.effects.isIdle && this.unshown.length === 0
  }

  begin(size: Size): void {
    this.send(resize(size))
    this.flush()
  }

  send(message: Message | Event): void {
    // A subscription may send while it starts. That message waits for its turn.
    if (this.isOver || this.inbox.push(message) > 1) return
    this.guard(() => {
      for (const next of this.inbox) {
        if (isTyping(next) && !(isSignalKey(next) && this.modes.busy && !this.isOver)) this.waiting.push(next)
        else if (!this.isOver) this.take(next)
        this.takeWaiting()
      }
    })
    this.inbox = []
  }

  /** Draws now, if a message has arrived since the last frame. */
  flush(): void {
    this.cancelFrames()
    if (this.unshown.length === 0 || this.isOver) return
    this.guard(() => this.host.show(markedPicture(this.app, this.host.mark)(this.state), this.unshown.splice(0)))
    this.restsUntil = this.host.clock.now() + REST
  }

  end(result: E.Either<Failure, Model>): void {
    if (this.isOver) return
    this.isOver = true
    this.cancelFrames()
    const thrown = this.effects.stop()
    this.host.finish(thrown.length > 0 && E.isRight(result) ? E.left(crashed(thrown[0])) : result)
  }

  private scheduleFrame(message: Message | Event): void {
    const { clock } = this.host
    if (isEvent(message)) this.cancelEcho ??= clock.after(0, () => this.flush())
    else this.cancelFrame ??= clock.after(Math.max(0, this.restsUntil - clock.now()), () => this.flush())
  }

  private cancelFrames(): void {
    this.cancelEcho?.()
    this.cancelFrame?.()
    this.cancelEcho = this.cancelFrame = undefined
  }

  private guard(action: () => void): void {
    try {
      action()
    } catch (cause) {
      this.end(E.left(crashed(cause)))
    }
  }

  private get modes(): Modes {
    return this.app.modes?.(this.state.model) ?? {}
  }

  private takeWaiting(): void {
    while (this.waiting.length > 0 && !this.isOver && !this.modes.busy) this.take(this.waiting.shift() as Key | Paste)
  }

  private take(message: Message | Event): void {
    const told = isTyping(message) && this.modes.secret ? masked(message) : message
    if (this.unshown.push(told) === 1) this.unshownSince = this.host.clock.now()
    const [state, ...more] = step(this.app)(message)(this.state)
    const commands = [...this.firstCommands, ...more]
    this.firstCommands = []
    this.state = state
    this.scheduleFrame(message)
    for (const command of commands) this.perform(command)
    const ending = commands.find(isEnding)
    if (ending) {
      this.flush()
      this.end(ending._tag === 'Quit' ? E.right(state.model) : E.left(interrupted))
    } else this.effects.subscribe(this.app.subscriptions?.(state.model) ?? {})
  }

  private perform(command: Command<Message>): void {
    const { effects, host } = this
    if (command._tag === 'Perform') effects.perform(command.job, command.key)
    else if (command._tag === 'HandOver') effects.perform(host.handOver(command.job))
    else if (command._tag === 'After') effects.after(command.ms, command.message, command.key)
    else if (command._tag === 'Cancel') effects.cancel(command.key)
    else if (!isEnding(command)) host.request(command)
  }
}

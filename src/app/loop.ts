import * as E from 'fp-ts/lib/Either.js'
import type { Size } from '../window/rect.js'
import type { App } from './app.js'
import type { Clock } from './clock.js'
import type { Command, Job, Request } from './command.js'
import { Effects } from './effects.js'
import { type Event, resize } from './event.js'
import { crashed, type Failure, interrupted } from './failure.js'
import { picture, type Picture, start, type State, step } from './step.js'

/** Where a loop runs: a terminal's session, or a test. */
export interface Stage<Model, Message> {
  readonly clock: Clock
  readonly traces: boolean
  readonly show: (picture: Picture, messages: ReadonlyArray<Message | Event>) => void
  readonly request: (request: Request) => void
  readonly handOver: (job: Job<Message>) => Job<Message>
  /** Called once, after every effect has been cancelled. */
  readonly finish: (result: E.Either<Failure, Model>) => void
}

/** Feeds `step` its messages, performs its commands, and draws once for all the messages that arrived together. */
export class Loop<Model, Message> {
  state: State<Model>
  private readonly effects: Effects<Message>
  private inbox: Array<Message | Event> = []
  private unshown: Array<Message | Event> = []
  private firstCommands: ReadonlyArray<Command<Message>>
  private cancelFrame: (() => void) | undefined
  private isOver = false

  constructor(
    private readonly app: App<Model, Message>,
    private readonly stage: Stage<Model, Message>,
  ) {
    const [state, ...commands] = start(app)
    this.state = state
    this.firstCommands = commands
    this.effects = new Effects<Message>(
      stage.clock,
      (message) => this.send(message),
      (cause) => this.end(E.left(crashed(cause))),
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
      for (const next of this.inbox) if (!this.isOver) this.take(next)
    })
    this.inbox = []
  }

  /** Draws now, if a message has arrived since the last frame. */
  flush(): void {
    const messages = this.unshown
    this.unshown = []
    this.cancelFrame?.()
    this.cancelFrame = undefined
    if (messages.length > 0 && !this.isOver)
      this.guard(() => this.stage.show(picture(this.app, this.stage.traces)(this.state), messages))
  }

  end(result: E.Either<Failure, Model>): void {
    if (this.isOver) return
    this.isOver = true
    this.cancelFrame?.()
    const thrown = this.effects.stop()
    this.stage.finish(thrown.length > 0 && E.isRight(result) ? E.left(crashed(thrown[0])) : result)
  }

  private guard(action: () => void): void {
    try {
      action()
    } catch (cause) {
      this.end(E.left(crashed(cause)))
    }
  }

  private take(message: Message | Event): void {
    const [state, ...more] = step(this.app)(message)(this.state)
    const commands = [...this.firstCommands, ...more]
    this.firstCommands = []
    this.state = state
    this.unshown.push(message)
    this.cancelFrame ??= this.stage.clock.after(0, () => this.flush())
    for (const command of commands) this.perform(command)
    const ending = commands.find(({ _tag }) => _tag === 'Quit' || _tag === 'Interrupt')
    if (ending) {
      this.flush()
      this.end(ending._tag === 'Quit' ? E.right(state.model) : E.left(interrupted))
    } else this.effects.subscribe(this.app.subscriptions?.(state.model) ?? {})
  }

  private perform(command: Command<Message>): void {
    switch (command._tag) {
      case 'Perform':
        return this.effects.perform(command.job, command.key)
      case 'HandOver':
        return this.effects.perform(this.stage.handOver(command.job))
      case 'After':
        return this.effects.after(command.ms, command.message, command.key)
      case 'Cancel':
        return this.effects.cancel(command.key)
      case 'Quit':
      case 'Interrupt':
        return
      default:
        return this.stage.request(command)
    }
  }
}

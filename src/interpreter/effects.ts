import type { Clock } from './clock.js'
import type { Job } from '../app/command.js'
import { TICK } from '../app/event.js'
import type { Subscription, Subscriptions } from '../app/subscription.js'

interface Running<Message> {
  readonly subscription: Subscription<Message>
  readonly stop: () => void
}

const isSame = <Message>(a: Subscription<Message>, b: Subscription<Message>): boolean =>
  a._tag === 'Every' ? b._tag === 'Every' && Object.is(a.ms, b.ms) : b._tag === 'Listen'

/** The tasks, timers and subscriptions of one app. Nothing that was cancelled is heard from again. */
export class Effects<Message> {
  private readonly pending = new Map<string | symbol, () => void>()
  private readonly running = new Map<string, Running<Message>>()

  constructor(
    private readonly clock: Clock,
    private readonly send: (message: Message) => void,
    private readonly crash: (cause: unknown) => void,
    private readonly isFrameOverdue: () => boolean,
  ) {}

  /** A spinner's ticks do not count: they lead to nothing but frames. */
  get isIdle(): boolean {
    return this.pending.size === 0 && this.running.size === Number(this.running.has(TICK))
  }

  perform(job: Job<Message>, key: string | symbol = Symbol()): void {
    this.cancel(key)
    const controller = new AbortController()
    this.pending.set(key, () => controller.abort())
    job(controller.signal).then(
      (message) => {
        if (controller.signal.aborted) return
        // Tasks that resolve at once and start others would never let a key or a frame in.
        if (this.isFrameOverdue()) this.deliverAfter(0, key, message)
        else this.deliver(key, message)
      },
      (cause: unknown) => {
        if (!controller.signal.aborted) this.crash(cause)
      },
    )
  }

  after(ms: number, message: Message, key: string | symbol = Symbol()): void {
    this.cancel(key)
    this.deliverAfter(ms, key, message)
  }

  cancel(key: string | symbol): void {
    const stop = this.pending.get(key)
    this.pending.delete(key)
    stop?.()
  }

  subscribe(subscriptions: Subscriptions<Message>): void {
    const wanted = new Map(Object.entries(subscriptions))
    for (const [name, { subscription }] of this.running) {
      const next = wanted.get(name)
      if (!next || !isSame(subscription, next)) this.unsubscribe(name)
    }
    for (const [name, subscription] of wanted)
      if (subscription)
        this.running.set(name, { subscription, stop: this.running.get(name)?.stop ?? this.start(name, subscription) })
  }

  /** Stops everything, even if stopping one thing throws. Gives what was thrown. */
  stop(): ReadonlyArray<unknown> {
    for (const key of this.pending.keys()) this.cancel(key)
    return [...this.running.keys()].flatMap((name) => {
      try {
        this.unsubscribe(name)
        return []
      } catch (cause) {
        return [cause]
      }
    })
  }

  private deliver(key: string | symbol, message: Message): void {
    this.pending.delete(key)
    this.send(message)
  }

  private deliverAfter(ms: number, key: string | symbol, message: Message): void {
    const cancel = this.clock.after(ms, () => this.deliver(key, message))
    this.pending.set(key, cancel)
  }

  private unsubscribe(name: string): void {
    const running = this.running.get(name)
    this.running.delete(name)
    running?.stop()
  }

  private start(name: string, subscription: Subscription<Message>): () => void {
    if (subscription._tag === 'Every') return this.tick(name, subscription.ms >= 1 ? subscription.ms : 1)
    let isOn = true
    const stop = subscription.start((message) => {
      if (isOn) this.send(message)
    })
    return () => {
      isOn = false
      stop()
    }
  }

  private tick(name: string, ms: number): () => void {
    let due = this.clock.now() + ms
    const fire = (): void => {
      const now = this.clock.now()
      due += ms * Math.max(1, Math.floor((now - due) / ms) + 1)
      cancel = this.clock.after(due - now, fire)
      // The newest subscription of this name, since its function may close over the model.
      const current = this.running.get(name)?.subscription
      try {
        if (current?._tag === 'Every') this.send(current.message(now))
      } catch (cause) {
        this.crash(cause)
      }
    }
    let cancel = this.clock.after(ms, fire)
    return () => cancel()
  }
}

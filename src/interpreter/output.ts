import type { Clock } from './clock.js'
import type { Port } from './port.js'

/** A number of things that are under way, and a way to wait until none is. */
export class Pending {
  count = 0
  private wake: (() => void) | undefined

  constructor(private readonly clock: Clock) {}

  add(change: number): void {
    this.count = Math.max(0, this.count + change)
    if (this.count === 0) this.wake?.()
  }

  /** Resolves at zero, or when patience runs out. One caller waits at a time. */
  async zero(patience: number): Promise<void> {
    if (this.count === 0 || patience <= 0) return
    let cancel: (() => void) | undefined
    await new Promise<void>((resolve) => {
      this.wake = resolve
      if (patience < Infinity) cancel = this.clock.after(patience, resolve)
    })
    this.wake = undefined
    cancel?.()
  }
}

/** A port's output, which knows when it is full and when it has failed. */
export class Output {
  isFull = false
  isClosed = false
  readonly unsent: Pending

  constructor(
    private readonly port: Port,
    private readonly drained: () => void,
  ) {
    this.unsent = new Pending(port.clock)
  }

  write(text: string): void {
    if (text === '' || this.isClosed) return
    this.unsent.add(1)
    const hasRoom = this.port.write(text, () => {
      this.unsent.add(-1)
      if (!this.isFull || this.unsent.count > 0) return
      this.isFull = false
      this.drained()
    })
    this.isFull = !hasRoom && this.unsent.count > 0
  }

  disconnect(): void {
    this.isClosed = true
    this.unsent.add(-Infinity)
  }
}

import type { Clock } from './clock.js'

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

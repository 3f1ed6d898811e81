import { Pending } from './pending.js'
import type { Port } from './port.js'

/** A port's output, which knows when it is full and when it has failed. */
export class Output {
  isFull = false
  isClosed = false
  private readonly unsent: Pending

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

  /** Resolves when all is sent, or when nothing has been for some milliseconds. */
  async flushed(longestStall: number): Promise<void> {
    const backlog = (): number => this.port.backlog?.() ?? this.unsent.count
    for (let before = Infinity; this.unsent.count > 0 && backlog() < before;) {
      before = backlog()
      await this.unsent.zero(longestStall)
    }
  }

  disconnect(): void {
    this.isClosed = true
    this.unsent.add(-Infinity)
  }
}

import * as O from 'fp-ts/lib/Option.js'
import { decode, type Decoded, decoder, flush, waiting, waits } from '../input/decoder.js'
import type { Event } from '../input/event.js'
import type { Clock } from './clock.js'

/** The pure decoder, with the timer that ends its waits. */
export class Input {
  private decoder = decoder()
  private cancelWait: (() => void) | undefined

  constructor(
    private readonly clock: Clock,
    private readonly escapeDelay: number | undefined,
    private readonly emit: (event: Event) => void,
  ) {}

  read(bytes: Uint8Array): void {
    this.take(decode(bytes)(this.decoder))
  }

  flush(): void {
    this.take(flush(this.decoder))
  }

  reset(): void {
    this.take([[], decoder()])
  }

  private take([events, next]: Decoded): void {
    this.decoder = next
    this.cancelWait?.()
    const wait = O.toUndefined(waiting(next))
    const ms = wait === 'short' ? (this.escapeDelay ?? waits.short) : waits.long
    // After a slow frame the timer is due before the rest of the sequence has been read, so give that one more turn.
    this.cancelWait = wait && this.clock.after(ms, () => (this.cancelWait = this.clock.after(0, () => this.flush())))
    for (const event of events) this.emit(event)
  }
}

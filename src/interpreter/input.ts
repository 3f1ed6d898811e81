import * as O from 'fp-ts/lib/Option.js'
import { decode, type Decoded, decoder, flush, waiting, waits } from '../input/decoder.js'
import { encode } from '../input/encode.js'
import type { Event, Key, Paste } from '../input/event.js'
import { key } from '../input/key.js'
import { ESC } from '../input/state.js'
import type { Clock } from './clock.js'

/** What tells how long to wait for the rest of a sequence. */
export interface Link {
  /** Milliseconds that the terminal last took to answer. */
  readonly latency: number
  /** Whether an ESC is more likely to begin a reply or a report than to be a key. */
  readonly expectsSequence: boolean
}

/** The most milliseconds that a slow link may add to the Escape key. */
const LONGEST_ESCAPE = 500

const BRACKET = 0x5b

/** What follows the bracket in a report, a paste marker or a cursor key. */
const SEQUENCE = /[<?\dA-DFHIOZ]/

const [END_OF_PASTE, HUGE_PASTE] = ['\x1b[201~'.length, 2 ** 16]

/** The pure decoder, with the timer that ends its waits. */
export class Input {
  /** True while the events of a read are being handed on. */
  isEmitting = false
  private decoder = decoder()
  private cancelWait: (() => void) | undefined
  private lastReportAt = -Infinity
  /** When a lone ESC was last taken for Escape. It may yet turn out to have begun a report. */
  private escapedAt = -Infinity
  private holdsBracket = false

  constructor(
    private readonly clock: Clock,
    private readonly escapeDelay: number | undefined,
    private readonly link: Link,
    private readonly emit: (event: Event) => void,
  ) {}

  /** How many bytes can be read before one of them could be a key. A huge paste would take too long that way. */
  get safeLength(): number {
    const { state } = this.decoder
    return state._tag !== 'Pasting' ? 1 : state.bytes.length < HUGE_PASTE ? END_OF_PASTE - state.matched : HUGE_PASTE
  }

  read(bytes: Uint8Array): void {
    if (bytes.length === 0) return
    const mayResume = bytes[0] === BRACKET && this.clock.now() - this.escapedAt < waits.long
    this.escapedAt = -Infinity
    if (mayResume) {
      this.holdsBracket = true
      this.take([[], this.decoder])
      this.read(bytes.subarray(1))
      return
    }
    // Nobody types two such characters in one instant after Escape. It is the rest of a sequence, and must not become keys.
    const held = !this.holdsBracket
      ? []
      : SEQUENCE.test(String.fromCharCode(bytes[0] ?? 0))
        ? [ESC, BRACKET]
        : [BRACKET]
    this.holdsBracket = false
    if (held.length > 0) this.take(decode(Uint8Array.from(held))(this.decoder))
    this.take(decode(bytes)(this.decoder))
  }

  flush(): void {
    if (this.decoder.state._tag === 'Escape') this.escapedAt = this.clock.now()
    const [events, next] = flush(this.decoder)
    this.take([[...this.takeBracket(), ...events], next])
  }

  /** Starts afresh, and gives the bytes of these events and of whatever was half read. */
  reset(unused: ReadonlyArray<Key | Paste>): Uint8Array {
    const bytes = encode([...unused, ...this.takeBracket()], this.decoder)
    this.take([[], decoder()])
    return bytes
  }

  private takeBracket(): ReadonlyArray<Key> {
    const keys = this.holdsBracket ? [key('[')] : []
    this.holdsBracket = false
    return keys
  }

  private get timeout(): number | undefined {
    const { latency, expectsSequence } = this.link
    const short = this.escapeDelay ?? Math.max(waits.short, Math.min(latency, LONGEST_ESCAPE))
    if (this.holdsBracket) return short
    const wait = O.toUndefined(waiting(this.decoder))
    // An ESC that came on the heels of a report was cut from a stream of them. A CSI is hardly ever Alt and a bracket.
    const isReport =
      expectsSequence ||
      this.clock.now() - this.lastReportAt < 5 ||
      (this.decoder.state._tag === 'Csi' && this.escapeDelay === undefined)
    return wait && (wait === 'long' || isReport ? waits.long + latency : short)
  }

  private take([events, next]: Decoded): void {
    this.decoder = next
    this.isEmitting = true
    for (const event of events) {
      this.lastReportAt = event._tag === 'Mouse' ? this.clock.now() : -Infinity
      this.emit(event)
    }
    this.isEmitting = false
    this.cancelWait?.()
    const ms = this.timeout
    // After a slow frame the timer is due before the rest of the sequence has been read, so give that one more turn.
    const flushSoon = (): void => void (this.cancelWait = this.clock.after(0, () => this.flush()))
    this.cancelWait = ms === undefined ? undefined : this.clock.after(ms, flushSoon)
  }
}

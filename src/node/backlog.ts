import type { OutputStream } from './streams.js'

/** What a stream has been given and has not yet passed to the system. */
export class Backlog {
  private readonly unconfirmed: Array<string> = []

  constructor(private readonly output: OutputStream) {}

  /** Returns the function to call once the text is written. */
  add(text: string): () => void {
    this.unconfirmed.push(text)
    return () => void this.unconfirmed.shift()
  }

  /** In bytes. Only Node's private handle knows how much of the write that is under way is left. */
  get length(): number | undefined {
    const { _handle, writableBuffer } = this.output as {
      readonly _handle?: { readonly writeQueueSize?: number } | null
      readonly writableBuffer?: ReadonlyArray<{ readonly chunk: string | Uint8Array }>
    }
    const left = _handle?.writeQueueSize
    return left === undefined ? left : writableBuffer?.reduce((sum, { chunk }) => sum + Buffer.byteLength(chunk), left)
  }

  /** The bytes themselves, for a process that must send them before it ends. */
  get bytes(): Uint8Array | undefined {
    const { length } = this
    const all = Buffer.from(this.unconfirmed.join(''))
    return length === undefined || length > all.length ? undefined : all.subarray(all.length - length)
  }
}

import * as E from 'fp-ts/lib/Either.js'
import { MAX_LINE_BYTES } from './format.js'

/** Reads bytes in any order. It gives fewer than `length` only at their end, and its next read may overwrite them. */
export type Source = (offset: number, length: number) => Uint8Array

export const sourceOf =
  (bytes: Uint8Array): Source =>
  (offset, length) =>
    bytes.subarray(offset, offset + length)

export interface Line {
  /** Counted from 1 at the offset where reading began. */
  readonly number: number
  readonly offset: number
  /** Whether a line feed ends it. */
  readonly isWhole: boolean
  /** What it holds, or why it holds no JSON. */
  readonly json: E.Either<'long' | 'encoding' | 'syntax', unknown>
}

const CHUNK = 2 ** 16

const isBlank = /^\s*$/

/** The lines from an offset that are not blank. It ends after one that is too long. */
export function* linesOf(source: Source, start: number): Generator<Line, void> {
  // It drops a byte-order mark.
  const decoder = new TextDecoder('utf-8', { fatal: true })
  const parse = (bytes: Uint8Array): Line['json'] | undefined => {
    let text: string | undefined
    try {
      text = decoder.decode(bytes)
      return isBlank.test(text) ? undefined : E.right(JSON.parse(text) as unknown)
    } catch {
      return E.left(text === undefined ? 'encoding' : 'syntax')
    }
  }
  for (let offset = start, number = 1, wanted = CHUNK; ;) {
    const chunk = source(offset, wanted)
    const isLast = chunk.length < wanted
    let from = 0
    for (let to; from < chunk.length && ((to = chunk.indexOf(0x0a, from)) >= 0 || isLast); number++) {
      const json = parse(chunk.subarray(from, to < 0 ? undefined : to))
      if (json) yield { number, offset: offset + from, isWhole: to >= 0, json }
      from = to < 0 ? chunk.length : to + 1
    }
    if (isLast) return
    if (from === 0 && wanted > MAX_LINE_BYTES) {
      yield { number, offset, isWhole: true, json: E.left('long') }
      return
    }
    offset += from
    wanted = from === 0 ? Math.min(wanted * 4, MAX_LINE_BYTES + 2) : Math.max(CHUNK, wanted >> 1)
  }
}

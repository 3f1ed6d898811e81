import * as O from 'fp-ts/lib/Option.js'
import type { Event } from './event.js'
import { abandon, step } from './machine.js'
import { LONGEST_SEQUENCE } from './sequence.js'
import { ground, type State, type Step } from './state.js'

/** The bytes read so far that are not yet an event. It is a value: an old one can be used again. */
export class Decoder {
  declare private readonly opaque: never

  /** @internal */
  constructor(
    /** The most bytes of a paste or a reply in one event, give or take a character. */
    readonly capacity: number,
    /** @internal */ readonly state: State,
  ) {}
}

/** The events, and the decoder for the next read. A function that gives this is an fp-ts `State`. */
export type Decoded = [events: ReadonlyArray<Event>, next: Decoder]

/** `'short'` while the bytes could be keys, as ESC could be Escape. `'long'` inside a paste, a report or a character. */
export type Wait = 'short' | 'long'

/** Milliseconds of silence that suit each wait. */
export const waits: Readonly<Record<Wait, number>> = { short: 50, long: 1000 }

/** A decoder that has read nothing. The capacity is 4 MiB unless given, and from 256 bytes to 256 MiB. */
export const decoder = (capacity: number = 4 * 2 ** 20): Decoder =>
  new Decoder(capacity > LONGEST_SEQUENCE ? Math.min(Math.floor(capacity), 2 ** 28) : LONGEST_SEQUENCE, ground)

/** Reads bytes after a step, and collects the events of all. */
const run = (first: Step, bytes: Iterable<number>, capacity: number): Decoded => {
  const events: Array<Event> = []
  const take = ({ state, events: more, unread }: Step): State => {
    if (more) events.push(...more)
    return unread ? read(state, unread) : state
  }
  const read = (from: State, source: Iterable<number>): State => {
    let state = from
    for (const byte of source) state = take(step(state, byte, capacity))
    return state
  }
  return [events, new Decoder(capacity, read(take(first), bytes))]
}

/**
 * Reads more bytes, and keeps no reference to them. O(bytes), however they are cut.
 *
 *     decode(a ++ b)  =  decode(a), then decode(b)
 */
export const decode =
  (bytes: Uint8Array) =>
  (current: Decoder): Decoded =>
    run({ state: current.state }, bytes, current.capacity)

/** Stops waiting: a lone ESC is Escape, a paste ends, and half a report is dropped. What is left is a new decoder. */
export const flush = (current: Decoder): Decoded => {
  const { state, capacity } = current
  const [events, next] = run(abandon(state), [], capacity)
  if (next.state._tag === 'Ground') return [events, next]
  const [rest, last] = flush(next)
  return [[...events, ...rest], last]
}

const wait = (state: Exclude<State, { readonly _tag: 'Ground' }>): Wait => {
  const couldBeKeys =
    state._tag === 'Escape' ||
    state._tag === 'Ss3' ||
    (state._tag === 'Csi' && state.body === '') ||
    (state._tag === 'String' && state.doubtful)
  return couldBeKeys ? 'short' : 'long'
}

/** The silence after which to `flush`, if the decoder is in the middle of something. Each read starts the wait again. */
export const waiting = (current: Decoder): O.Option<Wait> =>
  current.state._tag === 'Ground' ? O.none : O.some(wait(current.state))

/** How many bytes the decoder has buffered, introducers aside. Never more than `capacity + 8`. */
export const held = (current: Decoder): number => {
  const { state } = current
  if (state._tag === 'Pasting') return state.bytes.length + state.matched
  return 'bytes' in state ? state.bytes.length : 'body' in state ? state.body.length : 0
}

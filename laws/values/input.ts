import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { decode, type Decoder, decoder, type Event, flush, held, waiting } from '../../src/Input.js'
import type { Law } from '../kit/law.js'

const utf8 = (text: string): ReadonlyArray<number> => [...new TextEncoder().encode(text)]

const [PASTE, END] = ['\x1b[200~', '\x1b[201~']

/** The least capacity, so that short inputs reach it. */
const small = decoder(256)

const reply: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom('\x1b[?62;22c', '\x1b[>1;95;0c', '\x1b[?2026;2$y', '\x1b[4;1$y', '\x1b[?1u', '\x1b[12;40R'),
  fc.tuple(fc.constantFrom(']', 'P', '_'), fc.string()).map(([opener, text]) => `\x1b${opener}${text}\x1b\\`),
  fc.string().map((text) => `\x1b]11;${text}\x07`),
)

const opening = fc.constantFrom('\x1b', '\x1b[', '\x1bO', '\x1b[M', '\x1b[<', '\x1b]', '\x1bP', '\x1b_', PASTE)

/** Random bytes seldom make a sequence, so most of these are sequences, pieces of them, and runs that fill a buffer. */
const stream: fc.Arbitrary<ReadonlyArray<number>> = fc
  .array(
    fc.oneof(
      fc.array(fc.nat(255), { maxLength: 4 }),
      opening.map(utf8),
      reply.map(utf8),
      fc.constantFrom(END, '\x1b[20', '\x1b\\', '\x07', '1;5', 'A', '3$', '97;6u', '0;7;9M', '한', '😀').map(utf8),
      fc
        .tuple(opening, fc.constantFrom('1', ';', 'a', '한', '\x1b'), fc.nat(300))
        .map(([start, unit, count]) => utf8(start + unit.repeat(200 + count))),
    ),
    { maxLength: 12 },
  )
  .map((pieces) => pieces.flat())

/** The lengths of successive reads, used over and over. */
const readLengths = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 })

interface Run {
  readonly events: ReadonlyArray<Event>
  readonly last: Decoder
  readonly mostHeld: number
}

const run = (bytes: ReadonlyArray<number>, lengths: ReadonlyArray<number> = [], from: Decoder = small): Run => {
  const events: Array<Event> = []
  let [last, mostHeld] = [from, 0]
  for (let at = 0, read = 0; at < bytes.length; read++) {
    const length = lengths[read % lengths.length] ?? bytes.length
    const [more, next] = decode(Uint8Array.from(bytes.slice(at, at + length)))(last)
    events.push(...more)
    at += length
    last = next
    mostHeld = Math.max(mostHeld, held(next))
  }
  return { events, last, mostHeld }
}

const observed = ({ events, last }: Run): string => JSON.stringify([events, waiting(last), flush(last)[0]])

const pastedText = fc
  .array(fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('\x1b', '\x1b[201', PASTE, '\ufeff', '한'.repeat(90))))
  .map((pieces) => pieces.join(''))
  .filter((text) => !text.includes(END))

/** What holds of the input decoder, on any bytes. */
export const inputLaws: ReadonlyArray<Law> = [
  {
    name: 'cutting',
    statement: 'How the bytes are cut into reads does not change the events.',
    property: fc.property(
      stream,
      readLengths,
      (bytes, lengths) => observed(run(bytes, lengths)) === observed(run(bytes)),
    ),
  },
  {
    name: 'bounded',
    statement: 'On any bytes the decoder does not throw, and holds at most eight bytes more than its capacity.',
    property: fc.property(stream, (bytes) => run(bytes, [1]).mostHeld <= small.capacity + 8),
  },
  {
    name: 'recovery',
    statement: 'After a flush the decoder waits for nothing, and reads as a new one does.',
    property: fc.property(stream, stream, (before, after) => {
      const [, flushed] = flush(run(before).last)
      return O.isNone(waiting(flushed)) && observed(run(after, [], flushed)) === observed(run(after))
    }),
  },
  {
    name: 'whole paste',
    statement: 'Pasted text of any length arrives unchanged, and as nothing but pastes.',
    property: fc.property(pastedText, readLengths, (text, lengths) => {
      const { events } = run(utf8(PASTE + text + END), lengths)
      const pieces = events.flatMap((event) => (event._tag === 'Paste' ? [event.text] : []))
      return pieces.length === events.length && pieces.join('') === text
    }),
  },
  {
    name: 'replies are not keys',
    statement: 'Each reply to a query is one Reply event, and nothing else.',
    property: fc.property(fc.array(reply), readLengths, (replies, lengths) => {
      const { events } = run(utf8(replies.join('')), lengths)
      return events.length === replies.length && events.every((event) => event._tag === 'Reply')
    }),
  },
]

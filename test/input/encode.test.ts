import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decode, decoder, flush } from '../../src/Input.js'
import { encode } from '../../src/input/encode.js'

const pieces = fc.oneof(
  fc.constantFrom(
    '\x1b',
    '\x1b[',
    '\x1bO',
    '\x1b[200~',
    '\x1b[201~',
    '1;5',
    ';3',
    '13;2u',
    '57376u',
    '15~',
    '字',
    'A',
    'Z',
  ),
  fc.integer({ min: 0, max: 0x7f }).map((code) => String.fromCharCode(code)),
)

test('keys and pastes that are given back decode as they did', () =>
  fc.assert(
    fc.property(fc.array(pieces), (texts) => {
      const typedIn = (bytes: Uint8Array) => {
        const [events, rest] = decode(bytes)(decoder())
        return [...events, ...flush(rest)[0]].filter((event) => event._tag === 'Key' || event._tag === 'Paste')
      }
      const events = typedIn(Buffer.from(texts.join('')))
      expect(typedIn(encode(events, decoder()))).toEqual(events)
    }),
    { numRuns: 5000 },
  ))

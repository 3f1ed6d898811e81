import * as O from 'fp-ts/lib/Option.js'
import * as S from 'fp-ts/lib/State.js'
import { expect, test } from 'vitest'
import { decode, decoder, type Event, flush, keys, typed, type Wait, waiting } from '../../src/Input.js'
import { after, bytes, events, settled, shown } from './support.js'

const reading = (...reads: ReadonlyArray<string>): ReadonlyArray<ReadonlyArray<Event>> =>
  S.evaluate(decoder())(S.traverseArray(decode)(reads.map(bytes)))

const MiB = 2 ** 20

test.for([
  ['\x1b\x1b[A', 'Alt+Up'],
  ['\x1bx', 'Alt+x'],
  ['\xffa', '\ufffd a'],
  ['\x1b[B\x1b[B\x1b[B\r', 'Down Down Down Enter'],
] as const)('%j is %s', ([sent, expected]) => {
  expect(events(sent)).toEqual(keys(expected))
})

test('a character may span reads', () => {
  expect(reading('\xed\x95', '\x9c')).toEqual([[], keys('\ud55c')])
})

test.for<[string, Wait | undefined, string]>([
  ['a', undefined, 'a'],
  ['\x1b', 'short', 'Escape'],
  ['\x1b\x1b', 'short', 'Alt+Escape'],
  ['\x1b\x1b\x1b', 'short', 'Escape Alt+Escape'],
  ['\x1b[', 'short', 'Alt+['],
  ['\x1bO', 'short', 'Alt+O'],
  ['\x1b]', 'short', 'Alt+]'],
  ['\x1bPa\x1b', 'short', 'Alt+P a Escape'],
  ['\x1b[?20', 'long', ''],
  ['\x1b]1', 'long', ''],
  ['\x1b]11;rgb\x1b', 'long', 'Escape'],
  ['\xed\x95', 'long', '\ufffd'],
  ['\x1b[200~', 'long', 'Paste'],
])('%j, then silence', ([sent, wait, expected]) => {
  expect(waiting(after(sent))).toEqual(O.fromNullable(wait))
  expect(shown(settled(sent))).toBe(expected)
})

test('a 1 MiB paste whose end marker is split is one event', () => {
  const text = 'line\r\x1b[A'.repeat(MiB / 8)
  expect(reading(`\x1b[200~${text}\x1b[2`, '01~q')).toEqual([[], [{ _tag: 'Paste', text }, ...keys('q')]])
})

test('a 1 MiB paste in reads of one byte is one event', () => {
  const text = '한\r'.repeat(MiB / 4)
  const all: Array<Event> = []
  let current = decoder()
  // One buffer for every read, as a stream may use.
  const read = new Uint8Array(1)
  for (const byte of Buffer.from(`\x1b[200~${text}\x1b[201~`)) {
    const [more, next] = decode(read.fill(byte))(current)
    all.push(...more)
    current = next
  }
  expect(all).toEqual([{ _tag: 'Paste', text }])
})

test('a paste over the capacity comes in pieces', () => {
  const text = '😀a'.repeat(MiB)
  const [pieces] = decode(Buffer.from(`\x1b[200~${text}\x1b[201~`))(decoder())
  expect(shown(pieces)).toBe('Paste Paste')
  expect(pieces.map(typed).join('') === text).toBe(true)
})

test('a paste that never ends is handed over, and keys work again', () => {
  const [pasted, next] = flush(after('\x1b[200~half\x1b[2'))
  expect(pasted).toEqual([{ _tag: 'Paste', text: 'half\x1b[2' }])
  expect(decode(bytes('q\x1b[201~'))(next)[0]).toEqual(keys('q'))
})

test('an old decoder can be used again', () => {
  const start = 'x'.repeat(1500)
  const shared = after(`\x1b[200~${start}`)
  const branches = ['a', 'b'].map((letter) => decode(bytes(letter.repeat(1500)))(shared)[1])
  expect([...branches, shared].flatMap((branch) => flush(branch)[0].map(typed))).toEqual([
    start + 'a'.repeat(1500),
    start + 'b'.repeat(1500),
    start,
  ])
})

test('any number makes a usable capacity', () => {
  expect([-1, NaN, 300.5, Infinity].map((capacity) => decoder(capacity).capacity)).toEqual([256, 256, 300, 2 ** 28])
})

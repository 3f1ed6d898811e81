import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { detect, readTerminfo } from '../../src/Capabilities.js'
import { entryAt, fixture } from './support.js'

const bytesOf = (name: string): Uint8Array => Uint8Array.from(readFileSync(fixture(name)))

test('the legacy format', () => {
  const entry = entryAt(fixture('legacy'))
  expect(entry.names).toEqual(['legacy', '16-bit numbers and no extensions'])
  expect([...entry.flags]).toEqual(['am', 'xenl'])
  expect(Object.fromEntries(entry.numbers)).toEqual({ cols: 80, colors: 8 })
  expect(entry.strings.get('cup')).toBe('\x1b[%i%p1%d;%p2%dH$<5>')
  expect(entry.strings.get('acsc')).toContain('x\xb3')
})

test('32-bit numbers and extended capabilities', () => {
  const entry = entryAt(fixture('wide'))
  expect([...entry.flags]).toEqual(['bce', 'XT'])
  expect(Object.fromEntries(entry.numbers)).toEqual({ colors: 0x1000000, Big: 70_000 })
  expect(Object.fromEntries(entry.strings)).toMatchObject({ Empty: '', Smulx: '\x1b[4:%p1%dm' })
})

test('a cancelled capability is absent', () => {
  const { flags, numbers, strings } = entryAt(fixture('cancelled'))
  expect([...flags, ...numbers.keys(), ...strings.keys()]).toEqual(['XT', 'cup', 'Smulx'])
})

test('the bytes may be part of a larger buffer', () => {
  const padded = Uint8Array.of(9, ...bytesOf('wide'), 9)
  expect(readTerminfo(padded.subarray(1, -1))).toEqual(E.right(entryAt(fixture('wide'))))
})

test('a failure says what is wrong', () => {
  const bytes = bytesOf('legacy')
  expect(readTerminfo(Uint8Array.of())).toEqual(E.left({ _tag: 'NotTerminfo' }))
  expect(readTerminfo(bytes.with(0, 0))).toEqual(E.left({ _tag: 'NotTerminfo' }))
  expect(readTerminfo(bytes.with(5, 0xff))).toEqual(E.left({ _tag: 'Damaged' }))
  expect(readTerminfo(bytes.with(-1, 0x41))).toEqual(E.left({ _tag: 'Damaged' }))
  for (let length = 2; length < bytes.length; length++)
    expect(readTerminfo(bytes.subarray(0, length))).toEqual(E.left({ _tag: 'Truncated' }))
})

test('damaged bytes give a failure, or an entry that is safe to use', () => {
  const outcomes = new Set<string>()
  fc.assert(
    fc.property(
      fc.constantFrom(...['legacy', 'wide', 'cancelled'].map(bytesOf)),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 }),
      fc.option(fc.nat(1000), { nil: undefined, freq: 2 }),
      (sound, edits, length) => {
        const bytes = edits.reduce((edited, [at, byte]) => edited.with(at % edited.length, byte), sound)
        const entry = readTerminfo(bytes.subarray(0, length))
        outcomes.add(E.isLeft(entry) ? entry.left._tag : 'read')
        return (
          E.isLeft(entry) ||
          /^[ -~]*$/.test(JSON.stringify(detect({ TERM: 'x', LANG: 'C' }, entry.right)).replaceAll('\x7f', ''))
        )
      },
    ),
    { numRuns: 5000 },
  )
  expect([...outcomes].sort()).toEqual(['Damaged', 'NotTerminfo', 'Truncated', 'read'])
})

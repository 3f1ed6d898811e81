import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as Vector from '../../src/grid/vector.js'

const step = fc.record({
  kind: fc.constantFrom('set', 'write', 'map', 'shift', 'whole'),
  a: fc.nat(2000),
  b: fc.nat(2000),
  by: fc.integer({ min: -40, max: 40 }),
})

it('a vector behaves as an array, and knows what it shares with an older one', () =>
  fc.assert(
    fc.property(fc.constantFrom(1, 31, 32, 33, 64, 1024, 1100), fc.array(step, { maxLength: 12 }), (length, steps) => {
      let vector = Vector.make(length, 0)
      let model: ReadonlyArray<number> = Array.from({ length }, () => 0)
      for (const { kind, a, b, by } of steps) {
        const [low, high] = [a % length, b % length]
        const [from, to] =
          kind === 'whole'
            ? [0, length]
            : [Math.min(low, high), kind === 'set' ? Math.min(low, high) + 1 : Math.max(low, high) + 1]
        const [old, before] = [vector, model]
        const shifted = (at: number) => (at + by >= from && at + by < to ? (before[at + by] ?? 0) : -1)
        const changed = (value: number, at: number) =>
          ({ set: by, write: at + by, map: value + by, shift: shifted(at), whole: shifted(at) })[kind]
        model = before.map((value, at) => (at >= from && at < to ? changed(value, at) : value))
        if (kind === 'set') vector = Vector.set(old, from, by)
        else if (kind === 'write') vector = Vector.write(old, from, model.slice(from, to))
        else
          vector =
            kind === 'map' ? Vector.map(old, from, to, (value) => value + by) : Vector.shift(old, from, to, by, -1)
        expect(Vector.slice(vector, 0, length).join()).toBe(model.join())
        expect(Vector.slice(old, 0, length).join()).toBe(before.join())
        expect(Vector.get(vector, low)).toBe(model[low])
        const { from: first, to: end } = Vector.unshared(old, vector)
        expect(model.every((value, at) => value === before[at] || (at >= first && at < end))).toBe(true)
      }
    }),
  ))

it('setAll is set for each change, and leaves the old vector as it was', () =>
  fc.assert(
    fc.property(fc.nat(99), fc.array(fc.record({ index: fc.nat(99), value: fc.nat() })), (by, changes) => {
      const old = Vector.shift(Vector.make(100, 0), 0, 100, by, 0)
      const expected = changes.reduce((vector, { index, value }) => Vector.set(vector, index, value), old)
      expect(Vector.slice(Vector.setAll(old, changes), 0, 100)).toEqual(Vector.slice(expected, 0, 100))
      expect(Vector.slice(old, 0, 100)).toEqual(new Array(100).fill(0))
    }),
  ))

import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as Touched from '../../src/grid/touched.js'

const row = fc.oneof(fc.nat(5), fc.constantFrom(31, 32, 63, 64, 65, 127, 128, 129, 300))
const area = fc.record({ top: row, bottom: row, left: fc.nat(4), right: fc.nat(5) })

it('touched spans behave as an array of them, and come as the fewest bands', () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), area)), area, fc.nat(2), (steps, asked, most) => {
      let touched: Touched.Touched = Touched.none
      const spans = Array.from({ length: 300 }, () => ({ left: 9, right: 0 }))
      for (const [touches, { top, bottom, left, right }] of steps) {
        touched = touches
          ? Touched.add(touched, { top, bottom, left, right })
          : Touched.withoutRows(touched, top, bottom)
        for (const span of spans.slice(top, bottom))
          if (!touches) Object.assign(span, { left: 9, right: 0 })
          else if (left < right)
            Object.assign(span, { left: Math.min(left, span.left), right: Math.max(right, span.right) })
      }
      const bands: Array<typeof asked> = []
      for (let y = asked.top; y < asked.bottom; y++) {
        const [left, right] = [Math.max(asked.left, spans[y]?.left ?? 9), Math.min(asked.right, spans[y]?.right ?? 0)]
        const last = bands.at(-1)
        if (last?.bottom === y && last.left === left && last.right === right) last.bottom++
        else if (left < right) bands.push({ top: y, left, bottom: y + 1, right })
      }
      expect(Touched.bandsIn(touched, asked)).toEqual(bands)
      expect(Touched.bandsIn(touched, asked, most)).toEqual(bands.slice(0, most))
      expect(Touched.withoutRows(touched, 0, 300)).toBe(Touched.none)
    }),
    { numRuns: 300 },
  ))

import fc from 'fast-check'
import { expect, it } from 'vitest'
import { recalling } from '../../src/grid/recall.js'
import * as Row from '../../src/grid/row.js'
import { apply, ofGlyphs, plainGround, type Stroke } from '../../src/grid/stroke.js'

const wide = ofGlyphs([0x5b57, -1])
const grounds = [plainGround, { ...plainGround, glyph: 46 }, { ...plainGround, pen: 1 }]
const bases = [Row.blank, Row.blank, Row.blank, Row.make([0x5b57, -1, 0x5b57, -1], [2, 2])]

const field = fc.record({
  x: fc.nat(5),
  width: fc.constant(2),
  content: fc.oneof(
    { arbitrary: fc.constantFrom('ab', 'a ', '  ', 'cb'), weight: 4 },
    fc.constantFrom<Stroke['content']>(120, wide, { ...wide }, { ...wide, pens: [3, 3] }, ofGlyphs([0x6f22, -1])),
  ),
  pen: fc.nat(1),
})

it('a recalled row is the row that its strokes make, however like the last ones they are', () =>
  fc.assert(
    fc.property(
      fc.array(field, { minLength: 1, maxLength: 3 }),
      fc.array(
        fc.tuple(
          fc.nat(2),
          field,
          fc.constantFrom('content', 'content', 'x', 'pen'),
          fc.constantFrom(...bases),
          fc.constantFrom(...grounds),
        ),
      ),
      (first, edits) => {
        let strokes: ReadonlyArray<Stroke> = first
        for (const [at, other, key, base, ground] of edits) {
          strokes = strokes.map((stroke, index) => (index === at ? { ...stroke, [key]: other[key] } : stroke))
          // Twice, so that the next edit is compared with this row.
          for (let times = 0; times < 2; times++)
            expect(recalling(ground)(base, strokes, ground)).toEqual(apply(base, strokes, ground))
        }
      },
    ),
    { numRuns: 500 },
  ))

it('rows that are drawn again are the very same, also when they have scrolled', () => {
  const page = (top: number, last = 'end') =>
    Array.from({ length: 50 }, (_, y) => {
      const fields = [`line ${top + y}`, y === 9 ? last : 'end'].map((content, at) => ({
        x: 20 * at,
        width: content.length,
        content,
        pen: 1,
      }))
      return recalling(plainGround)(Row.blank, fields, plainGround)
    })
  const [first, scrolled, edited] = [page(100), page(103), page(103, 'fin')]
  expect(scrolled.filter((row, y) => row === first[y + 3])).toHaveLength(47)
  expect(edited.filter((row, y) => row === scrolled[y])).toHaveLength(49)
  expect(edited[9]?.pens).toBe(scrolled[9]?.pens)
})

it('a row of many fields is right after any are edited', () =>
  fc.assert(
    fc.property(
      fc.array(fc.array(fc.constantFrom('ab', 'ab', 'ab', 'cd'), { minLength: 10, maxLength: 10 })),
      (rows) => {
        for (const texts of rows) {
          const strokes = texts.map((content, at) => ({ x: 3 * at, width: 2, content, pen: at }))
          for (let times = 0; times < 2; times++)
            expect(recalling(plainGround)(Row.blank, strokes, plainGround)).toEqual(
              apply(Row.blank, strokes, plainGround),
            )
        }
      },
    ),
  ))

import fc from 'fast-check'
import * as Rect from '../../src/Rect.js'
import { law, type Law } from '../kit/law.js'
import { same } from './observe.js'

const rect: fc.Arbitrary<Rect.Rect> = fc.record({ y: fc.nat(5), x: fc.nat(5), rows: fc.nat(40), cols: fc.nat(40) })

const shares: fc.Arbitrary<ReadonlyArray<Rect.Share>> = fc.array(
  fc.oneof(fc.nat(15), fc.record({ weight: fc.constantFrom(1, 2, 3, 0.5, 0) })),
  { maxLength: 6 },
)

const sum = (numbers: ReadonlyArray<number>): number => numbers.reduce((a, b) => a + b, 0)
const fixedOf = (all: ReadonlyArray<Rect.Share>): number => sum(all.filter((share) => typeof share === 'number'))
const weightOf = (share: Rect.Share | undefined): number => (typeof share === 'object' ? share.weight : 0)
const transposed = ({ y, x, rows, cols }: Rect.Rect): Rect.Rect => ({ y: x, x: y, rows: cols, cols: rows })

export const layoutLaws: ReadonlyArray<Law> = [
  law(
    'split: the parts tile',
    'The parts of a split follow each other without gap or overlap, and fill the rectangle if any has a weight.',
    fc.property(rect, shares, (whole, all) => {
      const parts = Rect.splitRows(all)(whole)
      const heights = parts.map(({ rows }) => rows)
      return (
        parts.length === all.length &&
        parts.every(
          (part, index) =>
            Number.isInteger(part.rows) &&
            part.rows >= 0 &&
            same(part, { ...whole, y: whole.y + sum(heights.slice(0, index)), rows: part.rows }),
        ) &&
        sum(heights) === (all.some(weightOf) ? whole.rows : Math.min(whole.rows, fixedOf(all)))
      )
    }),
  ),
  law(
    'split: fixed sizes first',
    'Each fixed size gets what it asks for, or what the fixed sizes before it have left.',
    fc.property(rect, shares, (whole, all) =>
      Rect.splitRows(all)(whole).every(({ rows }, index) => {
        const share = all[index]
        return (
          typeof share !== 'number' || rows === Math.min(share, Math.max(0, whole.rows - fixedOf(all.slice(0, index))))
        )
      }),
    ),
  ),
  law(
    'split: weights are fair',
    'Each weighted part is within one cell of its exact share of what the fixed sizes leave.',
    fc.property(rect, shares, (whole, all) => {
      const unit = Math.max(0, whole.rows - fixedOf(all)) / sum(all.map(weightOf))
      return Rect.splitRows(all)(whole).every(
        ({ rows }, index) => weightOf(all[index]) === 0 || Math.abs(rows - unit * weightOf(all[index])) <= 1,
      )
    }),
  ),
  law(
    'split: columns as rows',
    'splitCols is splitRows with the axes exchanged.',
    fc.property(rect, shares, (whole, all) =>
      same(Rect.splitCols(all)(whole), Rect.splitRows(all)(transposed(whole)).map(transposed)),
    ),
  ),
  law(
    'center: in the middle',
    'center is no larger than its rectangle, and leaves equal room on opposite sides, with an odd cell below or to the right.',
    fc.property(rect, rect, (outer, size) => {
      const isCentred = (a: Rect.Rect, wanted: number, b: Rect.Rect): boolean =>
        a.rows === Math.min(wanted, b.rows) && a.y - b.y === Math.floor((b.rows - a.rows) / 2)
      const inner = Rect.center(size)(outer)
      return isCentred(inner, size.rows, outer) && isCentred(transposed(inner), size.cols, transposed(outer))
    }),
  ),
]

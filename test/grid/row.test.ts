import fc from 'fast-check'
import { expect, it } from 'vitest'
import { SPACE, TAIL } from '../../src/cell/glyph.js'
import * as Pen from '../../src/cell/pen.js'
import * as Grid from '../../src/grid/grid.js'
import * as Row from '../../src/grid/row.js'
import { columnsOf, fillRuns, glyphOf, penTable } from '../../src/grid/runs.js'
import * as Stroke from '../../src/grid/stroke.js'
import * as Vector from '../../src/grid/vector.js'
import { gridOf } from '../../src/window/window.js'
import * as W from 'screen-algebra/Window'
import { orThrow } from '../support/windows.js'

const { plainGround } = Stroke
const rowOf = (text: string) => Grid.rowAt(gridOf(orThrow(W.fromText(text))), 0)
const [first, second] = [0, 1].map((frame) => ({ frame, label: 'call' }))

it('a stroke far past the end of a row leaves blanks before it, and repeats a cluster', () => {
  const row = Stroke.apply(
    rowOf('a'),
    [{ x: 900, width: 3, content: Stroke.repeated('e\u0301', 3), pen: 1 }],
    plainGround,
  )
  expect(row.glyphs).toEqual([97, ...Array<number>(899).fill(SPACE), 'e\u0301', 'e\u0301', 'e\u0301'])
  expect(row.pens).toEqual([...Array<number>(900).fill(0), 1, 1, 1])
})

it('a fill reaches its columns and no others', () => {
  expect(Stroke.fill(rowOf('abcdef'), 2, 3, plainGround)).toEqual(rowOf('ab def'))
})

it('marks stay where nothing writes, come with copied cells, and keep a blank row', () => {
  const marked = Stroke.fill(Row.blank, 0, 3, { ...plainGround, mark: first })
  expect(marked.marks).toEqual([first, first, first])
  expect(Stroke.fill(marked, 1, 2, plainGround).marks).toEqual([first, undefined, first])
  expect(Stroke.splice(rowOf('abcde'), 1, 3, marked, plainGround).marks).toEqual([undefined, first, first, first])
  const area = { top: 0, left: 0, bottom: 1, right: 2 }
  const pasted = Grid.paste(Grid.make(1, 2), area, [rowOf('a')], { ...plainGround, mark: second })
  expect(Grid.rowAt(pasted, 0).marks).toEqual([second, second])
})

it('a cluster that takes several cells has one start and one end', () => {
  const row = rowOf('aस्त्रीb')
  const end = row.glyphs.length - 1
  expect(end).toBeGreaterThan(3)
  const starts = row.glyphs.flatMap((glyph, x) => (glyph === TAIL ? [] : [Row.startOfCluster(row, x, 0)]))
  expect([...new Set(starts)]).toEqual([0, 1, end])
  expect([0, 1, end].map((x) => Row.endOfCluster(row, x))).toEqual([1, end, end + 1])
  const last = Row.startOf(row, end - 1)
  expect(Row.startOfCluster(row, last, last)).toBe(last)
  const restyled = Row.make(
    row.glyphs,
    row.glyphs.map((_, x) => Number(x >= last)),
  )
  expect(Row.startOfCluster(restyled, last, 0)).toBe(last)
})

it('blank grids of other sizes differ', () => {
  expect([Grid.make(2, 3), Grid.make(3, 2), Grid.make(2, 2)].map((grid) => Grid.equals(grid, Grid.make(2, 2)))).toEqual(
    [false, false, true],
  )
})

it.each([31, 32, 33, 1024, 1025, 40_000])(
  'a vector that is written whole holds its values and can be changed',
  (length) => {
    const values = Array.from({ length }, (_, at) => at)
    const written = Vector.write(Vector.make(length, -1), 0, values)
    expect(values.map((at) => Vector.get(written, at))).toEqual(values)
    expect(Vector.slice(Vector.set(written, length - 1, -2), 0, length)).toEqual(values.with(-1, -2))
  },
)

it('runs are as long as they can be, and fill the columns that they were read from', () => {
  const linked = (link: string) => ({ ...Pen.partsOf(0), link })
  const pens = fc.array(fc.oneof(fc.nat(2), fc.constantFrom('a', 'b').map(linked)), { minLength: 1 })
  fc.assert(
    fc.property(pens, fc.nat(3), (row, x) => {
      const table = penTable()
      const runs = table.runs(x, x + row.length, (at) => row[at - x] ?? 9)
      expect(runs.filter((place, at) => at % 2 === 1 && place === runs[at + 2])).toEqual([])
      expect(fillRuns<Pen.Pen>([], x, runs, table.values, 0)).toEqual([...Array<number>(x).fill(0), ...row])
    }),
  )
})

it('columns are stored as a string where each is one code point, and without trailing blanks', () => {
  const spell = (glyph: number | string) =>
    glyph === TAIL ? '' : typeof glyph === 'string' ? glyph : String.fromCodePoint(glyph)
  expect(columnsOf(rowOf('a𝐱b  c'), 1, 5, spell)).toBe('𝐱b')
  expect(columnsOf(rowOf('字e\u0301'), 0, 3, spell)).toEqual(['字', '', 'e\u0301'])
  expect([glyphOf('ab', false), glyphOf('字', false), glyphOf('a', true)]).toEqual([undefined, undefined, undefined])
})

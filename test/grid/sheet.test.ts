import { expect, it } from 'vitest'
import * as Grid from '../../src/grid/grid.js'
import * as Sheet from '../../src/grid/sheet.js'
import { plainGround } from '../../src/grid/stroke.js'
import * as Touched from '../../src/grid/touched.js'

/** With a mark, so that no row is recalled. */
const ground = { ...plainGround, mark: { frame: 0, label: '' } }

/** A line of versions that were never read, and how often their strokes have been looked at since. */
const line = (length: number) => {
  let looks = 0
  const content = {
    get glyphs() {
      looks++
      return [65]
    },
    pens: [],
    marks: [],
  }
  const push = (sheet: Sheet.Sheet, y: number) => Sheet.push(sheet, ground, y, 0, 1, content, 0)
  const read = (sheet: Sheet.Sheet) => Sheet.settle(sheet, ground)
  const blank = Sheet.of(Grid.make(length, 9), Touched.none)
  read(push(blank, 0))
  const each = looks
  const versions: Array<Sheet.Sheet> = [blank]
  for (let y = 0; y < length; y++) versions.push(push(versions[y] ?? blank, y))
  return { versions, push, read, applied: () => looks / each - 1 }
}

it('branches from a version that was never read do not each pay for it', () => {
  const { versions, push, read, applied } = line(1000)
  for (let branch = 0; branch < 100; branch++) read(push(versions[1000] as Sheet.Sheet, branch))
  expect(applied()).toBe(2 * 1000 + 100)
})

it('reading a line of versions backwards applies each stroke a few times', () => {
  const { versions, read, applied } = line(1000)
  versions.toReversed().forEach(read)
  expect(applied()).toBeLessThan(7 * 1000)
})

it('no read is left with more than 1,024 strokes', () => expect(line(3000).applied()).toBe(2048))

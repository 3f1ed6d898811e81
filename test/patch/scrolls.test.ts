import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { xterm } from 'screen-algebra/Capabilities'
import * as Display from 'screen-algebra/Display'
import * as Frame from 'screen-algebra/Frame'
import * as Patch from 'screen-algebra/Patch'
import type { Text } from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'
import { repaintCost } from '../../src/grid/compare.js'
import { toRows } from '../../src/grid/grid.js'
import { plan } from '../../src/patch/plan.js'
import type { Scroll } from '../../src/patch/scrolls.js'
import { drawn } from '../support/windows.js'

const windowOf = (lines: ReadonlyArray<Text | string>) => drawn(lines.length, 24, W.scrollok(true), W.addLines(lines))

/** A row for each letter. A capital is a long row, a small letter is a short one, and a dot is blank. */
const page = (rows: string) =>
  Frame.fromWindow(windowOf(Array.from(rows, (row) => (row === '.' ? '' : row.repeat(/[A-Z]/.test(row) ? 20 : 2)))))

const scrollsOf = (before: Frame.Frame, after: Frame.Frame) =>
  Patch.diff(before, after).flatMap((edit) => (edit._tag === 'Scroll' ? [[edit.top, edit.bottom, edit.by]] : []))

const scrolling = ({ top, bottom, by }: Scroll) => W.sequence(W.setscrreg(top, bottom - 1), W.scrl(by))

describe('the scrolls that are found', () => {
  it.each([
    ['two rows change places with one scroll', 'AB', 'BA', [[0, 2, 1]]],
    ['a header and a footer stay', 'HABCF', 'HBCDF', [[1, 4, 1]]],
    ['they stay when it scrolls back, too', 'HBCDF', 'HABCF', [[1, 4, -1]]],
    ['blank rows are taken in', '..AB..', '.AB...', [[0, 6, 1]]],
    ['a short row is painted again', 'a..', '..b', []],
    ['blank rows alone do not move', 'A...', '...B', []],
    ['of two equal rows above, the nearer is taken', 'AXAYZ', 'PQRSA', [[0, 5, -2]]],
    ['and of two below', 'ZYAXA', 'ASRQP', [[0, 5, 2]]],
    ['and of one on each side', 'AXYZWA', 'PQRSAT', [[0, 6, 1]]],
    ['though it be the first row', 'AXYZWA', 'PAQRST', [[0, 6, -1]]],
    ['and the upper one if they are as near', 'XAYAZ', 'PQARS', [[0, 5, -1]]],
    ['a row that stays is no source', 'AXYZA', 'AAPQR', [[1, 5, 3]]],
    [
      'the longest run goes first',
      'ABHCDEF',
      'BXHDEFY',
      [
        [3, 7, 1],
        [0, 2, 1],
      ],
    ],
  ])('%s', (_, before, after, scrolls) => expect(scrollsOf(page(before), page(after))).toEqual(scrolls))

  it('a tall screen, whose rows are hashed, has the scrolls of a short one', () => {
    const rows = fc.string({ unit: fc.constantFrom('A', 'B', 'C', 'D', 'E', '.'), minLength: 8, maxLength: 8 })
    const scrollsAbove = (rest: number, before: string, after: string) =>
      scrollsOf(page(`ijkZ${before}${'Z'.repeat(rest)}`), page(`lmnZ${after}${'Z'.repeat(rest)}`))
    for (const [before, after] of fc.sample(fc.tuple(rows, rows), { numRuns: 20, seed: 1 }))
      expect(scrollsAbove(2100, before, after)).toEqual(scrollsAbove(1, before, after))
    expect(scrollsAbove(2100, 'ABCDABCD', 'BCDABCDE')).toEqual([[4, 12, 1]])
  })

  it.each([
    ['the upper of two that are as near', 'ijkXAYAW', 'lmnPQARS'],
    ['the first row, if it is the nearest', 'AXYTWVUKA', 'lmnAPQRSH'],
  ])('a tall screen too takes %s', (_, before, after) => {
    const [tall, short] = [2100, 1].map((rest) =>
      scrollsOf(page(before + 'Z'.repeat(rest)), page(after + 'Z'.repeat(rest))),
    )
    expect(tall).toEqual(short)
    expect(tall?.[0]?.[2]).toBeLessThan(0)
  })

  it('tells rows apart by coloured blanks at their ends', () => {
    const rows = (...blanks: ReadonlyArray<number>) =>
      Frame.fromWindow(
        windowOf(
          blanks.map((count) => [
            { text: 'xyz', style: {} },
            { text: ' '.repeat(count), style: { bg: 1 } },
          ]),
        ),
      )
    expect(scrollsOf(rows(0, 21, 7, 14), rows(7, 14, 0, 0))[0]).toEqual([0, 4, 2])
  })

  it('tells rows apart by their style', () => {
    const rows = (...colors: ReadonlyArray<number>) =>
      Frame.fromWindow(windowOf(colors.map((fg) => [{ text: 'x'.repeat(20), style: { fg } }])))
    expect(scrollsOf(rows(1, 2, 3, 4), rows(3, 4, 5, 6))).toEqual([[0, 4, 2]])
  })

  it.each([
    ['12345678', { top: 0, bottom: 5, by: 1 }],
    ['123456789', { top: 1, bottom: 4, by: 1 }],
  ])('where regions are dear, only a short header and footer go along: %s', (fixture, found) => {
    const framed = (rows: string) =>
      Frame.fromWindow(windowOf([fixture, ...Array.from(rows, (row) => row.repeat(24)), fixture]))
    const price = ({ top, bottom }: Scroll) => 20 * (5 - (bottom - top))
    expect(plan(framed('ABC'), framed('BCD'), price).scrolls).toEqual([found])
  })

  it('tries only the three longest runs', () => {
    const [before, after] = [page('ABCDEFGHIJ'), page('JHIEFGABCD')]
    const onlyBy = (wanted: number) => plan(before, after, ({ by }) => (by === wanted ? -500 : 500)).scrolls[0]?.by
    expect([-6, 1, 6, 9].map(onlyBy)).toEqual([-6, 1, 6, undefined])
  })

  it('stops at sixteen', () => {
    const panes = (swap: boolean) =>
      Array.from('abcdefghijklmnopqr').flatMap((letter) => {
        const [first, second] = [letter.repeat(20), letter.toUpperCase().repeat(20)]
        return [swap ? second : first, swap ? '' : second, '-'.repeat(20)]
      })
    expect(scrollsOf(Frame.fromWindow(windowOf(panes(false))), Frame.fromWindow(windowOf(panes(true))))).toHaveLength(
      16,
    )
  })
})

const ROWS = 10

const line = fc.oneof(
  fc.constantFrom('', '', 'a', 'ab', 'b c', 'a header', 'a heading', 'the same long row'),
  fc.string({ unit: fc.constantFrom('a', 'b', 'c', ' '), maxLength: 20, size: 'max' }),
)

const scroll = fc.record({
  top: fc.nat(4),
  bottom: fc.integer({ min: 6, max: ROWS }),
  by: fc.constantFrom(1, -1, 2, -2, 3, -3),
})

const rewriting = fc
  .tuple(fc.nat(ROWS - 1), fc.constantFrom(0, 0, 2, 9), line)
  .map(([y, x, text]) => W.sequence(W.move(y, x), W.clrtoeol, W.addLines([text])))

/** A page, and the same page after scrolls and writes. Half of the time it is drawn anew, and shares no row. */
const edits = fc
  .tuple(
    fc.array(line, { minLength: ROWS, maxLength: ROWS }),
    fc.array(scroll.map(scrolling), { minLength: 1, maxLength: 2 }),
    fc.array(rewriting, { maxLength: 4 }),
    fc.boolean(),
  )
  .map(([lines, scrolls, writes, isRedrawn]) => {
    const before = windowOf(lines)
    const after = W.lenient(...scrolls, ...writes)(before)
    const redrawn = windowOf(W.toCells(after).map((row) => row.map(({ text }) => text).join('')))
    return [Frame.fromWindow(before), Frame.fromWindow(isRedrawn ? redrawn : after)] as const
  })

const costOf = (before: Frame.Frame, after: Frame.Frame) => {
  const rows = toRows(after.grid)
  return toRows(before.grid).reduce((sum, row, y) => sum + repaintCost(row, rows[y] ?? row), 0)
}

const scrolled = (frame: Frame.Frame, by: Scroll) => Patch.apply([{ _tag: 'Scroll', ...by }])(frame)

describe('what scrolls save', () => {
  const samples = fc.sample(edits, { numRuns: 300, seed: 1 })

  it('a scroll is made at any price below what it saves, and hardly ever at another', () => {
    // Counting stops once a scroll is ahead, so rows further down can take back what it saved.
    const overpaid = samples.filter(([before, after]) => {
      const [first] = plan(before, after, () => 0).scrolls
      if (!first) return false
      const saving = costOf(before, after) - costOf(scrolled(before, first), after)
      expect(plan(before, after, () => saving - 1).scrolls[0]).toBeDefined()
      return isDeepStrictEqual(plan(before, after, () => saving).scrolls[0], first)
    })
    expect(overpaid.length).toBeLessThanOrEqual(1)
  })

  it('counts the rows that a scroll blanks against it', () => {
    const last = 'a long last row'
    const window = windowOf(['a', 'b', 'c', last])
    const before = Frame.fromWindow(window)
    const after = Frame.fromWindow(W.lenient(W.scrl(1), W.move(3, 0), W.addstr(last))(window))
    const saving = costOf(before, after) - costOf(scrolled(before, { top: 0, bottom: 4, by: 1 }), after)
    expect([saving - 1, saving].map((price) => plan(before, after, () => price).scrolls.length)).toEqual([1, 0])
  })

  // These totals are measured. A change that lowers them is welcome, and should write the new ones here.
  it('300 edited pages take this many edits and bytes', () => {
    const patches = samples.flatMap(([before, after]) => Patch.diff(before, after))
    const texts = samples.map(
      ([before, after]) => Display.render(xterm)(after)(Display.render(xterm)(before)(Display.fullScreen).display).text,
    )
    expect({
      scrolls: patches.filter(({ _tag }) => _tag === 'Scroll').length,
      cells: patches.flatMap((edit) => (edit._tag === 'Write' ? edit.cells : [])).length,
      bytes: texts.join('').length,
    }).toEqual({ scrolls: 333, cells: 4923, bytes: 12_685 })
  })
})

import fc from 'fast-check'
import * as Cell from '../../src/Cell.js'
import * as C from '../../src/Curses.js'
import * as Frame from '../../src/Frame.js'
import * as Patch from '../../src/Patch.js'
import * as W from '../../src/Window.js'
import { cluster, frame, program, screen, style, window } from '../kit/arbitrary.js'
import { chosen } from '../kit/chosen.js'
import { law, type Law } from '../kit/law.js'
import { letters } from '../kit/scene.js'
import { isMonoid } from './algebra.js'
import { blank, type Cells, mended, recordFrame, same, SPACE, tabulate, transitions } from './observe.js'

type Pair = readonly [Frame.Frame, Frame.Frame]

/** Long rows that are all different, so that a scroll is always worth its cost. */
const page = (rows: ReadonlyArray<number>): W.Window =>
  W.lenient(W.addLines(rows.map((row) => (row < 0 ? '' : letters(30, row)))))(blank({ rows: rows.length, cols: 30 }))

const pages = fc
  .array(fc.integer({ min: -1, max: 7 }), { minLength: 8, maxLength: 8 })
  .map((rows) => Frame.fromWindow(page(rows)))

const frameOrNone = fc.oneof(
  { arbitrary: frame, weight: 4 },
  fc.constantFrom(Frame.empty, Frame.withVisibility('hidden')(Frame.empty)),
)

/** Strangers, versions that share rows, rows that have moved, and frames whose colour pairs have changed. */
const pairs: fc.Arbitrary<Pair> = fc.oneof(
  fc.tuple(frameOrNone, frameOrNone),
  fc
    .tuple(window, transitions)
    .map(([old, steps]): Pair => [Frame.fromWindow(old), Frame.fromWindow(W.lenient(...steps)(old))]),
  fc.tuple(pages, pages),
  fc.tuple(screen, program, program).map(([start, first, second]): Pair => {
    const old = C.run(C.lenient(C.addch(C.ch('p') | C.COLOR_PAIR(1)), first, C.refresh()))(start).screen
    return [C.lastFrame(old), C.lastFrame(C.run(C.lenient(second, C.refresh()))(old).screen)]
  }),
)

const near = fc.oneof({ arbitrary: fc.integer({ min: -1, max: 6 }), weight: 19 }, fc.constant(0.5))

const edit: fc.Arbitrary<Patch.Edit> = fc.oneof(
  fc.record({
    _tag: fc.constant('Write'),
    y: near,
    x: near,
    cells: fc.array(fc.record({ text: fc.oneof({ arbitrary: cluster, weight: 9 }, fc.constant('')), style }), {
      maxLength: 4,
    }),
  }),
  fc.record({ _tag: fc.constant('Scroll'), top: near, bottom: near, by: near }),
  fc.record({
    _tag: fc.constant('Cursor'),
    cursor: fc.record({ y: near, x: near, visibility: fc.constantFrom('normal', 'hidden') }),
  }),
  fc.record({ _tag: fc.constant('Clear'), rows: near.filter((n) => n !== 0), cols: near.filter((n) => n !== 0) }),
)

const isUpTo = (most: number, n: number): boolean => Number.isInteger(n) && n >= 0 && n <= most

const columnsOf = (cell: Cell.Cell): ReadonlyArray<Cell.Cell> =>
  [cell, { ...cell, text: '' }].slice(0, Cell.width(cell))

/** What an edit means, on arrays. */
const edited = (old: Frame.Frame, step: Patch.Edit): readonly [Cells, Frame.Cursor] => {
  const [cells, cursor, size] = [Frame.toCells(old), Frame.cursor(old), Frame.size(old)]
  const isInside = ({ y, x }: Pick<Frame.Cursor, 'y' | 'x'>): boolean =>
    isUpTo(size.rows - 1, y) && isUpTo(size.cols - 1, x)
  switch (step._tag) {
    case 'Clear':
      return isUpTo(9, step.rows) && isUpTo(9, step.cols)
        ? [tabulate(step, () => SPACE), { y: 0, x: 0, visibility: 'normal' }]
        : [cells, cursor]
    case 'Cursor':
      return [cells, isInside(step.cursor) ? step.cursor : cursor]
    case 'Scroll': {
      const { top, bottom, by } = step
      const moves = (y: number): boolean =>
        isUpTo(size.rows, top) && isUpTo(size.rows, bottom) && Number.isInteger(by) && y >= top && y < bottom
      return [
        tabulate(size, (y, x) => (!moves(y) ? cells[y]?.[x] : moves(y + by) ? cells[y + by]?.[x] : SPACE)),
        cursor,
      ]
    }
    case 'Write': {
      const columns = isInside(step) ? step.cells.flatMap(columnsOf) : []
      const isWritten = (y: number, x: number): boolean => y === step.y && columns[x - step.x] !== undefined
      const rest = mended(
        tabulate(size, (y, x) => (isWritten(y, x) ? SPACE : cells[y]?.[x])),
        SPACE,
      )
      return [
        mended(
          tabulate(size, (y, x) => (isWritten(y, x) ? columns[x - step.x] : rest[y]?.[x])),
          SPACE,
        ),
        cursor,
      ]
    }
  }
}

/** Two regions of a page, one above the other, that each scroll by less than half. */
const scrolling = chosen(({ int, oneOf, flag }) => {
  const [top, middle] = [int(0, 2), int(7, 9)]
  const scrolls = [
    { top, bottom: middle, by: oneOf([1, -1, 2, -2]) },
    { top: middle + 1, bottom: int(15, 16), by: oneOf([1, -1, 2, -2]) },
  ]
  return { scrolls: scrolls.slice(0, int(1, 2)), isRedrawn: flag() }
})

export const patchLaws: ReadonlyArray<Law> = [
  law(
    'diff: apply undoes it',
    'apply(diff(a, b))(a) is b.',
    fc.property(pairs, ([a, b]) => {
      const patched = Patch.apply(Patch.diff(a, b))(a)
      return Frame.Eq.equals(patched, b) && recordFrame(patched) === recordFrame(b)
    }),
  ),
  law(
    'diff: empty between equals',
    'diff(a, a) is empty, as is the difference from a to a copy of it that shares nothing.',
    fc.property(
      pairs,
      ([, a]) =>
        Patch.diff(a, a).length + Patch.diff(a, Patch.apply(Patch.diff(Frame.empty, a))(Frame.empty)).length === 0,
    ),
  ),
  law(
    'diff: only what changed',
    'A difference clears only for a new size, moves the cursor only if it must, and writes just the stretches of characters that differ.',
    fc.property(pairs, ([a, b]) => {
      const patch = Patch.diff(a, b)
      const scrolled = Patch.apply(patch.filter(({ _tag }) => _tag === 'Clear' || _tag === 'Scroll'))(a)
      const before = Frame.toCells(scrolled)
      const writes = Frame.toCells(b).flatMap((row, y) => {
        const differs = (x: number): boolean =>
          x in row && (row[x]?.text === '' ? differs(x - 1) : !same(row[x], before[y]?.[x]))
        return row.flatMap((_, x) => {
          const end = row.findIndex((_, at) => at > x && !differs(at))
          const cells = row.slice(x, end < 0 ? undefined : end).filter(({ text }) => text !== '')
          return differs(x) && !differs(x - 1) ? [{ _tag: 'Write', y, x, cells }] : []
        })
      })
      return same(
        patch.filter(({ _tag }) => _tag !== 'Scroll'),
        [
          ...(same(Frame.size(a), Frame.size(b)) ? [] : [{ _tag: 'Clear', ...Frame.size(b) }]),
          ...writes,
          ...(same(Frame.cursor(scrolled), Frame.cursor(b)) ? [] : [{ _tag: 'Cursor', cursor: Frame.cursor(b) }]),
        ],
      )
    }),
  ),
  law(
    'diff: a scroll is a scroll',
    'Regions of full rows that moved, whether scrolled or drawn anew, become one Scroll each and no Write.',
    fc.property(scrolling, ({ scrolls, isRedrawn }) => {
      const rows = Array.from({ length: 16 }, (_, y) => y)
      const source = (y: number): number => {
        const scroll = scrolls.find(({ top, bottom }) => y >= top && y < bottom)
        return !scroll ? y : y + scroll.by >= scroll.top && y + scroll.by < scroll.bottom ? y + scroll.by : -1
      }
      const old = page(rows)
      const steps = scrolls.flatMap(({ top, bottom, by }) => [
        W.scrollok(true),
        W.setscrreg(top, bottom - 1),
        W.scrl(by),
      ])
      const patch = Patch.diff(
        Frame.fromWindow(old),
        Frame.fromWindow(isRedrawn ? page(rows.map(source)) : W.lenient(...steps)(old)),
      )
      const edits = patch.filter(({ _tag }) => _tag !== 'Cursor')
      return (
        edits.length === scrolls.length &&
        scrolls.every((scroll) => edits.some((found) => same(found, { _tag: 'Scroll', ...scroll })))
      )
    }),
  ),
  law(
    'apply: what each edit means',
    'An edit clears, scrolls, writes or places the cursor, and what does not fit the frame is left out.',
    fc.property(frame, fc.array(edit, { minLength: 8 }), (old, steps) =>
      steps.every((step) => {
        const next = Patch.apply([step])(old)
        return same([Frame.toCells(next), Frame.cursor(next)], edited(old, step))
      }),
    ),
  ),
  law(
    'patches: a monoid',
    'Patches form a monoid, and applying two that are joined is applying one and then the other.',
    fc.property(
      frame,
      fc.array(edit),
      fc.array(edit),
      fc.array(edit),
      (old, p, q, r) =>
        isMonoid(Patch.Monoid, same, p, q, r) &&
        Frame.Eq.equals(Patch.apply(Patch.Monoid.concat(p, q))(old), Patch.apply(q)(Patch.apply(p)(old))),
    ),
  ),
]

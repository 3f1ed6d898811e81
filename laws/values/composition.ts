import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { contains, fromSize, inset } from '../../src/Rect.js'
import * as W from '../../src/Window.js'
import * as Arbitrary from '../kit/arbitrary.js'
import { window } from '../kit/arbitrary.js'
import { law, type Law } from '../kit/law.js'
import { isMonoid } from './algebra.js'
import {
  blank,
  mended,
  same,
  sameCells,
  SPACE,
  tabulate,
  tagOf,
  transitions,
  windowOf,
  windowWithRect,
} from './observe.js'

const margins = fc.record({ top: fc.nat(2), right: fc.nat(2), bottom: fc.nat(2), left: fc.nat(2) })

const nested = windowWithRect.chain(([whole, outer]) =>
  Arbitrary.rect(outer).map((inner) => ({
    whole,
    outer,
    inner,
    direct: { ...inner, y: outer.y + inner.y, x: outer.x + inner.x },
  })),
)

export const compositionLaws: ReadonlyArray<Law> = [
  law(
    'within: as if it were the whole',
    'Drawing within a blank rectangle gives the cells, cursor and failure that drawing on a window of its size does.',
    fc.property(windowWithRect, transitions, ([whole, rect], steps) => {
      const [inside, alone] = [W.within(rect)(W.all(steps))(blank(W.bounds(whole))), W.all(steps)(blank(rect))]
      const { y, x } = W.cursor(windowOf(alone))
      return (
        tagOf(inside) === tagOf(alone) &&
        sameCells(windowOf(W.crop(rect)(windowOf(inside))), windowOf(alone)) &&
        same(W.cursor(windowOf(inside)), { y: rect.y + y, x: rect.x + x })
      )
    }),
  ),
  law(
    'within: nothing outside',
    "within changes no setting, and no cell outside its rectangle but a wide character's that its edge cuts.",
    fc.property(windowWithRect, transitions, ([whole, rect], steps) => {
      const drawn = windowOf(W.within(rect)(W.all(steps.map(W.ignore)))(whole))
      const [before, after] = [W.toCells(whole), W.toCells(drawn)]
      const isCut = (y: number, x: number): boolean =>
        contains({ y, x: before[y]?.[x]?.text === '' ? x - 1 : before[y]?.[x + 1]?.text === '' ? x + 1 : x })(rect)
      return (
        before.every((row, y) =>
          row.every((cell, x) => contains({ y, x })(rect) || isCut(y, x) || same(cell, after[y]?.[x])),
        ) && W.Eq.equals(W.lenient(W.erase)(drawn), W.lenient(W.erase)(whole))
      )
    }),
  ),
  law(
    'within: nests',
    'within a rectangle of a rectangle is within the one rectangle that they name.',
    fc.property(nested, transitions, ({ whole, outer, inner, direct }, steps) => {
      const [twice, once] = [
        W.within(outer)(W.within(inner)(W.all(steps)))(whole),
        W.within(direct)(W.all(steps))(whole),
      ]
      return tagOf(twice) === tagOf(once) && W.Eq.equals(windowOf(twice), windowOf(once))
    }),
  ),
  law(
    'within and crop: fail outside',
    'A rectangle that leaves the window is a failure that carries it unchanged.',
    fc.property(windowWithRect, fc.constantFrom('y', 'x'), fc.boolean(), ([whole, rect], side, isBefore) => {
      const { rows, cols } = W.bounds(whole)
      const outside = { ...rect, [side]: isBefore ? -1 : side === 'y' ? rows - rect.rows + 1 : cols - rect.cols + 1 }
      return [W.within(outside)(W.erase)(whole), W.crop(outside)(whole)].every(
        (outcome) => tagOf(outcome) === 'OutOfBounds' && W.Eq.equals(windowOf(outcome), whole),
      )
    }),
  ),
  law(
    'beside: side by side',
    "beside has the first window's cells and then the second's, as high as the higher, with blanks below the other.",
    fc.property(window, window, (a, b) => {
      const [left, right, { rows, cols }] = [W.toCells(a), W.toCells(b), W.bounds(a)]
      const size = { rows: Math.max(rows, right.length), cols: cols + W.bounds(b).cols }
      return same(
        W.toCells(pipe(a, W.beside(b))),
        tabulate(size, (y, x) => (x < cols ? left[y]?.[x] : right[y]?.[x - cols])),
      )
    }),
  ),
  law(
    'above: one on the other',
    "above has the first window's rows and then the second's, as wide as the wider, with blanks beside the other.",
    fc.property(window, window, (a, b) => {
      const rows = [...W.toCells(a), ...W.toCells(b)]
      const size = { rows: rows.length, cols: Math.max(W.bounds(a).cols, W.bounds(b).cols) }
      return same(
        W.toCells(pipe(a, W.above(b))),
        tabulate(size, (y, x) => rows[y]?.[x]),
      )
    }),
  ),
  law(
    'beside and above: monoids',
    'beside and above are associative, and the empty window is their identity.',
    fc.property(window, window, window, (a, b, c) =>
      [W.MonoidBeside, W.MonoidAbove].every((monoid) => isMonoid(monoid, W.Eq.equals, a, b, c)),
    ),
  ),
  law(
    'over: the back shows through blanks',
    "over has the front window's cells but for its unstyled spaces, where it has what is left whole of the back's.",
    fc.property(window, window, (a, b) => {
      const [front, back] = [W.toCells(a), W.toCells(b)]
      const size = { rows: Math.max(front.length, back.length), cols: Math.max(W.bounds(a).cols, W.bounds(b).cols) }
      const hides = (y: number, x: number): boolean => !same(front[y]?.[x] ?? SPACE, SPACE)
      const seen = mended(
        tabulate(size, (y, x) => (hides(y, x) ? SPACE : back[y]?.[x])),
        SPACE,
      )
      return same(
        W.toCells(pipe(a, W.over(b))),
        tabulate(size, (y, x) => (hides(y, x) ? front : seen)[y]?.[x]),
      )
    }),
  ),
  law(
    'over: idempotent, with an identity',
    'A window over itself, over the empty window or under it has the same cells.',
    fc.property(window, (a) =>
      [W.over(a)(a), W.over(W.empty)(a), W.over(a)(W.empty)].every((layered) => sameCells(layered, a)),
    ),
  ),
  law(
    'crop: the cells of a rectangle',
    'crop has the cells of its rectangle, with the background for a character that it cuts.',
    fc.property(windowWithRect, ([whole, rect]) => {
      const cells = W.toCells(whole)
      const expected = mended(
        tabulate(rect, (y, x) => cells[rect.y + y]?.[rect.x + x]),
        W.background(whole),
      )
      return same(E.map(W.toCells)(W.crop(rect)(whole)), E.right(expected))
    }),
  ),
  law(
    'crop: undoes beside and above',
    'Cutting a window between characters and joining the parts gives its cells again.',
    fc.property(windowWithRect, ([whole, { y, x: column }]) => {
      const all = W.bounds(whole)
      const x = W.toCells(whole).some((row) => row[column]?.text === '') ? 0 : column
      const part = (sides: Parameters<typeof inset>[0]): W.Window => windowOf(W.crop(inset(sides)(all))(whole))
      return (
        sameCells(pipe(part({ bottom: all.rows - y }), W.above(part({ top: y }))), whole) &&
        sameCells(pipe(part({ right: all.cols - x }), W.beside(part({ left: x }))), whole)
      )
    }),
  ),
  law(
    'pad: blank margins',
    'pad puts blanks around the cells, and cropping to the inset rectangle takes them off.',
    fc.property(window, margins, (whole, sides) => {
      const [cells, { rows, cols }, padded] = [W.toCells(whole), W.bounds(whole), windowOf(W.pad(sides)(whole))]
      const size = { rows: sides.top + rows + sides.bottom, cols: sides.left + cols + sides.right }
      return (
        same(
          W.toCells(padded),
          tabulate(size, (y, x) => cells[y - sides.top]?.[x - sides.left]),
        ) && sameCells(windowOf(W.crop(inset(sides)(fromSize(size)))(padded)), whole)
      )
    }),
  ),
]

import type { Position } from '../../src/Rect.js'
import type { Call } from '../../src/Script.js'
import { type Choose, several } from '../kit/chosen.js'
import { manual, observed } from '../kit/authority.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import { cursorAt, type Edit, edits, fill, write } from '../kit/picture.js'
import { adding, ERR, forEachAdder, regionOf, restOfRow, type Variants, writer, type Writer } from './vocabulary.js'

const stopAfter = (x: number, size: number): number => (Math.floor(x / size) + 1) * size

/** A tab and then `X`, which shows where the tab ended. */
const tabbed = (w: Writer, { y, x }: Position, size: number): Edit => {
  const stop = stopAfter(x, size)
  return edits(
    fill({ y, x, rows: 1, cols: stop - x }, w.space),
    write({ y, x: stop }, w.cells('X')),
    cursorAt({ y, x: stop + 1 }),
  )
}

/** A row for each tab size, so that one run meets them all. */
const atEverySize = (column: (choose: Choose, size: number) => number): Variants =>
  forEachAdder((choose, adder, form) => {
    const tabs = several(choose, 16, (index) => ({ size: index + 1, x: column(choose, index + 1) }))
    const cols = Math.max(0, ...tabs.map(({ size, x }) => stopAfter(x, size))) + 2
    const w = writer(choose, adder, form, { rows: tabs.length, cols })
    return w.changes(
      tabs.flatMap(({ size, x }, y): ReadonlyArray<Call> => [['set_tabsize', size], ...w.add({ y, x }, '\tX')]),
      edits(...tabs.map(({ size, x }, y) => tabbed(w, { y, x }, size))),
    )
  })

/** A tab size, and a column whose next stop is at or past the margin. */
const lastStop = (choose: Choose, { cols }: Writer): { readonly sizing: Call; readonly x: number } => {
  const size = choose.int(1, 9)
  return { sizing: ['set_tabsize', size], x: choose.int(stopAfter(cols - 1, size) - size, cols - 1) }
}

export const tabLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'tab: every eight columns at first',
    'Until set_tabsize is called, a tab writes blanks up to the next multiple of 8.',
    adding({ rows: 2, cols: 18 }, (choose, w) => {
      const places = several(choose, 2, (y) => ({ y, x: 8 * y + choose.int(0, 7) }))
      return w.changes(
        places.flatMap((at) => w.add(at, '\tX')),
        edits(...places.map((at) => tabbed(w, at, 8))),
      )
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'tab: the first stop at any tab size',
    'From the left edge, a tab writes as many blanks as the tab size.',
    atEverySize(() => 0),
    manual('variables', 'TABSIZE'),
  ),
  cursesLaw(
    'tab: the next stop at any tab size',
    'From any column, a tab writes blanks up to the next multiple of the tab size.',
    atEverySize((choose, size) => choose.int(1, Math.max(size, 15))),
    manual('variables', 'TABSIZE'),
  ),
  cursesLaw(
    'tab: wraps at the margin',
    'A tab whose stop is at or past the margin clears the rest of the row and wraps.',
    adding({ rows: 2 }, (choose, w) => {
      const [{ sizing, x }, y] = [lastStop(choose, w), choose.int(0, w.rows - 2)]
      return w.changes(
        [sizing, ...w.add({ y, x }, '\t')],
        edits(fill(restOfRow(w, { y, x }), w.ground), cursorAt({ y: y + 1, x: 0 })),
      )
    }),
    observed,
  ),
  cursesLaw(
    'tab: scrolls at the bottom',
    "With scrollok, a tab that wraps on the region's last row clears the rest of it and scrolls.",
    adding({}, (choose, w) => {
      const [{ sizing, x }, { bottom: y, calls, scroll }] = [lastStop(choose, w), regionOf(choose, w, true)]
      return w.changes(
        [sizing, ...calls, ...w.add({ y, x }, '\t')],
        edits(fill(restOfRow(w, { y, x }), w.ground), scroll(1), cursorAt({ y, x: 0 })),
      )
    }),
    observed,
  ),
  cursesLaw(
    'tab: fails at the bottom',
    "Without scrollok, a tab that would wrap on the region's last row fills it with blanks and fails.",
    adding({}, (choose, w) => {
      const [{ sizing, x }, { bottom: y, calls }] = [lastStop(choose, w), regionOf(choose, w, false)]
      return w.changes(
        [sizing, ...calls, ...w.add({ y, x }, '\t')],
        edits(fill(restOfRow(w, { y, x }), w.space), cursorAt({ y, x: w.cols - 1 })),
        ERR,
      )
    }),
    observed,
  ),
  cursesLaw(
    'tab: a size of 0 is refused',
    'set_tabsize fails for a size of 0.',
    adding({}, (_, w) => w.changes([['set_tabsize', 0]], edits(), ERR), ['addch']),
    observed,
  ),
]

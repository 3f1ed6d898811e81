import { manual, observed } from '../kit/authority.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import { changes } from '../kit/claim.js'
import { cells, cursorAt, edits, map, write } from '../kit/picture.js'
import { positionIn } from '../kit/scene.js'
import { ACUTE, adding, ERR, forEach, inEachForm, wideAdders, wideOf, withoutHalves } from './vocabulary.js'

export const wideLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'wide: two columns',
    'A wide character takes two cells of one rendition, and the cursor advances by two.',
    adding(
      { cols: 3 },
      (choose, w) => {
        const [{ y, x }, wide] = [positionIn(choose, { rows: w.rows, cols: w.cols - 2 }), wideOf(choose)]
        return w.changes(w.add({ y, x }, wide), edits(write({ y, x }, w.cells(wide)), cursorAt({ y, x: x + 2 })))
      },
      wideAdders,
    ),
    observed,
  ),
  cursesLaw(
    'wide: an exact fit wraps the cursor',
    'A wide character in the last two columns stays in its row, and the cursor starts the next.',
    adding(
      { rows: 2, cols: 2 },
      (choose, w) => {
        const [at, wide] = [{ y: choose.int(0, w.rows - 2), x: w.cols - 2 }, wideOf(choose)]
        return w.changes(w.add(at, wide), edits(write(at, w.cells(wide)), cursorAt({ y: at.y + 1, x: 0 })))
      },
      wideAdders,
    ),
    observed,
  ),
  cursesLaw(
    'wide: wraps whole',
    'In the last column, a wide character leaves a blank and goes whole to the next row.',
    adding(
      { rows: 2, cols: 3 },
      (choose, w) => {
        const [y, x, wide] = [choose.int(0, w.rows - 2), w.cols - 1, wideOf(choose)]
        return w.changes(
          w.add({ y, x }, wide),
          edits(
            write({ y, x }, [[w.ground[0], w.ink(0)]]),
            write({ y: y + 1, x: 0 }, w.cells(wide)),
            cursorAt({ y: y + 1, x: 2 }),
          ),
        )
      },
      wideAdders,
    ),
    observed,
  ),
  cursesLaw(
    'wide: fails in the corner',
    'Without scrollok, a wide character in the lower-right cell leaves a blank there and fails.',
    adding(
      { cols: 2 },
      (choose, w) => {
        const at = { y: w.rows - 1, x: w.cols - 1 }
        return w.changes(w.add(at, wideOf(choose)), edits(write(at, [[w.ground[0], w.ink(0)]]), cursorAt(at)), ERR)
      },
      wideAdders,
    ),
    observed,
  ),
  cursesLaw(
    'wide: fails in one column',
    'In a window of one column, a wide character fails and changes nothing.',
    forEach(['wadd_wch', 'waddwstr'], (choose, add) => {
      const text = wideOf(choose)
      return changes(
        {
          rows: 4,
          cols: 4,
          calls: [
            ['newwin', 'w', choose.int(1, 4), 1, 0, 0],
            ['mvwaddstr', 'w', 0, 0, 'a'],
            ['wmove', 'w', 0, 0],
          ],
        },
        [[add, 'w', add === 'wadd_wch' ? { text, attrs: 0 } : text]],
        { result: ERR },
      )
    }),
    observed,
  ),
  cursesLaw(
    'wide: no half characters under a popup',
    'A window that covers half of a wide character on the screen turns the other half into a blank.',
    forEach(['wrefresh', 'wnoutrefresh'], (choose, show) => {
      const [at, text] = [{ y: 0, x: choose.int(0, 4) }, wideOf(choose).repeat(3)]
      return changes(
        {
          rows: 2,
          cols: 7,
          calls: [['addwstr', text], ['refresh'], ['newwin', 'w', 1, 2, at.y, at.x], ['waddstr', 'w', 'X']],
        },
        [[show, 'w']],
        {
          screen: edits(
            write({ y: 0, x: 0 }, cells(text)),
            write(at, cells('X ')),
            withoutHalves,
            cursorAt({ y: 0, x: at.x + 1 }),
          ),
        },
      )
    }),
    observed,
  ),
  cursesLaw(
    'non-spacing: joins the character before',
    'A non-spacing character joins the one before the cursor, whose rendition stays, and the cursor stays.',
    adding(
      { cols: 2, prepare: (win) => [['mvwaddstr', win, 0, 0, 'e']] },
      (_, w) =>
        w.changes(
          w.add({ y: 0, x: 1 }, ACUTE),
          edits(
            map(([text, attrs], { y, x }) => [y === 0 && x === 0 ? text + ACUTE : text, attrs]),
            cursorAt({ y: 0, x: 1 }),
          ),
        ),
      wideAdders,
    ),
    manual('add_wch', 'add_wch'),
  ),
  cursesLaw(
    'non-spacing: follows a wrap',
    'After a wrap, a non-spacing character joins the last one of the row above.',
    adding(
      { rows: 2 },
      (choose, w) => {
        const at = { y: choose.int(0, w.rows - 2), x: w.cols - 1 }
        return w.changes(
          w.add(at, `e${ACUTE}`),
          edits(write(at, w.cells(`e${ACUTE}`)), cursorAt({ y: at.y + 1, x: 0 })),
        )
      },
      wideAdders,
    ),
    observed,
  ),
  cursesLaw(
    'non-spacing: nothing to join',
    'In the upper-left cell, a non-spacing character changes nothing.',
    adding({}, (_, w) => w.changes(w.add({ y: 0, x: 0 }, ACUTE), cursorAt({ y: 0, x: 0 })), wideAdders),
    observed,
  ),
  cursesLaw(
    'non-spacing: one cell with its base',
    'A complex character of a letter and a mark takes one cell.',
    inEachForm({ cols: 2 }, (choose, s) => {
      const [{ y, x }, text] = [positionIn(choose, { rows: s.rows, cols: s.cols - 1 }), `e${ACUTE}`]
      return s.changes(
        s.callAt({ y, x }, 'add_wch', { text, attrs: 0 }),
        edits(write({ y, x }, [[text, s.ink(0)]]), cursorAt({ y, x: x + 1 })),
      )
    }),
    manual('add_wch', 'add_wch'),
  ),
]

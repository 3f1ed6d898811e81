import { A_ALTCHARSET } from '../../src/Curses.js'
import { manual, observed } from '../kit/authority.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import { cursorAt, edits, map, write } from '../kit/picture.js'
import { attrsOf, letters, positionIn } from '../kit/scene.js'
import { adding, chtype, ERR, inEachForm, regionFrom, regionOf } from './vocabulary.js'

export const addingLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'add: the cursor advances',
    'Short of the right margin, a character replaces the cell at the cursor, which moves one column right.',
    adding({ cols: 2 }, (choose, w) => {
      const { y, x } = positionIn(choose, { rows: w.rows, cols: w.cols - 1 })
      return w.changes(w.add({ y, x }, 'X'), edits(write({ y, x }, w.cells('X')), cursorAt({ y, x: x + 1 })))
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'add: renditions merge',
    "Attributes are the OR of the character's, the window's and the background's, and the colour is the first of those that is set.",
    inEachForm({ cols: 2 }, (choose, s) => {
      const [at, attrs] = [{ y: 0, x: 0 }, attrsOf(choose) | choose.oneOf([0, A_ALTCHARSET])]
      return s.changes(
        s.callAt(at, 'addch', chtype('q', attrs)),
        edits(write(at, [['q', s.ink(attrs)]]), cursorAt({ y: 0, x: 1 })),
      )
    }),
    observed,
  ),
  cursesLaw(
    'add: a blank is the background',
    'A space with no rendition of its own becomes the background character, and one with a rendition stays a space.',
    adding({ cols: 4 }, (choose, w) => {
      const { y, x } = positionIn(choose, { rows: w.rows, cols: w.cols - 3 })
      return w.changes(
        w.add({ y, x }, ' X '),
        edits(write({ y, x }, [w.space, ...w.cells('X'), w.space]), cursorAt({ y, x: x + 3 })),
      )
    }),
    observed,
  ),
  cursesLaw(
    'wrap: at once',
    'A character in the last column sends the cursor to the start of the next row, and nothing scrolls.',
    adding({ rows: 2 }, (choose, w) => {
      const at = { y: choose.int(0, w.rows - 2), x: w.cols - 1 }
      return w.changes(
        [...regionFrom(w, 0, w.rows - 1, choose.flag()).calls, ...w.add(at, 'X')],
        edits(write(at, w.cells('X')), cursorAt({ y: at.y + 1, x: 0 })),
      )
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'wrap: in reading order',
    'Text that passes the right margin goes on at the start of the next row, with no character lost or repeated.',
    adding({ rows: 3, cols: 2 }, (choose, w) => {
      const at = positionIn(choose, { rows: w.rows - 2, cols: w.cols })
      const text = letters(w.cols - at.x + choose.int(1, w.cols + 1))
      const [start, cells] = [at.y * w.cols + at.x, w.cells(text)]
      const end = start + text.length
      return w.changes(
        w.add(at, text),
        edits(
          map((cell, { y, x }) => cells[y * w.cols + x - start] ?? cell),
          cursorAt({ y: Math.floor(end / w.cols), x: end % w.cols }),
        ),
      )
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'wrap: below the region',
    "On the window's last row, below the scrolling region, the cursor wraps to the start of that same row.",
    adding(
      { rows: 3 },
      (choose, w) => {
        const region = regionFrom(w, 0, choose.int(1, w.rows - 2), choose.flag())
        const at = { y: w.rows - 1, x: w.cols - 1 }
        return w.changes(
          [...region.calls, ...w.add(at, 'X')],
          edits(write(at, w.cells('X')), cursorAt({ ...at, x: 0 })),
        )
      },
      // With the wide functions, ncurses's cursor leaves the window, and a driver may not survive that.
      ['addch', 'addstr'],
    ),
    observed,
  ),
  cursesLaw(
    'corner: stored, and the call fails',
    "Without scrollok, a character in the scrolling region's lower-right corner is stored, the cursor stays, and the call fails.",
    adding({}, (choose, w) => {
      const region = regionOf(choose, w, false)
      const at = { y: region.bottom, x: w.cols - 1 }
      return w.changes([...region.calls, ...w.add(at, 'X')], edits(write(at, w.cells('X')), cursorAt(at)), ERR)
    }),
    manual('addch', 'Return value'),
  ),
  cursesLaw(
    'corner: a string ends there',
    'A string stops at the first character that fails, so the rest does not overwrite the corner.',
    adding(
      {},
      (choose, w) => {
        const at = { y: w.rows - 1, x: choose.int(0, w.cols - 1) }
        const text = letters(w.cols - at.x + choose.int(1, 3))
        return w.changes(w.add(at, text), edits(write(at, w.cells(text)), cursorAt({ ...at, x: w.cols - 1 })), ERR)
      },
      ['addstr', 'addwstr'],
    ),
    manual('addstr', 'Return value'),
  ),
  cursesLaw(
    'corner: kept from clearing',
    'After a write to the lower-right cell, and until the cursor is moved, clrtoeol and newline fail and clear nothing.',
    inEachForm(
      { prepare: (win, { rows, cols }) => [['mvwaddch', win, rows - 1, cols - 1, chtype('X')]] },
      (choose, s) => s.changes([choose.oneOf([s.call('clrtoeol'), s.call('addch', chtype('\n'))])], edits(), ERR),
    ),
    observed,
  ),
  cursesLaw(
    'scroll: at the corner',
    'With scrollok, a character in the lower-right corner scrolls the window up by one row, and the cursor starts the new one.',
    adding({}, (_, w) => {
      const region = regionFrom(w, 0, w.rows - 1, true)
      const at = { y: region.bottom, x: w.cols - 1 }
      return w.changes(
        [...region.calls, ...w.add(at, 'X')],
        edits(write(at, w.cells('X')), region.scroll(1), cursorAt({ ...at, x: 0 })),
      )
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'scroll: only the region',
    'Text that wraps on the last row of the scrolling region scrolls that region, and no row outside it.',
    adding({ rows: 4, cols: 2 }, (choose, w) => {
      const region = regionOf(choose, w, true)
      const [y, x] = [region.bottom, w.cols - 1]
      return w.changes(
        [...region.calls, ...w.add({ y, x }, 'XY')],
        edits(write({ y, x }, w.cells('X')), region.scroll(1), write({ y, x: 0 }, w.cells('Y')), cursorAt({ y, x: 1 })),
      )
    }),
    manual('outopts', 'setscrreg'),
  ),
  cursesLaw(
    'scroll: can be turned off',
    'After scrollok is turned on and off again, the window does not scroll.',
    adding({}, (_, w) => {
      const at = { y: w.rows - 1, x: w.cols - 1 }
      return w.changes(
        [['scrollok', w.win, 1], ['scrollok', w.win, 0], ...w.add(at, 'X')],
        edits(write(at, w.cells('X')), cursorAt(at)),
        ERR,
      )
    }),
    manual('outopts', 'scrollok'),
  ),
]

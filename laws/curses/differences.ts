import type { Call } from '../../src/Script.js'
import { changes, gives } from '../kit/claim.js'
import { manual, own } from '../kit/authority.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import { BLANK, cells, cursorAt, edits, write } from '../kit/picture.js'
import { positionIn } from '../kit/scene.js'
import {
  ACUTE,
  adding,
  chtype,
  ERR,
  forEach,
  inEachForm,
  ORIGIN,
  regionOf,
  wideAdders,
  wideOf,
  withoutHalves,
} from './vocabulary.js'

/** Each cuts a row of wide characters at column `x`. */
const cuts: ReadonlyArray<(x: number) => ReadonlyArray<Call>> = [
  (x) => [['mvaddchstr', 0, x, [chtype('X')]]],
  (x) => [['mvinsch', 0, x, chtype('X')]],
  (x) => [['mvdelch', 0, x]],
  (x) => [['mvhline', 0, x, 0, 1]],
  (x) => [['mvvline', 0, x, 0, 1]],
  (x) => [['move', 0, x], ['clrtoeol']],
  (x) => [['move', 0, x], ['clrtobot']],
  (x) => [['mvaddch', 0, x, chtype('\n')]],
  (x) => [
    ['derwin', 's', 'stdscr', 1, 2, 0, x],
    ['werase', 's'],
  ],
  (x) => [
    ['newwin', 'w', 1, 1, 0, x],
    ['overwrite', 'w', 'stdscr'],
  ],
]

/** Where ncurses 6.4 contradicts its manual or corrupts a window. These are expected to break on it. */
export const differenceLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'no half characters when overwriting (unlike ncurses)',
    'Writing over either half of a wide character turns the other half into a blank.',
    adding({ cols: 4, isPlain: true, prepare: (win) => [['mvwaddwstr', win, 0, 1, '字']] }, (choose, w) => {
      const x = choose.int(1, 2)
      return w.changes(
        w.add({ y: 0, x }, 'X'),
        edits(write({ y: 0, x: 1 }, [BLANK, BLANK]), write({ y: 0, x }, w.cells('X')), cursorAt({ y: 0, x: x + 1 })),
      )
    }),
    own,
  ),
  cursesLaw(
    'no half characters when editing (unlike ncurses)',
    'No copy, insertion, deletion, line or erasure leaves half of a wide character in any window.',
    forEach(cuts, (choose, cut) => {
      const count = choose.int(2, 5)
      const calls: ReadonlyArray<Call> = [
        ['addwstr', wideOf(choose).repeat(count)],
        ...cut(choose.int(0, 2 * count - 2)),
      ]
      return gives({ rows: 2, cols: 2 * count, calls }, ({ windows }) => ({
        windows: Object.fromEntries(Object.entries(windows).map(([name, picture]) => [name, withoutHalves(picture)])),
      }))
    }),
    own,
  ),
  cursesLaw(
    'no half characters in a viewport (unlike ncurses)',
    "A wide character that a viewport's edge cuts is shown as a blank.",
    forEach(['prefresh', 'pnoutrefresh'], (choose, show) => {
      const [text, from, cols] = [wideOf(choose).repeat(4), choose.int(0, 3), choose.int(1, 4)]
      return changes(
        {
          rows: 2,
          cols: 6,
          calls: [
            ['newpad', 'p', 2, 8],
            ['waddwstr', 'p', text],
          ],
        },
        [[show, 'p', 0, from, 0, 0, 0, cols - 1]],
        { screen: edits(write(ORIGIN, cells(text).slice(from, from + cols)), withoutHalves) },
      )
    }),
    own,
  ),
  cursesLaw(
    'no double scroll for a wide character (unlike ncurses)',
    "With scrollok, a wide character that wraps on the region's last row scrolls it once.",
    adding(
      { rows: 2, cols: 3 },
      (choose, w) => {
        const [region, wide] = [regionOf(choose, w, true), wideOf(choose)]
        const [y, x] = [region.bottom, w.cols - 1]
        return w.changes(
          [...region.calls, ...w.add({ y, x }, wide)],
          edits(
            write({ y, x }, [[w.ground[0], w.ink(0)]]),
            region.scroll(1),
            write({ y, x: 0 }, w.cells(wide)),
            cursorAt({ y, x: 2 }),
          ),
        )
      },
      wideAdders,
    ),
    own,
  ),
  cursesLaw(
    'add_wchnstr erases nothing when nothing fits (unlike ncurses)',
    'On the second half of a wide character, a copy of which nothing fits changes nothing.',
    inEachForm(
      { rows: 2, cols: 2, prepare: (win, { cols }) => [['mvwaddwstr', win, 0, cols - 2, '字']] },
      (choose, s) => {
        const at = { y: 0, x: s.cols - 1 }
        return s.changes(s.callAt(at, 'add_wchnstr', [{ text: wideOf(choose), attrs: 0 }], -1), cursorAt(at))
      },
    ),
    own,
  ),
  cursesLaw(
    'a mark joins a wide character (unlike ncurses)',
    'A non-spacing character after a wide one joins that character, and not its second half.',
    adding(
      { cols: 3 },
      (choose, w) => {
        const [{ y, x }, text] = [positionIn(choose, { rows: w.rows, cols: w.cols - 2 }), `字${ACUTE}`]
        return w.changes(w.add({ y, x }, text), edits(write({ y, x }, w.cells(text)), cursorAt({ y, x: x + 2 })))
      },
      wideAdders,
    ),
    own,
  ),
  cursesLaw(
    'a mark joins the corner (unlike ncurses)',
    'After a write to the lower-right cell, a non-spacing character joins the character just written.',
    inEachForm(
      { cols: 2, isPlain: true, prepare: (win, { rows, cols }) => [['mvwaddstr', win, rows - 1, cols - 1, 'e']] },
      (_, s) =>
        s.changes(
          [s.call('add_wch', { text: ACUTE, attrs: 0 })],
          write({ y: s.rows - 1, x: s.cols - 1 }, cells(`e${ACUTE}`)),
        ),
    ),
    own,
  ),
  cursesLaw(
    'a failed echo refreshes and fails (unlike ncurses)',
    'An echo function whose add fails still refreshes, and reports the failure.',
    forEach(['wechochar', 'pechochar'], (choose, echo) => {
      const [rows, cols] = [choose.int(2, 4), choose.int(3, 6)]
      const at = { y: rows - 1, x: cols - 1 }
      const written = edits(write(at, cells('X')), cursorAt(at))
      return changes({ rows, cols, calls: [['move', at.y, at.x]] }, [[echo, 'stdscr', chtype('X')]], {
        result: ERR,
        windows: { stdscr: written },
        screen: written,
      })
    }),
    own,
  ),
  cursesLaw(
    'wrefresh of a pad fails (unlike ncurses)',
    'wrefresh and wnoutrefresh of a pad fail and show nothing, even after a prefresh.',
    forEach(['wrefresh', 'wnoutrefresh'], (choose, show) =>
      changes(
        {
          rows: 2,
          cols: 4,
          calls: [
            ['newpad', 'p', 2, choose.int(3, 4)],
            ['waddstr', 'p', 'A'],
            ['prefresh', 'p', 0, 0, 0, 0, 1, 2],
            ['waddstr', 'p', 'X'],
          ],
        },
        [[show, 'p']],
        { result: ERR, screen: write(ORIGIN, cells('A')) },
      ),
    ),
    manual('refresh', 'Return value'),
  ),
]

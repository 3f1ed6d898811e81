import type { Position, Rect, Size } from '../../src/Rect.js'
import type { Answer, Call, Script } from '../../src/Script.js'
import type { Choose } from '../kit/chosen.js'
import type { Effect } from '../kit/claim.js'
import { manual, observed } from '../kit/authority.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import * as Picture from '../kit/picture.js'
import { letters, painting, positionIn } from '../kit/scene.js'
import { showsChange } from './painted.js'
import { chtype, forEach, ORIGIN, plus, rectIn, screenSize } from './vocabulary.js'

const shows = ['wrefresh', 'wnoutrefresh']

const newwin = (choose: Choose, name: string, rect: Rect, first: 'a' | 'A'): ReadonlyArray<Call> => [
  ['newwin', name, rect.rows, rect.cols, rect.y, rect.x],
  ...painting(choose, name, rect, first),
]

/** The window `w` was shown, and then a popup of capitals covered the whole screen. */
export const covered = (choose: Choose, screen: Size, rect: Rect): Script => ({
  ...screen,
  calls: [
    ...newwin(choose, 'w', rect, 'a'),
    ['wrefresh', 'w'],
    ...newwin(choose, 'popup', { ...screen, ...ORIGIN }, 'A'),
    ['wrefresh', 'popup'],
  ],
})

export const andThen = (script: Script, ...calls: ReadonlyArray<Call>): Script => ({
  ...script,
  calls: [...script.calls, ...calls],
})

/** These parts of a window that begins at `begin` reach the screen, as does its cursor. */
export const reveals =
  (win: string, begin: Position, ...parts: ReadonlyArray<Rect>) =>
  (before: Answer): Effect => {
    const window = Picture.of(win)(before)
    const [y, x] = window.cursor
    return {
      screen: Picture.edits(
        ...parts.map((part) => Picture.paste(plus(begin, part), Picture.crop(part)(window))),
        Picture.cursorAt(plus(begin, { y, x })),
      ),
    }
  }

/** A screen, and a rectangle of three columns or more in it, which is often all of it. */
export const layout = (choose: Choose): readonly [Size, Rect] => {
  const screen = screenSize(choose)
  const rect = rectIn(choose, { ...screen, cols: screen.cols - 2 })
  return [screen, choose.oneOf([false, false, true]) ? { ...screen, ...ORIGIN } : { ...rect, cols: rect.cols + 2 }]
}

export const refreshingLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'refresh: shows stdscr',
    'After refresh, the screen has the cells and the cursor of stdscr.',
    forEach<Call>([['refresh'], ['wrefresh', 'stdscr'], ['wnoutrefresh', 'stdscr']], (choose, show) => {
      const screen = screenSize(choose)
      const { y, x } = positionIn(choose, screen)
      const earlier: ReadonlyArray<Call> = choose.flag() ? [['box', 'stdscr', 0, 0], show] : []
      const calls: ReadonlyArray<Call> = [...earlier, ...painting(choose, 'stdscr', screen), ['move', y, x]]
      return showsChange({ ...screen, calls }, [show], reveals('stdscr', ORIGIN, { ...screen, ...ORIGIN }))
    }),
    manual('refresh', 'refresh'),
  ),
  cursesLaw(
    'refresh: a window at its place',
    "A window's first refresh puts all its cells and its cursor at its place on the screen, over what was there.",
    forEach(shows, (choose, show) => {
      const [screen, rect] = layout(choose)
      const calls: ReadonlyArray<Call> = [
        ...painting(choose, 'stdscr', screen, 'A'),
        ['refresh'],
        ...newwin(choose, 'w', rect, 'a'),
      ]
      return showsChange({ ...screen, calls }, [[show, 'w']], reveals('w', rect, { ...rect, ...ORIGIN }))
    }),
    manual('refresh', 'wnoutrefresh'),
  ),
  cursesLaw(
    'refresh: nothing when untouched',
    'Refreshing a window that has not changed moves the cursor, and paints over nothing.',
    forEach(shows, (choose, show) => {
      const [screen, rect] = layout(choose)
      return showsChange(covered(choose, screen, rect), [[show, 'w']], reveals('w', rect))
    }),
    manual('refresh', 'wnoutrefresh'),
  ),
  cursesLaw(
    'refresh: only the touched span',
    'A refresh copies each row from its first changed cell to its last, and no more.',
    forEach(shows, (choose, show) => {
      const [screen, rect] = layout(choose)
      const { y, x, cols } = rectIn(choose, rect)
      const setup = andThen(
        covered(choose, screen, rect),
        ['mvwaddch', 'w', y, x, chtype('1')],
        ['mvwaddch', 'w', y, x + cols - 1, chtype('2')],
      )
      return showsChange(setup, [[show, 'w']], reveals('w', rect, { y, x, rows: 1, cols }))
    }),
    observed,
  ),
  cursesLaw(
    'refresh: the span that addchnstr was asked for',
    'addchnstr touches n cells, up to the margin, even when a null ends the copy early.',
    forEach(shows, (choose, show) => {
      const [screen, rect] = layout(choose)
      const [at, length] = [positionIn(choose, rect), choose.int(1, 2)]
      const [cells, n] = [[...Array.from(letters(length), (one) => chtype(one)), 0], length + choose.int(0, 3)]
      const setup = andThen(covered(choose, screen, rect), ['mvwaddchnstr', 'w', at.y, at.x, cells, n])
      return showsChange(setup, [[show, 'w']], reveals('w', rect, { ...at, rows: 1, cols: n }))
    }),
    observed,
  ),
  cursesLaw(
    'refresh: everything after touchwin',
    'After touchwin, a refresh copies the whole window.',
    forEach(shows, (choose, show) => {
      const [screen, rect] = layout(choose)
      return showsChange(
        covered(choose, screen, rect),
        [
          ['touchwin', 'w'],
          [show, 'w'],
        ],
        reveals('w', rect, { ...rect, ...ORIGIN }),
      )
    }),
    manual('touch'),
  ),
  cursesLaw(
    'refresh: a subwindow at its place',
    "A touched subwindow is shown where it lies in its parent, counted from the parent's place.",
    forEach(shows, (choose, show) => {
      const [screen, rect] = layout(choose)
      const part = rectIn(choose, rect)
      const setup = andThen(
        covered(choose, screen, rect),
        ['derwin', 's', 'w', part.rows, part.cols, part.y, part.x],
        ['touchwin', 's'],
      )
      return showsChange(setup, [[show, 's']], reveals('s', plus(rect, part), { ...part, ...ORIGIN }))
    }),
    manual('window', 'derwin'),
  ),
]

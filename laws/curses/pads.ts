import { contains, type Position, type Rect, type Size } from '../../src/Rect.js'
import type { Answer, Call, Script } from '../../src/Script.js'
import { type Choose, chosen } from '../kit/chosen.js'
import { type Effect, gives } from '../kit/claim.js'
import { manual, observed } from '../kit/authority.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import * as Picture from '../kit/picture.js'
import { letters, painting, positionIn } from '../kit/scene.js'
import { showsChange } from './painted.js'
import { chtype, ERR, forEach, OK, ORIGIN, rectIn, screenSize } from './vocabulary.js'

const shows = ['prefresh', 'pnoutrefresh']

/** A screen of capitals, and a pad of small letters. */
export const withPad = (choose: Choose, screen: Size, pad: Size): Script => {
  const { y, x } = positionIn(choose, pad)
  return {
    ...screen,
    calls: [
      ...painting(choose, 'stdscr', screen, 'A'),
      ['refresh'],
      ['newpad', 'p', pad.rows, pad.cols],
      ...painting(choose, 'p', pad),
      ['wmove', 'p', y, x],
    ],
  }
}

export const showing = (show: string, corner: Position, { y, x, rows, cols }: Rect): ReadonlyArray<Call> => [
  [show, 'p', corner.y, corner.x, y, x, y + rows - 1, x + cols - 1],
]

/** The pad from `corner` appears in `view`, with its cursor if that is in view. */
export const projection =
  (corner: Position, view: Rect) =>
  (before: Answer): Effect => {
    const pad = Picture.of('p')(before)
    const cursor = { y: pad.cursor[0] - corner.y + view.y, x: pad.cursor[1] - corner.x + view.x }
    return {
      screen: Picture.edits(
        Picture.paste(view, Picture.crop({ ...view, ...corner })(pad)),
        ...(contains(cursor)(view) ? [Picture.cursorAt(cursor)] : []),
      ),
    }
  }

export const padLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'pad: not bound by the screen',
    'A new pad is blank, and has the size that was asked for, whatever the size of the screen.',
    chosen((choose) => {
      const [screen, rows, cols] = [screenSize(choose), choose.int(1, 12), choose.int(1, 30)]
      return gives(
        { ...screen, calls: [['newpad', 'p', rows, cols]] },
        { results: [OK], windows: { p: Picture.blank(rows, cols) } },
      )
    }),
    manual('pad', 'newpad'),
  ),
  cursesLaw(
    'pad: unseen until shown',
    'Neither refresh nor an echo shows a pad that has had no prefresh.',
    forEach<Call>(
      [
        ['pechochar', 'p', chtype('X')],
        ['pecho_wchar', 'p', { text: 'X', attrs: 0 }],
      ],
      (choose, echo) => {
        const screen = screenSize(choose)
        const calls: ReadonlyArray<Call> = [
          ['newpad', 'p', 2, screen.cols],
          ['waddstr', 'p', letters(choose.int(0, 3))],
          ['mvaddstr', 1, 0, 'abc'],
          ['refresh'],
          echo,
        ]
        const seen = Picture.edits(
          Picture.write({ y: 1, x: 0 }, Picture.cells('abc')),
          Picture.cursorAt({ y: 1, x: 3 }),
        )
        return gives({ ...screen, calls }, { screen: seen(Picture.blank(screen.rows, screen.cols)) })
      },
    ),
    observed,
  ),
  cursesLaw(
    'viewport: projection',
    "prefresh copies a rectangle of the pad to one of the screen, with the pad's cursor if that is in it, and changes nothing else.",
    forEach(shows, (choose, show) => {
      const screen = screenSize(choose)
      const [view, corner] = [rectIn(choose, screen), positionIn(choose, { rows: 4, cols: 5 })]
      const pad = { rows: corner.y + view.rows + choose.int(0, 2), cols: corner.x + view.cols + choose.int(0, 2) }
      return showsChange(withPad(choose, screen, pad), showing(show, corner, view), projection(corner, view))
    }),
    manual('pad', 'prefresh'),
  ),
  cursesLaw(
    'viewport: negative minima count as 0',
    'A negative row or column, in the pad or on the screen, is taken as 0.',
    forEach(shows, (choose, show) => {
      const screen = screenSize(choose)
      const view = { ...rectIn(choose, screen), ...ORIGIN }
      const minima = [0, 0, 0, 0].map(() => choose.oneOf([0, -1, -1, -3]))
      return showsChange(
        withPad(choose, screen, screen),
        [[show, 'p', ...minima, view.rows - 1, view.cols - 1]],
        projection(ORIGIN, view),
      )
    }),
    manual('pad', 'prefresh'),
  ),
  cursesLaw(
    'viewport: trimmed to the pad',
    'A rectangle that overhangs the pad is trimmed to it first, so it may reach past the screen.',
    forEach(shows, (choose, show) => {
      const screen = screenSize(choose)
      const [view, corner] = [rectIn(choose, screen), positionIn(choose, { rows: 3, cols: 3 })]
      const wanted = { ...view, rows: view.rows + choose.int(0, 3), cols: view.cols + choose.int(0, 3) }
      const pad = { rows: corner.y + view.rows, cols: corner.x + view.cols }
      return showsChange(withPad(choose, screen, pad), showing(show, corner, wanted), projection(corner, view))
    }),
    observed,
  ),
  cursesLaw(
    'viewport: fails off the screen',
    'prefresh fails and shows nothing if the rectangle passes the bottom or the right of the screen.',
    shows.flatMap((show) =>
      forEach(['rows', 'cols'], (choose, side) => {
        const screen = screenSize(choose)
        const view = rectIn(choose, screen)
        const wanted = { ...view, [side]: screen[side] - (side === 'rows' ? view.y : view.x) + 1 }
        return showsChange(withPad(choose, screen, wanted), showing(show, ORIGIN, wanted), { result: ERR })
      }),
    ),
    manual('pad', 'Return value'),
  ),
  cursesLaw(
    'viewport: fails when empty',
    'prefresh fails and shows nothing if a minimum exceeds its maximum, or the corner is outside the pad.',
    shows.flatMap((show) =>
      forEach(['rows', 'cols', 'y', 'x'], (choose, side) => {
        const screen = screenSize(choose)
        const view = { ...rectIn(choose, screen), ...((side === 'rows' || side === 'cols') && { [side]: 0 }) }
        const corner = { y: side === 'y' ? screen.rows : 0, x: side === 'x' ? screen.cols : 0 }
        return showsChange(withPad(choose, screen, screen), showing(show, corner, view), { result: ERR })
      }),
    ),
    observed,
  ),
  cursesLaw(
    'viewport: only of a pad',
    'prefresh of a window that is no pad fails and shows nothing.',
    forEach(shows, (choose, show) => {
      const screen = screenSize(choose)
      const calls: ReadonlyArray<Call> = [
        ...painting(choose, 'stdscr', screen, 'A'),
        ['refresh'],
        ['newwin', 'p', screen.rows, screen.cols, 0, 0],
        ...painting(choose, 'p', screen),
      ]
      return showsChange({ ...screen, calls }, showing(show, ORIGIN, rectIn(choose, screen)), { result: ERR })
    }),
    manual('pad', 'Return value'),
  ),
]

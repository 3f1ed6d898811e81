// Claims about scripts, as the curses laws are, but with calls that a small driver may lack or corners that curses leaves open.
import fc from 'fast-check'
import * as Capabilities from '../../src/Capabilities.js'
import * as C from '../../src/Curses.js'
import * as Display from '../../src/Display.js'
import * as Frame from '../../src/Frame.js'
import type { Call } from '../../src/Script.js'
import { projection, showing, withPad } from '../curses/pads.js'
import { andThen, covered, layout, reveals } from '../curses/refreshing.js'
import { ACUTE, chtype, forEach, ORIGIN, plus, rectIn, screenSize, withoutHalves } from '../curses/vocabulary.js'
import { program, screen } from '../kit/arbitrary.js'
import { chosen } from '../kit/chosen.js'
import { changes, gives } from '../kit/claim.js'
import { cursesLaw, law, type Law } from '../kit/law.js'
import * as Picture from '../kit/picture.js'
import { painting, positionIn } from '../kit/scene.js'
import { recordFrame, same } from './observe.js'

/** What a terminal that shows the first frame is sent for each of the others. */
const sent = (frames: ReadonlyArray<Frame.Frame>): ReadonlyArray<string> => {
  let display = Display.fullScreen
  return frames
    .map((frame) => {
      const output = Display.render(Capabilities.xterm)(frame)(display)
      display = output.display
      return output.text
    })
    .slice(1)
}

export const refreshingLaws: ReadonlyArray<Law> = [
  cursesLaw(
    'refresh: touchline',
    'After touchline, a refresh copies just those rows.',
    chosen((choose) => {
      const [size, rect] = layout(choose)
      const { y, rows } = rectIn(choose, rect)
      return changes(
        covered(choose, size, rect),
        [
          ['touchline', 'w', y, rows],
          ['wrefresh', 'w'],
        ],
        reveals('w', rect, { y, x: 0, rows, cols: rect.cols }),
      )
    }),
  ),
  cursesLaw(
    'refresh: the span of each write',
    'A copy touches the columns that it was asked for, and a scroll by 0 touches none.',
    forEach<readonly [Call, number]>(
      [
        [['waddchstr', 'w', [chtype('X'), 0, chtype('Y')]], 1],
        [['waddchstr', 'w', [0, chtype('Y')]], 0],
        [['waddchstr', 'w', [chtype('X'), C.A_BOLD, chtype('Y')]], 3],
        [['waddchnstr', 'w', [0, chtype('Y')], 0], 0],
        [['wadd_wchstr', 'w', [{ text: 'X' }]], 1],
        [['wadd_wchnstr', 'w', [{ text: 'X' }], 2], 2],
        [['wadd_wchnstr', 'w', [{ text: 'X' }], 0], 0],
        [['wadd_wchnstr', 'w', [{ text: '字' }], 2], 3],
        [['wadd_wchstr', 'w', [{ text: '字' }, { text: ACUTE }]], 2],
        [['winsdelln', 'w', 0], 0],
      ],
      (choose, [call, cols]) => {
        const [size, rect] = layout(choose)
        const { y, x } = positionIn(choose, { ...rect, cols: rect.cols - 2 })
        return changes(
          andThen(covered(choose, size, rect), ['wmove', 'w', y, x], call),
          [['wrefresh', 'w']],
          reveals('w', rect, { y, x, rows: 1, cols }),
        )
      },
    ),
  ),
  cursesLaw(
    "refresh: a subwindow shows its parent's writes",
    'What was written through a parent counts as touched in its subwindow.',
    chosen((choose) => {
      const [size, rect] = layout(choose)
      const part = rectIn(choose, rect)
      const at = positionIn(choose, part)
      const setup = andThen(
        covered(choose, size, rect),
        ['derwin', 's', 'w', part.rows, part.cols, part.y, part.x],
        ['untouchwin', 's'],
        ['mvwaddch', 'w', part.y + at.y, part.x + at.x, chtype('1')],
      )
      return changes(setup, [['wrefresh', 's']], reveals('s', plus(rect, part), { ...at, rows: 1, cols: 1 }))
    }),
  ),
  cursesLaw(
    'refresh: cut at the edge of the screen',
    'Of a window that hangs over the edge, the part on the screen is shown, and the rows below stay touched.',
    chosen((choose) => {
      const size = screenSize(choose)
      const rect = {
        ...positionIn(choose, size),
        rows: size.rows + choose.int(0, 1),
        cols: size.cols + choose.int(0, 1),
      }
      const calls: ReadonlyArray<Call> = [
        ['newwin', 'w', rect.rows, rect.cols, rect.y, rect.x],
        ...painting(choose, 'w', rect),
        ['wmove', 'w', 0, 0],
      ]
      return changes(
        { ...size, calls },
        [
          ['wrefresh', 'w'],
          ['is_wintouched', 'w'],
        ],
        (before) => ({
          ...reveals('w', rect, { ...rect, ...ORIGIN })(before),
          result: Number(rect.y + rect.rows > size.rows),
        }),
      )
    }),
  ),
  cursesLaw(
    'refresh: as large as the screen, but not on it',
    "A window of the screen's size that begins a row down or a column across is shown at its place.",
    forEach(
      [
        { y: 1, x: 0 },
        { y: 0, x: 1 },
      ],
      (choose, begin) => {
        const size = screenSize(choose)
        const calls: ReadonlyArray<Call> = [
          ['newwin', 'w', size.rows, size.cols, begin.y, begin.x],
          ...painting(choose, 'w', size),
          ['wmove', 'w', 0, 0],
        ]
        return changes({ ...size, calls }, [['wrefresh', 'w']], reveals('w', begin, { ...size, ...ORIGIN }))
      },
    ),
  ),
  cursesLaw(
    'refresh: whole characters',
    'When nothing covers a window, a refresh after a write over wide characters makes the screen equal to it, background included.',
    chosen((choose) => {
      const [x, left] = [choose.int(0, 5), choose.int(0, 1)]
      const calls: ReadonlyArray<Call> = [
        ['newwin', 'w', 2, 6, 0, left],
        ['waddwstr', 'w', choose.oneOf(['字字字', 'a字字b', '......'])],
        ['wbkgdset', 'w', choose.oneOf([chtype(' '), chtype('.'), chtype('.', C.A_BOLD)])],
        ['wrefresh', 'w'],
        ['mvwaddwstr', 'w', 0, x, choose.oneOf(['X', 'XY', '漢', ACUTE])],
      ]
      return changes(
        { rows: 2, cols: 8, calls },
        [['wrefresh', 'w']],
        reveals('w', { y: 0, x: left }, { ...ORIGIN, rows: 2, cols: 6 }),
      )
    }),
  ),
  cursesLaw(
    "refresh: a cut popup's remnant is blank",
    "A write that cuts a popup's wide character on the screen blanks its other half, and shows no more of the window.",
    chosen((choose) => {
      const at = { y: 0, x: choose.int(0, 5) }
      const calls: ReadonlyArray<Call> = [
        ['addstr', 'abcdef'],
        ['refresh'],
        ['newwin', 'w', 2, 6, 0, 0],
        ['waddwstr', 'w', '字字字'],
        ['wrefresh', 'w'],
        ['mvaddch', 0, at.x, chtype('X')],
      ]
      return changes({ rows: 2, cols: 7, calls }, [['refresh']], {
        screen: Picture.edits(
          Picture.write(at, Picture.cells('X')),
          withoutHalves,
          Picture.cursorAt({ y: 0, x: at.x + 1 }),
        ),
      })
    }),
  ),
  cursesLaw(
    'refresh: leaveok',
    "With leaveok, showing a window or a pad leaves the screen's cursor where it was.",
    forEach<Call>(
      [
        ['wrefresh', 'stdscr'],
        ['prefresh', 'p', 0, 0, 0, 0, 1, 3],
      ],
      (choose, show) => {
        const [size, win] = [screenSize(choose), show[1] as string]
        const { y, x } = positionIn(choose, size)
        const calls: ReadonlyArray<Call> = [
          ['newpad', 'p', 2, 4],
          ['move', y, x],
          ['refresh'],
          ['leaveok', win, 1],
          ['wmove', win, 1, 2],
          show,
        ]
        return gives({ ...size, calls }, { screen: Picture.cursorAt({ y, x })(Picture.blank(size.rows, size.cols)) })
      },
    ),
  ),
  cursesLaw(
    'refresh: prefresh untouches what it shows',
    'After prefresh, just the rows of the pad that were in view are untouched.',
    chosen((choose) => {
      const size = screenSize(choose)
      const [view, corner] = [rectIn(choose, size), { y: choose.int(0, 2), x: 0 }]
      const pad = { rows: corner.y + view.rows + 1, cols: view.cols }
      const y = choose.int(0, pad.rows - 1)
      return changes(
        withPad(choose, size, pad),
        [...showing('prefresh', corner, view), ['is_linetouched', 'p', y]],
        (before) => ({
          ...projection(corner, view)(before),
          result: Number(y < corner.y || y === pad.rows - 1),
        }),
      )
    }),
  ),
  law(
    'frames: one for each update',
    'refresh is wnoutrefresh, which makes no frame, and then doupdate, which makes one.',
    fc.property(screen, program, (blank, drawing) => {
      const start = C.run(drawing)(blank).screen
      const framesOf = (...steps: ReadonlyArray<C.Program<void>>): ReadonlyArray<string> =>
        C.run(C.sequence(...steps))(start).frames.map(recordFrame)
      const [staged, direct] = [C.wnoutrefresh(C.stdscr), framesOf(C.refresh())]
      return framesOf(staged).length === 0 && direct.length === 1 && same(framesOf(staged, C.doupdate()), direct)
    }),
  ),
  law(
    'frames: the cursor is on the screen',
    "A frame's cursor is the refreshed window's, or the nearest cell to it on the screen.",
    fc.property(screen, fc.nat(6), fc.nat(9), (start, y, x) => {
      const far = C.flatMap((win: C.Win) => C.sequence(C.wmove(win, y, x), C.wrefresh(win)))(C.newwin(7, 10, 0, 0))
      const frame = C.lastFrame(C.run(far)(start).screen)
      const { rows, cols } = Frame.size(frame)
      return same(Frame.cursor(frame), { y: Math.min(y, rows - 1), x: Math.min(x, cols - 1), visibility: 'normal' })
    }),
  ),
  law(
    'frames: clearok repaints once',
    'A second refresh sends nothing to the terminal, but the first after clearok sends the screen again.',
    fc.property(screen, program, (blank, drawing) => {
      const steps = C.sequence(C.refresh(), C.refresh(), C.clearok(C.stdscr, true), C.refresh(), C.refresh())
      const texts = sent(C.run(steps)(C.run(drawing)(blank).screen).frames)
      return same(
        texts.map((text) => text !== ''),
        [false, true, false],
      )
    }),
  ),
]

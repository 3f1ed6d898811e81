import type { Rect, Size } from '../../src/Rect.js'
import type { Call, Script } from '../../src/Script.js'
import { type Choose, chosen } from '../kit/chosen.js'
import { changes, type Claim } from '../kit/claim.js'
import { manual, observed } from '../kit/authority.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import * as Picture from '../kit/picture.js'
import { cells, cursorAt, edits, write } from '../kit/picture.js'
import { painting, positionIn } from '../kit/scene.js'
import { showsChange } from './painted.js'
import { chtype, ERR, forEach, ORIGIN, plus, rectIn, screenSize, type Variants } from './vocabulary.js'

type Maker = 'subpad' | 'derwin'

/** A parent `p` full of letters, and the call that makes `s` in a rectangle of it. */
interface Family {
  readonly size: Size
  readonly parent: Script
  readonly rect: Rect
  readonly making: Call
  readonly both: Script
}

const family = (choose: Choose, maker: Maker): Family => {
  const size = screenSize(choose)
  const inside = rectIn(choose, { ...size, cols: size.cols - 1 })
  // A spare column keeps a write from wrapping.
  const rect = { ...inside, cols: inside.cols + 1 }
  const root: Call =
    maker === 'subpad' ? ['newpad', 'p', size.rows, size.cols] : ['newwin', 'p', size.rows, size.cols, 0, 0]
  const calls = [root, ...painting(choose, 'p', size)]
  const making: Call = [maker, 's', 'p', rect.rows, rect.cols, rect.y, rect.x]
  return { size, parent: { ...size, calls }, rect, making, both: { ...size, calls: [...calls, making] } }
}

const writes: ReadonlyArray<Call> = [
  ['addch', chtype('X')],
  ['add_wch', { text: 'X', attrs: 0 }],
  ['addstr', 'X'],
  ['addchstr', [chtype('X')]],
]

/** A write through one of the two shows in both, and moves only its own cursor. */
const writingTo = (maker: Maker, win: 'p' | 's'): Variants =>
  writes.flatMap(([name, ...args]) =>
    forEach([true, false], (choose, moves) => {
      const { both, rect } = family(choose, maker)
      const inChild = positionIn(choose, { ...rect, cols: rect.cols - 1 })
      const places = { s: inChild, p: plus(rect, inChild) }
      const { y, x } = places[win]
      const stored = { p: write(places.p, cells('X')), s: write(places.s, cells('X')) }
      return changes(
        both,
        moves
          ? [[`mvw${name}`, win, y, x, ...args]]
          : [
              ['wmove', win, y, x],
              [`w${name}`, win, ...args],
            ],
        { windows: { ...stored, [win]: edits(stored[win], cursorAt({ y, x: name === 'addchstr' ? x : x + 1 })) } },
      )
    }),
  )

const born = (choose: Choose, maker: Maker): Claim => {
  const { parent, rect, making } = family(choose, maker)
  return changes(parent, [making], (before) => ({
    windows: { s: () => ({ cursor: [0, 0], cells: Picture.crop(rect)(Picture.of('p')(before)) }) },
  }))
}

export const sharingLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    "subpad: starts with its parent's cells",
    'A new subpad shows the rectangle of its parent that it was placed on, with a cursor of its own.',
    chosen((choose) => born(choose, 'subpad')),
    manual('pad', 'subpad'),
  ),
  cursesLaw(
    'subpad: shared upwards',
    'What is written to a subpad shows in its parent.',
    writingTo('subpad', 's'),
    manual('pad', 'subpad'),
  ),
  cursesLaw(
    'subpad: shared downwards',
    'What is written to a pad shows in its subpad.',
    writingTo('subpad', 'p'),
    manual('pad', 'subpad'),
  ),
  cursesLaw(
    'subpad: shared when scrolling',
    'Scrolling a subpad moves its rectangle of the parent, and no cell beside it.',
    chosen((choose) => {
      const [{ both, rect }, by] = [family(choose, 'subpad'), choose.oneOf([1, -1, 2])]
      const scrolled = (area: Rect): Picture.Edit => Picture.shift(area, { y: -by, x: 0 }, Picture.BLANK)
      return changes(
        both,
        [
          ['scrollok', 's', 1],
          ['wscrl', 's', by],
        ],
        { windows: { p: scrolled(rect), s: scrolled({ ...rect, ...ORIGIN }) } },
      )
    }),
    manual('pad', 'subpad'),
  ),
  cursesLaw(
    'subpad: shared on the screen',
    "prefresh of a subpad shows the parent's cells that it covers.",
    chosen((choose) => {
      const { both, rect } = family(choose, 'subpad')
      return showsChange(both, [['prefresh', 's', 0, 0, 0, 0, rect.rows - 1, rect.cols - 1]], (before) => ({
        screen: Picture.paste(ORIGIN, Picture.crop(rect)(Picture.of('p')(before))),
      }))
    }),
    manual('pad', 'subpad'),
  ),
  cursesLaw(
    'subpad: fails outside its parent',
    'subpad fails if the rectangle passes the bottom or the right of the parent.',
    forEach(['y', 'x'], (choose, side) => {
      const { parent, size, rect } = family(choose, 'subpad')
      const [y, x] = side === 'y' ? [size.rows - rect.rows + 1, rect.x] : [rect.y, size.cols - rect.cols + 1]
      return changes(parent, [['subpad', 's', 'p', rect.rows, rect.cols, y, x]], { result: ERR })
    }),
    observed,
  ),
  cursesLaw(
    'subpad: only of a pad',
    'subpad of a window that is no pad fails.',
    chosen((choose) => {
      const { parent, rect } = family(choose, 'derwin')
      return changes(parent, [['subpad', 's', 'p', rect.rows, rect.cols, rect.y, rect.x]], { result: ERR })
    }),
    observed,
  ),
  cursesLaw(
    'derwin: shared both ways',
    'A subwindow and its parent each show what is written to the other.',
    [chosen((choose) => born(choose, 'derwin')), ...writingTo('derwin', 's'), ...writingTo('derwin', 'p')],
    manual('window', 'subwin'),
  ),
]

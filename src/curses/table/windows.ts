import type { Area } from '../../geometry/area.js'
import { opaque, withoutSpaces } from '../../window/copy.js'
import { copyOverlap, copywin } from '../copy.js'
import { resizeterm, wresize } from '../resize.js'
import { onScreen, onWindow, type Signature } from '../signature.js'
import { delwin, derwin, dupwin, mvderwin, mvwin, newpad, newwin, subpad, subwin, wenclose } from '../windows.js'

/** Curses gives a rectangle by its first and last rows and columns. */
export const inclusive = (top: number, left: number, lastRow: number, lastColumn: number): Area => ({
  top,
  left,
  bottom: lastRow + 1,
  right: lastColumn + 1,
})

const placed = ['rows: rows', 'cols: cols', 'y: int', 'x: int'] as const

export const windows: ReadonlyArray<Signature> = [
  onScreen('newwin', {
    params: placed,
    returns: 'win',
    doc: "A window at (y, x) on the screen. A size of 0 reaches the screen's edge.",
    act: newwin,
  }),
  onScreen('newpad', {
    params: ['rows: rows', 'cols: cols'],
    returns: 'win',
    doc: 'A window of any size, shown through `prefresh`. It costs next to nothing until it is written.',
    act: newpad,
  }),
  onWindow('subwin', {
    params: placed,
    returns: 'win',
    doc: "A window at (y, x) on the screen, which shares its parent's cells.",
    act: subwin,
  }),
  onWindow('derwin', { params: placed, returns: 'win', doc: 'As `subwin`, at (y, x) in the parent.', act: derwin }),
  onWindow('subpad', {
    params: placed,
    returns: 'win',
    doc: "A pad at (y, x) in another, which shares that one's cells.",
    act: subpad,
  }),
  onWindow('dupwin', { returns: 'win', doc: 'A copy of a window, with cells of its own.', act: () => dupwin }),
  onWindow('delwin', { doc: 'Deletes a window that has no subwindows.', act: () => delwin }),
  onWindow('mvwin', {
    params: ['y: int', 'x: int'],
    doc: 'Moves a window on the screen, which it must not leave.',
    act: mvwin,
  }),
  onWindow('mvderwin', {
    params: ['y: int', 'x: int'],
    doc: "Makes a subwindow show its parent's cells from (y, x), at the same place on the screen.",
    act: mvderwin,
  }),
  onWindow('wenclose', {
    params: ['y: int', 'x: int'],
    returns: 'bool',
    doc: "Whether a place on the screen, such as the mouse's, is in a window.",
    act: wenclose,
  }),
  onWindow('wresize', {
    params: ['rows: rows', 'cols: cols'],
    doc: "Changes a window's size. Its subwindows shrink and move to stay inside it.",
    act: wresize,
  }),
  onScreen('resizeterm', {
    params: ['rows: rows', 'cols: cols'],
    doc: "Changes the screen's size, and that of windows which were as large as it or no longer fit.",
    act: resizeterm,
  }),
  onWindow('overlay', {
    params: ['to: win'],
    doc: 'Copies all but spaces to another window, where the two overlap on the screen.',
    act: (to) => copyOverlap(to, withoutSpaces),
  }),
  onWindow('overwrite', {
    params: ['to: win'],
    doc: 'Copies every cell to another window, where the two overlap on the screen.',
    act: (to) => copyOverlap(to, opaque),
  }),
  onWindow('copywin', {
    params: [
      'to: win',
      'sminrow: int',
      'smincol: int',
      'dminrow: int',
      'dmincol: int',
      'dmaxrow: int',
      'dmaxcol: int',
      'overlay: bool',
    ],
    doc: 'Copies cells from (sminrow, smincol) to a rectangle of another window. With `overlay`, spaces are left out.',
    act: (to, y, x, top, left, lastRow, lastColumn, overlay) =>
      copywin(to, { y, x }, inclusive(top, left, lastRow, lastColumn), overlay ? withoutSpaces : opaque),
  }),
].flat()

import { type Cell, type Packed, toChtype, unpack } from '../../cell/cell.js'
import { A_CHARTEXT, type Chtype } from '../../cell/chtype.js'
import { invalid } from '../../cell/fault.js'
import { baseOf, TAIL, textOf } from '../../cell/glyph.js'
import { codesOf } from '../../cell/unicode.js'
import * as Row from '../../grid/row.js'
import { cursor } from '../../window/read.js'
import type { Position } from '../../geometry/rect.js'
import { rowAt, type Window } from '../../window/window.js'
import { giving, refused } from '../action.js'
import { reading } from '../lift.js'
import { windowOf } from '../panes.js'
import type { Place } from '../screen.js'
import { atCursor, onWindow, type Signature } from '../signature.js'
import { utf8Length } from './strings.js'

/** The character that covers each column, from the cursor on. */
const columns = (window: Window, n: number): ReadonlyArray<Packed> => {
  const row = rowAt(window, window.y)
  const room = window.mode.cols - window.x
  return Array.from({ length: n < 0 ? room : Math.min(n, room) }, (_, offset) =>
    Row.cellAt(row, Row.startOf(row, window.x + offset)),
  )
}

/** The characters that begin in `n` columns from the cursor. */
const characters = (window: Window, n: number): ReadonlyArray<Packed> => {
  const { y, x, mode } = window
  return Row.toCells(rowAt(window, y), x, n < 0 ? mode.cols : Math.min(mode.cols, x + n)).filter(
    ({ glyph }) => glyph !== TAIL,
  )
}

/** A null character ends them, as it ends any C string. */
const cells = (window: Window, n: number): ReadonlyArray<Cell> => {
  const found = characters(window, n)
  const end = found.findIndex(({ glyph }) => glyph === 0)
  return found.slice(0, end < 0 ? undefined : end).map(unpack)
}

const underCursor = (window: Window): Packed => columns(window, 1)[0] as Packed

/** Whole characters, while their sizes add up to at most `limit`, unless that is negative. */
const text = (window: Window, limit: number, sizeOf: (character: string) => number = () => 0): string => {
  let left = limit < 0 ? Infinity : limit
  return characters(window, -1)
    .map(({ glyph }) => (glyph === 0 ? '' : textOf(glyph)))
    .filter((character) => (left -= sizeOf(character)) >= 0)
    .join('')
}

const codePoints = (part: string): number => codesOf(part).length

const narrowed = ({ glyph, pen }: Packed): Chtype => toChtype({ glyph: baseOf(glyph) & A_CHARTEXT, pen })

const coordinates = (
  name: string,
  doc: string,
  read: (window: Window, place: Place) => Position,
): ReadonlyArray<Signature> => onWindow(name, { returns: 'position', doc, act: () => reading(read) })

export const reads: ReadonlyArray<Signature> = [
  atCursor('inch', {
    returns: 'chtype',
    doc: 'The character at the cursor, as a chtype. One past U+00FF does not fit: use `in_wch`.',
    act: () => reading((window) => toChtype(underCursor(window))),
  }),
  atCursor('in_wch', {
    returns: 'cell',
    doc: 'The character at the cursor.',
    act: () => reading((window) => unpack(underCursor(window))),
  }),
  ...['instr', 'inwstr'].map((name) =>
    atCursor(name, {
      returns: 'string',
      doc: 'The text from the cursor to the end of its row.',
      act: () => reading((window) => text(window, -1)),
    }),
  ),
  atCursor('innstr', {
    params: ['n: int'],
    returns: 'string',
    doc: 'As `instr`, for the characters that fit in `n` bytes of UTF-8, or all if `n` is negative.',
    act: (n) => reading((window) => text(window, n, utf8Length)),
  }),
  atCursor('innwstr', {
    params: ['n: int'],
    returns: 'string',
    doc: 'As `instr`, for the characters that fit in `n` code points. It fails if the first does not.',
    act: (n) => (screen, pane) => {
      const window = windowOf(screen, pane)
      return n > 0 && codePoints(textOf(characters(window, 1)[0]?.glyph ?? 0)) > n
        ? refused(screen, invalid(`the first character has more than ${n} code points`))
        : giving(screen, text(window, Math.max(0, n), codePoints))
    },
  }),
  atCursor('inchstr', {
    returns: 'chtypes',
    doc: 'A chtype for each column from the cursor to the end of its row.',
    act: () => reading((window) => columns(window, -1).map(narrowed)),
  }),
  atCursor('inchnstr', {
    params: ['n: int'],
    returns: 'chtypes',
    doc: 'As `inchstr`, for up to `n` columns, or all if `n` is negative.',
    act: (n) => reading((window) => columns(window, n).map(narrowed)),
  }),
  atCursor('in_wchstr', {
    returns: 'cells',
    doc: 'The characters from the cursor to the end of its row.',
    act: () => reading((window) => cells(window, -1)),
  }),
  atCursor('in_wchnstr', {
    params: ['n: int'],
    returns: 'cells',
    doc: 'As `in_wchstr`, for the characters that begin in `n` columns, or all if `n` is negative.',
    act: (n) => reading((window) => cells(window, n)),
  }),
  coordinates('getyx', "The window's cursor.", cursor),
  coordinates('getbegyx', "Where the window's upper left is on the screen.", (_, place) => ({ ...place.begin })),
  coordinates('getmaxyx', "The window's rows as `y`, and its columns as `x`.", ({ mode }) => ({
    y: mode.rows,
    x: mode.cols,
  })),
  coordinates('getparyx', 'Where a subwindow is in its parent, and (-1, -1) for any other.', (_, place) => ({
    ...place.inParent,
  })),
].flat()

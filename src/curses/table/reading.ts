import { type Packed, toChtype, unpack } from '../../cell/cell.js'
import { TAIL, textOf } from '../../cell/glyph.js'
import * as Row from '../../grid/row.js'
import { cursor } from '../../window/read.js'
import type { Position } from '../../window/rect.js'
import { rowAt, type Window } from '../../window/window.js'
import { reading } from '../lift.js'
import type { Place } from '../screen.js'
import { atCursor, onWindow, type Signature } from '../signature.js'

/** The character that covers each column, from the cursor on. */
const columns = (window: Window, n: number): ReadonlyArray<Packed> => {
  const row = rowAt(window, window.y)
  const room = window.mode.cols - window.x
  return Array.from({ length: n < 0 ? room : Math.min(n, room) }, (_, offset) =>
    Row.cellAt(row, Row.startOf(row, window.x + offset)),
  )
}

/** The characters that begin at the cursor or after it. */
const characters = (window: Window, n: number): ReadonlyArray<Packed> =>
  Row.toCells(rowAt(window, window.y), window.x, window.mode.cols)
    .filter(({ glyph }) => glyph !== TAIL)
    .slice(0, n < 0 ? undefined : n)

const underCursor = (window: Window): Packed => columns(window, 1)[0] as Packed

const text = (window: Window, n: number): string =>
  characters(window, n)
    .map(({ glyph }) => textOf(glyph))
    .join('')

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
  ...['', 'w'].flatMap((wide) => [
    atCursor(`in${wide}str`, {
      returns: 'string',
      doc: 'The text from the cursor to the end of its row.',
      act: () => reading((window) => text(window, -1)),
    }),
    atCursor(`inn${wide}str`, {
      params: ['n: int'],
      returns: 'string',
      doc: 'The text of up to `n` characters from the cursor, or of the rest of the row if `n` is negative.',
      act: (n) => reading((window) => text(window, n)),
    }),
  ]),
  atCursor('inchstr', {
    returns: 'chtypes',
    doc: 'A chtype for each column from the cursor to the end of its row.',
    act: () => reading((window) => columns(window, -1).map(toChtype)),
  }),
  atCursor('inchnstr', {
    params: ['n: int'],
    returns: 'chtypes',
    doc: 'As `inchstr`, for up to `n` columns, or all if `n` is negative.',
    act: (n) => reading((window) => columns(window, n).map(toChtype)),
  }),
  atCursor('in_wchstr', {
    returns: 'cells',
    doc: 'The characters from the cursor to the end of its row.',
    act: () => reading((window) => characters(window, -1).map(unpack)),
  }),
  atCursor('in_wchnstr', {
    params: ['n: int'],
    returns: 'cells',
    doc: 'As `in_wchstr`, for up to `n` characters, or all if `n` is negative.',
    act: (n) => reading((window) => characters(window, n).map(unpack)),
  }),
  coordinates('getyx', "The window's cursor.", cursor),
  coordinates('getbegyx', "Where the window's upper left is on the screen.", (_, place) => place.begin),
  coordinates('getmaxyx', "The window's rows as `y`, and its columns as `x`.", ({ mode }) => ({
    y: mode.rows,
    x: mode.cols,
  })),
  coordinates(
    'getparyx',
    'Where a subwindow is in its parent, and (-1, -1) for any other.',
    (_, place) => place.inParent,
  ),
].flat()

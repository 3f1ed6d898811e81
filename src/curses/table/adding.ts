import { addch, addstr } from '../../window/add.js'
import { add_wchnstr, addchnstr } from '../../window/addCells.js'
import { drawing, echoing } from '../lift.js'
import { atCursor, onAnyWindow, onWindow, type Signature } from '../signature.js'
import { cCharacters, cString, firstBytes } from './strings.js'

export const adding: ReadonlyArray<Signature> = [
  atCursor('addch', {
    params: ['ch: chtype'],
    doc: 'Stores a character and advances the cursor, wrapping and scrolling.',
    act: (ch) => drawing(addch(ch)),
  }),
  atCursor('add_wch', {
    params: ['wch: cchar'],
    doc: 'As `addch`, for any character. A mark joins the character before the cursor.',
    act: (wch) => drawing(addch(wch)),
  }),
  ...['addstr', 'addwstr'].map((name) =>
    atCursor(name, {
      params: ['text: string'],
      doc: 'Adds each character of a text, up to a null character or the first that fails.',
      act: (text) => drawing(addstr(cString(text))),
    }),
  ),
  atCursor('addnstr', {
    params: ['text: string', 'n: int'],
    doc: 'Adds the characters in the first `n` bytes of a text in UTF-8, or all if `n` is negative.',
    act: (text, n) => drawing(addstr(firstBytes(cString(text, n), n))),
  }),
  atCursor('addnwstr', {
    params: ['text: string', 'n: int'],
    doc: 'Adds up to `n` code points of a text, or all if `n` is negative.',
    act: (text, n) => drawing(addstr(cString(text, n))),
  }),
  atCursor('addchstr', {
    params: ['chs: chtypes'],
    doc: "Copies chtypes into the cursor's row as they are, cut at the margin. The cursor stays.",
    act: (chs) => drawing(addchnstr(chs)),
  }),
  atCursor('addchnstr', {
    params: ['chs: chtypes', 'n: int'],
    doc: 'As `addchstr`, for up to `n` chtypes, or all if `n` is negative.',
    act: (chs, n) => drawing(addchnstr(chs, n)),
  }),
  atCursor('add_wchstr', {
    params: ['wchs: cchars'],
    doc: "Copies characters into the cursor's row, merging their styles, cut at the margin. The cursor stays.",
    act: (wchs) => drawing(add_wchnstr(cCharacters(wchs))),
  }),
  atCursor('add_wchnstr', {
    params: ['wchs: cchars', 'n: int'],
    doc: 'As `add_wchstr`, for up to `n` characters, or all if `n` is negative.',
    act: (wchs, n) => drawing(add_wchnstr(cCharacters(wchs), n)),
  }),
  onAnyWindow('echochar', {
    params: ['ch: chtype'],
    doc: '`addch`, then a refresh, even if the add failed.',
    act: (ch) => echoing(addch(ch)),
  }),
  onAnyWindow('echo_wchar', {
    params: ['wch: cchar'],
    doc: '`add_wch`, then a refresh, even if the add failed.',
    act: (wch) => echoing(addch(wch)),
  }),
  onWindow('pechochar', {
    params: ['ch: chtype'],
    doc: "`waddch`, then `prefresh` at the pad's last place. A pad that was never shown stays unseen.",
    act: (ch) => echoing(addch(ch)),
  }),
  onWindow('pecho_wchar', {
    params: ['wch: cchar'],
    doc: 'As `pechochar`, for any character.',
    act: (wch) => echoing(addch(wch)),
  }),
].flat()

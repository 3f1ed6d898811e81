import { move } from '../../window/cursor.js'
import { clrtobot, clrtoeol, erase } from '../../window/erase.js'
import { delch, insch, insstr } from '../../window/insert.js'
import { deleteln, insdelln, insertln, scrl, scroll, scrollok, setscrreg } from '../../window/scroll.js'
import { andThen } from '../action.js'
import { drawing, flagging, setting } from '../lift.js'
import { restsAt } from '../screen.js'
import { atCursor, onAnyWindow, onWindow, type Signature } from '../signature.js'
import { cString } from './strings.js'

export const editing: ReadonlyArray<Signature> = [
  onAnyWindow('move', {
    params: ['y: int', 'x: int'],
    doc: 'Moves the cursor. Outside the window, it fails.',
    act: (y, x) => (screen, pane) =>
      setting(move(y, x))(
        screen,
        restsAt(pane.place, y, x) ? { window: pane.window, place: { ...pane.place, restingCursor: undefined } } : pane,
      ),
  }),
  onAnyWindow('erase', {
    doc: 'Fills the window with its background, and moves to (0, 0).',
    act: () => drawing(erase),
  }),
  onAnyWindow('clear', {
    doc: '`erase`, and the next refresh repaints the terminal.',
    act: () => (screen, pane) =>
      andThen(drawing(erase)(screen, pane), (erased) => flagging({ clears: true })(erased, pane)),
  }),
  onAnyWindow('clrtoeol', { doc: 'Erases from the cursor to the end of its row.', act: () => drawing(clrtoeol) }),
  onAnyWindow('clrtobot', { doc: 'Erases from the cursor to the end of the window.', act: () => drawing(clrtobot) }),
  atCursor('insch', {
    params: ['ch: chtype'],
    doc: 'Inserts a character before the cursor, which stays.',
    act: (ch) => drawing(insch(ch)),
  }),
  atCursor('ins_wch', {
    params: ['wch: cchar'],
    doc: 'As `insch`, for any character.',
    act: (wch) => drawing(insch(wch)),
  }),
  ...[
    ['insstr', 'insnstr'],
    ['ins_wstr', 'ins_nwstr'],
  ].flatMap(([all = '', some = '']) => [
    atCursor(all, {
      params: ['text: string'],
      doc: 'Inserts a text before the cursor, which stays.',
      act: (text) => drawing(insstr(cString(text))),
    }),
    atCursor(some, {
      params: ['text: string', 'n: int'],
      doc: 'Inserts up to `n` code points of a text, or all if `n` is less than 1.',
      act: (text, n) => drawing(insstr(cString(text, n || -1))),
    }),
  ]),
  atCursor('delch', { doc: 'Deletes the character at the cursor, and closes the gap.', act: () => drawing(delch) }),
  onAnyWindow('insertln', { doc: "Inserts a blank row at the cursor's.", act: () => drawing(insertln) }),
  onAnyWindow('deleteln', { doc: "Deletes the cursor's row.", act: () => drawing(deleteln) }),
  onAnyWindow('insdelln', {
    params: ['n: int'],
    doc: "Inserts `n` blank rows at the cursor's, or deletes rows if `n` is negative.",
    act: (n) => drawing(insdelln(n)),
  }),
  onWindow('scroll', {
    doc: 'Scrolls the region up by one row. Fails without `scrollok`.',
    act: () => drawing(scroll),
  }),
  onAnyWindow('scrl', {
    params: ['n: int'],
    doc: 'Scrolls the region up by `n` rows, or down if `n` is negative. Fails without `scrollok`.',
    act: (n) => drawing(scrl(n)),
  }),
  onWindow('scrollok', {
    params: ['scrolls: bool'],
    doc: 'Whether passing the bottom of the scrolling region scrolls it.',
    act: (scrolls) => setting(scrollok(scrolls)),
  }),
  onAnyWindow('setscrreg', {
    params: ['top: int', 'bottom: int'],
    doc: 'Limits scrolling to rows `top` to `bottom`.',
    act: (top, bottom) => setting(setscrreg(top, bottom)),
  }),
].flat()

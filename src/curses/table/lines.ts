import type { Character } from '../../cell/cell.js'
import * as Acs from '../../cell/lineGraphics.js'
import { border, hline, vline } from '../../window/border.js'
import type { Transition } from '../../window/transition.js'
import { drawing } from '../lift.js'
import { atCursor, onAnyWindow, onWindow, type Signature } from '../signature.js'

const or = (character: Character, usual: Character): Character =>
  character === 0 || character === '' || (typeof character === 'object' && character.text === '') ? usual : character

const wideBorder = (
  ...[ls = 0, rs = 0, ts = 0, bs = 0, tl = 0, tr = 0, bl = 0, br = 0]: ReadonlyArray<Character>
): Transition =>
  border({
    left: or(ls, Acs.WACS_VLINE),
    right: or(rs, Acs.WACS_VLINE),
    top: or(ts, Acs.WACS_HLINE),
    bottom: or(bs, Acs.WACS_HLINE),
    topLeft: or(tl, Acs.WACS_ULCORNER),
    topRight: or(tr, Acs.WACS_URCORNER),
    bottomLeft: or(bl, Acs.WACS_LLCORNER),
    bottomRight: or(br, Acs.WACS_LRCORNER),
  })

export const lines: ReadonlyArray<Signature> = [
  onAnyWindow('border', {
    params: [
      'ls: chtype',
      'rs: chtype',
      'ts: chtype',
      'bs: chtype',
      'tl: chtype',
      'tr: chtype',
      'bl: chtype',
      'br: chtype',
    ],
    doc: 'Draws the left, right, top and bottom sides and the four corners. 0 is the usual character.',
    act: (left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight) =>
      drawing(border({ left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight })),
  }),
  onAnyWindow('border_set', {
    params: ['ls: cchar', 'rs: cchar', 'ts: cchar', 'bs: cchar', 'tl: cchar', 'tr: cchar', 'bl: cchar', 'br: cchar'],
    doc: 'As `border`, for any one-column characters.',
    act: (...sides) => drawing(wideBorder(...sides)),
  }),
  onWindow('box', {
    params: ['vertical: chtype', 'horizontal: chtype'],
    doc: 'A border with the usual corners. 0 is the usual line.',
    act: (side, edge) => drawing(border({ left: side, right: side, top: edge, bottom: edge })),
  }),
  onWindow('box_set', {
    params: ['vertical: cchar', 'horizontal: cchar'],
    doc: 'As `box`, for any one-column characters.',
    act: (side, edge) => drawing(wideBorder(side, side, edge, edge)),
  }),
  atCursor('hline', {
    params: ['ch: chtype', 'n: int'],
    doc: 'Draws up to `n` columns of a line rightwards. 0 is the usual line. The cursor stays.',
    act: (ch, n) => drawing(hline(n, ch)),
  }),
  atCursor('hline_set', {
    params: ['wch: cchar', 'n: int'],
    doc: 'As `hline`, for any one-column character.',
    act: (wch, n) => drawing(hline(n, or(wch, Acs.WACS_HLINE))),
  }),
  atCursor('vline', {
    params: ['ch: chtype', 'n: int'],
    doc: 'Draws up to `n` rows of a line downwards. 0 is the usual line. The cursor stays.',
    act: (ch, n) => drawing(vline(n, ch)),
  }),
  atCursor('vline_set', {
    params: ['wch: cchar', 'n: int'],
    doc: 'As `vline`, for any one-column character.',
    act: (wch, n) => drawing(vline(n, or(wch, Acs.WACS_VLINE))),
  }),
].flat()

import { toChtype } from '../../cell/cell.js'
import { A_NORMAL, A_STANDOUT } from '../../cell/chtype.js'
import { baseOf, SPACE } from '../../cell/glyph.js'
import * as Pen from '../../cell/pen.js'
import { penOf, type Rendition, styleOf } from '../../cell/style.js'
import { background } from '../../window/read.js'
import { attroff, attron, attrset, bkgd, bkgdset, checkPair, chgat, color_set } from '../../window/rendition.js'
import { given, type Transition } from '../../window/transition.js'
import { drawing, reading, setting } from '../lift.js'
import { atCursor, onAnyWindow, onWindow, type Signature } from '../signature.js'

/** The pair replaces one that is in a chtype, but pair 0 leaves a `Style` its colours. */
const withPair = (attrs: Rendition, pair: number, use: (style: Rendition) => Transition): Transition =>
  given(checkPair(pair), (window) =>
    given(penOf(attrs), (_, pen) =>
      use(pair === 0 && typeof attrs !== 'number' ? attrs : styleOf(Pen.withPair(pen, pair)))(window),
    )(window),
  )

export const rendition: ReadonlyArray<Signature> = [
  ...['attr', 'attr_'].flatMap((attr) => [
    onAnyWindow(`${attr}on`, {
      params: ['attrs: attrs'],
      doc: 'Turns attributes on.',
      act: (attrs) => setting(attron(attrs)),
    }),
    onAnyWindow(`${attr}off`, {
      params: ['attrs: attrs'],
      doc: 'Turns attributes off.',
      act: (attrs) => setting(attroff(attrs)),
    }),
  ]),
  onAnyWindow('attrset', {
    params: ['attrs: attrs'],
    doc: 'Sets the attributes and colours of what is added next.',
    act: (attrs) => setting(attrset(attrs)),
  }),
  onAnyWindow('attr_set', {
    params: ['attrs: attrs', 'pair: int'],
    doc: 'Sets the attributes and the colour pair of what is added next.',
    act: (attrs, pair) => setting(withPair(attrs, pair, attrset)),
  }),
  onAnyWindow('attr_get', {
    returns: 'attrsAndPair',
    doc: "The window's attributes and colour pair.",
    act: () => reading(({ mode }) => ({ attrs: Pen.toAttrs(Pen.withPair(mode.pen, 0)), pair: Pen.pairOf(mode.pen) })),
  }),
  onAnyWindow('color_set', {
    params: ['pair: int'],
    doc: 'Sets the colour pair.',
    act: (pair) => setting(color_set(pair)),
  }),
  onAnyWindow('standout', { doc: '`attrset(A_STANDOUT)`.', act: () => setting(attrset(A_STANDOUT)) }),
  onAnyWindow('standend', { doc: '`attrset(A_NORMAL)`.', act: () => setting(attrset(A_NORMAL)) }),
  atCursor('chgat', {
    params: ['n: int', 'attrs: attrs', 'pair: int'],
    doc: 'Restyles `n` columns from the cursor, or the rest of the row if `n` is -1. The cursor stays.',
    act: (n, attrs, pair) => drawing(withPair(attrs, pair, (style) => chgat(n, style))),
  }),
  onAnyWindow('bkgdset', {
    params: ['ch: chtype'],
    doc: 'Sets the background, and changes no cell.',
    act: (ch) => setting(bkgdset(ch)),
  }),
  onAnyWindow('bkgrndset', {
    params: ['wch: cchar'],
    doc: 'As `bkgdset`, for any one-column character.',
    act: (wch) => setting(bkgdset(wch)),
  }),
  onAnyWindow('bkgd', {
    params: ['ch: chtype'],
    doc: 'Sets the background, and applies it to every cell.',
    act: (ch) => drawing(bkgd(ch)),
  }),
  onAnyWindow('bkgrnd', {
    params: ['wch: cchar'],
    doc: 'As `bkgd`, for any one-column character.',
    act: (wch) => drawing(bkgd(wch)),
  }),
  onWindow('getbkgd', {
    returns: 'chtype',
    doc: 'The background, as a chtype. A character past U+00FF gives a space.',
    act: () =>
      reading(({ mode }) =>
        toChtype(baseOf(mode.ground.glyph) < 0x100 ? mode.ground : { ...mode.ground, glyph: SPACE }),
      ),
  }),
  onAnyWindow('getbkgrnd', { returns: 'cell', doc: 'The background, as a cell.', act: () => reading(background) }),
].flat()

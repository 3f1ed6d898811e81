import { toChtype } from '../../cell/cell.js'
import { A_NORMAL, A_STANDOUT } from '../../cell/chtype.js'
import { type Color, colorOf, DEFAULT, type Ink, inkOf, UNSET } from '../../cell/color.js'
import { invalid, isFault } from '../../cell/fault.js'
import { baseOf, SPACE } from '../../cell/glyph.js'
import * as Pen from '../../cell/pen.js'
import { penOf, type Rendition, styleOf } from '../../cell/style.js'
import * as Vector from '../../grid/vector.js'
import { background } from '../../window/read.js'
import { attroff, attron, attrset, bkgd, bkgdset, checkPair, chgat, color_set } from '../../window/rendition.js'
import { given, type Transition } from '../../window/transition.js'
import { done, giving, refused, type Step } from '../action.js'
import { drawing, reading, setting } from '../lift.js'
import { type Screen, withSettings } from '../screen.js'
import { atCursor, onAnyWindow, onScreen, onWindow, type Signature } from '../signature.js'

/** The pair replaces one that is in a chtype, but pair 0 leaves a `Style` its colours. */
const withPair = (attrs: Rendition, pair: number, use: (style: Rendition) => Transition): Transition =>
  given(checkPair(pair), (window) =>
    given(penOf(attrs), (_, pen) =>
      use(pair === 0 && typeof attrs !== 'number' ? attrs : styleOf(Pen.withPair(pen, pair)))(window),
    )(window),
  )

const pairInk = (color: Color): Ink | undefined => {
  const ink = typeof color === 'number' && Number.isInteger(color) && color < 0 ? DEFAULT : inkOf(color)
  return ink === DEFAULT ? UNSET : ink
}

const init_pair =
  (pair: number, foreground: Color, background: Color) =>
  (screen: Screen): Step<void> => {
    const [checked, fg, bg] = [checkPair(pair), pairInk(foreground), pairInk(background)]
    if (isFault(checked)) return refused(screen, checked)
    if (fg === undefined || bg === undefined)
      return refused(screen, invalid(`${fg === undefined ? foreground : background} is no colour`))
    const pen = Pen.make({ ...Pen.partsOf(Pen.PLAIN), fg, bg })
    const { pairs } = screen.settings
    return done(
      Pen.equals(pen, Vector.get(pairs, pair)) ? screen : withSettings(screen, { pairs: Vector.set(pairs, pair, pen) }),
    )
  }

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
  onScreen('init_pair', {
    params: ['pair: int', 'fg: color', 'bg: color'],
    doc: "Sets a pair's colours, where -1 is the terminal's own. The next frame recolours what is already drawn.",
    act: init_pair,
  }),
  onScreen('pair_content', {
    params: ['pair: int'],
    returns: 'colors',
    doc: "A pair's colours, where -1 is the terminal's own.",
    act: (pair) => (screen) => {
      const checked = checkPair(pair)
      if (isFault(checked)) return refused(screen, checked)
      const { fg, bg } = Pen.partsOf(Vector.get(screen.settings.pairs, pair))
      return giving(screen, { fg: colorOf(fg), bg: colorOf(bg) })
    },
  }),
].flat()

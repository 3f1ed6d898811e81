import * as Cell from '../cell/cell.js'
import { A_CHARTEXT, A_COLOR, type Chtype } from '../cell/chtype.js'
import { MAX_PAIR } from '../cell/pen.js'
import { fromAttrs, toAttrs } from '../cell/style.js'
import { caretNotation, codeAt, isControl } from '../cell/unicode.js'

/** Colour 0. */
export const COLOR_BLACK = 0
/** Colour 1. */
export const COLOR_RED = 1
/** Colour 2. */
export const COLOR_GREEN = 2
/** Colour 3. */
export const COLOR_YELLOW = 3
/** Colour 4. */
export const COLOR_BLUE = 4
/** Colour 5. */
export const COLOR_MAGENTA = 5
/** Colour 6. */
export const COLOR_CYAN = 6
/** Colour 7. */
export const COLOR_WHITE = 7

/** How many colours have numbers. A terminal with fewer shows the nearest that it has. */
export const COLORS = 256
/** How many colour pairs there are. */
export const COLOR_PAIRS: number = MAX_PAIR + 1

/** What `addch` would draw for a chtype's character if no control had an effect: `^A`, `^?`, `~E`, or itself. */
export const unctrl = (ch: Chtype): string => wunctrl(Cell.make(String.fromCharCode(ch & A_CHARTEXT)))

/** As `unctrl`, for a complex character. */
export const wunctrl = ({ text }: Cell.Cell): string =>
  isControl(codeAt(text, 0)) ? caretNotation(codeAt(text, 0)) : text

/** A complex character of a text's first grapheme cluster. Pair 0 leaves the pair in `attrs`. */
export const setcchar = (text: string, attrs: Chtype = 0, pair = 0): Cell.Cell =>
  Cell.make(text, pair === 0 ? attrs : { ...fromAttrs(attrs), pair })

/** The parts of a complex character. */
export const getcchar = ({
  text,
  style,
}: Cell.Cell): { readonly text: string; readonly attrs: Chtype; readonly pair: number } => ({
  text,
  attrs: (toAttrs(style) & ~A_COLOR) >>> 0,
  pair: style.pair ?? 0,
})

import type { Cell } from './cell.js'
import { A_ALTCHARSET, ch, type Chtype } from './chtype.js'
import { type LineGraphic, lineGraphics as table } from './lineTable.js'

const narrow = ({ letter }: LineGraphic): Chtype => ch(letter) | A_ALTCHARSET
const wide = ({ unicode }: LineGraphic): Cell => ({ text: unicode, style: {} })

/** ┌ upper left corner */
export const ACS_ULCORNER: Chtype = narrow(table.ULCORNER)
/** ┐ upper right corner */
export const ACS_URCORNER: Chtype = narrow(table.URCORNER)
/** └ lower left corner */
export const ACS_LLCORNER: Chtype = narrow(table.LLCORNER)
/** ┘ lower right corner */
export const ACS_LRCORNER: Chtype = narrow(table.LRCORNER)
/** ├ tee pointing right */
export const ACS_LTEE: Chtype = narrow(table.LTEE)
/** ┤ tee pointing left */
export const ACS_RTEE: Chtype = narrow(table.RTEE)
/** ┬ tee pointing down */
export const ACS_TTEE: Chtype = narrow(table.TTEE)
/** ┴ tee pointing up */
export const ACS_BTEE: Chtype = narrow(table.BTEE)
/** ─ horizontal line */
export const ACS_HLINE: Chtype = narrow(table.HLINE)
/** │ vertical line */
export const ACS_VLINE: Chtype = narrow(table.VLINE)
/** ┼ crossing */
export const ACS_PLUS: Chtype = narrow(table.PLUS)
/** ⎺ scan line 1 */
export const ACS_S1: Chtype = narrow(table.S1)
/** ⎻ scan line 3 */
export const ACS_S3: Chtype = narrow(table.S3)
/** ⎼ scan line 7 */
export const ACS_S7: Chtype = narrow(table.S7)
/** ⎽ scan line 9 */
export const ACS_S9: Chtype = narrow(table.S9)
/** ◆ diamond */
export const ACS_DIAMOND: Chtype = narrow(table.DIAMOND)
/** ▒ board of squares */
export const ACS_BOARD: Chtype = narrow(table.BOARD)
/** ▒ checker board */
export const ACS_CKBOARD: Chtype = narrow(table.CKBOARD)
/** ▮ solid block */
export const ACS_BLOCK: Chtype = narrow(table.BLOCK)
/** ☃ lantern */
export const ACS_LANTERN: Chtype = narrow(table.LANTERN)
/** · bullet */
export const ACS_BULLET: Chtype = narrow(table.BULLET)
/** ° degree sign */
export const ACS_DEGREE: Chtype = narrow(table.DEGREE)
/** ± plus or minus */
export const ACS_PLMINUS: Chtype = narrow(table.PLMINUS)
/** ← arrow pointing left */
export const ACS_LARROW: Chtype = narrow(table.LARROW)
/** → arrow pointing right */
export const ACS_RARROW: Chtype = narrow(table.RARROW)
/** ↓ arrow pointing down */
export const ACS_DARROW: Chtype = narrow(table.DARROW)
/** ↑ arrow pointing up */
export const ACS_UARROW: Chtype = narrow(table.UARROW)
/** ≤ less than or equal */
export const ACS_LEQUAL: Chtype = narrow(table.LEQUAL)
/** ≥ greater than or equal */
export const ACS_GEQUAL: Chtype = narrow(table.GEQUAL)
/** ≠ not equal */
export const ACS_NEQUAL: Chtype = narrow(table.NEQUAL)
/** π pi */
export const ACS_PI: Chtype = narrow(table.PI)
/** £ pound sign */
export const ACS_STERLING: Chtype = narrow(table.STERLING)

/** ┌ upper left corner */
export const WACS_ULCORNER: Cell = wide(table.ULCORNER)
/** ┐ upper right corner */
export const WACS_URCORNER: Cell = wide(table.URCORNER)
/** └ lower left corner */
export const WACS_LLCORNER: Cell = wide(table.LLCORNER)
/** ┘ lower right corner */
export const WACS_LRCORNER: Cell = wide(table.LRCORNER)
/** ├ tee pointing right */
export const WACS_LTEE: Cell = wide(table.LTEE)
/** ┤ tee pointing left */
export const WACS_RTEE: Cell = wide(table.RTEE)
/** ┬ tee pointing down */
export const WACS_TTEE: Cell = wide(table.TTEE)
/** ┴ tee pointing up */
export const WACS_BTEE: Cell = wide(table.BTEE)
/** ─ horizontal line */
export const WACS_HLINE: Cell = wide(table.HLINE)
/** │ vertical line */
export const WACS_VLINE: Cell = wide(table.VLINE)
/** ┼ crossing */
export const WACS_PLUS: Cell = wide(table.PLUS)
/** ⎺ scan line 1 */
export const WACS_S1: Cell = wide(table.S1)
/** ⎻ scan line 3 */
export const WACS_S3: Cell = wide(table.S3)
/** ⎼ scan line 7 */
export const WACS_S7: Cell = wide(table.S7)
/** ⎽ scan line 9 */
export const WACS_S9: Cell = wide(table.S9)
/** ◆ diamond */
export const WACS_DIAMOND: Cell = wide(table.DIAMOND)
/** ▒ board of squares */
export const WACS_BOARD: Cell = wide(table.BOARD)
/** ▒ checker board */
export const WACS_CKBOARD: Cell = wide(table.CKBOARD)
/** ▮ solid block */
export const WACS_BLOCK: Cell = wide(table.BLOCK)
/** ☃ lantern */
export const WACS_LANTERN: Cell = wide(table.LANTERN)
/** · bullet */
export const WACS_BULLET: Cell = wide(table.BULLET)
/** ° degree sign */
export const WACS_DEGREE: Cell = wide(table.DEGREE)
/** ± plus or minus */
export const WACS_PLMINUS: Cell = wide(table.PLMINUS)
/** ← arrow pointing left */
export const WACS_LARROW: Cell = wide(table.LARROW)
/** → arrow pointing right */
export const WACS_RARROW: Cell = wide(table.RARROW)
/** ↓ arrow pointing down */
export const WACS_DARROW: Cell = wide(table.DARROW)
/** ↑ arrow pointing up */
export const WACS_UARROW: Cell = wide(table.UARROW)
/** ≤ less than or equal */
export const WACS_LEQUAL: Cell = wide(table.LEQUAL)
/** ≥ greater than or equal */
export const WACS_GEQUAL: Cell = wide(table.GEQUAL)
/** ≠ not equal */
export const WACS_NEQUAL: Cell = wide(table.NEQUAL)
/** π pi */
export const WACS_PI: Cell = wide(table.PI)
/** £ pound sign */
export const WACS_STERLING: Cell = wide(table.STERLING)

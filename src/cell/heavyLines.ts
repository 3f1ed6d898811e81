import type { Cell } from './cell.js'

const cell = (text: string): Cell => ({ text, style: {} })

/** ┏ thick upper left corner */
export const WACS_T_ULCORNER: Cell = cell('┏')
/** ┓ thick upper right corner */
export const WACS_T_URCORNER: Cell = cell('┓')
/** ┗ thick lower left corner */
export const WACS_T_LLCORNER: Cell = cell('┗')
/** ┛ thick lower right corner */
export const WACS_T_LRCORNER: Cell = cell('┛')
/** ┣ thick tee pointing right */
export const WACS_T_LTEE: Cell = cell('┣')
/** ┫ thick tee pointing left */
export const WACS_T_RTEE: Cell = cell('┫')
/** ┳ thick tee pointing down */
export const WACS_T_TTEE: Cell = cell('┳')
/** ┻ thick tee pointing up */
export const WACS_T_BTEE: Cell = cell('┻')
/** ━ thick horizontal line */
export const WACS_T_HLINE: Cell = cell('━')
/** ┃ thick vertical line */
export const WACS_T_VLINE: Cell = cell('┃')
/** ╋ thick crossing */
export const WACS_T_PLUS: Cell = cell('╋')

/** ╔ double upper left corner */
export const WACS_D_ULCORNER: Cell = cell('╔')
/** ╗ double upper right corner */
export const WACS_D_URCORNER: Cell = cell('╗')
/** ╚ double lower left corner */
export const WACS_D_LLCORNER: Cell = cell('╚')
/** ╝ double lower right corner */
export const WACS_D_LRCORNER: Cell = cell('╝')
/** ╠ double tee pointing right */
export const WACS_D_LTEE: Cell = cell('╠')
/** ╣ double tee pointing left */
export const WACS_D_RTEE: Cell = cell('╣')
/** ╦ double tee pointing down */
export const WACS_D_TTEE: Cell = cell('╦')
/** ╩ double tee pointing up */
export const WACS_D_BTEE: Cell = cell('╩')
/** ═ double horizontal line */
export const WACS_D_HLINE: Cell = cell('═')
/** ║ double vertical line */
export const WACS_D_VLINE: Cell = cell('║')
/** ╬ double crossing */
export const WACS_D_PLUS: Cell = cell('╬')

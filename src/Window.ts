/**
 * Windows as persistent values, and drawing as pure transitions between them. Curses's functions keep their names.
 *
 * @packageDocumentation
 */
export type { Fault } from './cell/fault.js'
export { addch, addch as add_wch, addstr } from './window/add.js'
export { add_wchnstr, addchnstr } from './window/addCells.js'
export { type Border, border, box, hline, vline } from './window/border.js'
export { crop, pad, within } from './window/compose.js'
export { overlay, overwrite } from './window/copy.js'
export { move, set_tabsize } from './window/cursor.js'
export { clrtobot, clrtoeol, erase } from './window/erase.js'
export { delch, insch, insch as ins_wch, insstr } from './window/insert.js'
export { above, beside, MonoidAbove, MonoidBeside, over } from './window/join.js'
export { background, bounds, cellAt, cursor, Eq, Show, style, toCells, toLines } from './window/read.js'
export { attroff, attron, attrset, bkgd, bkgdset, chgat, color_set } from './window/rendition.js'
export { resize } from './window/resize.js'
export { deleteln, insdelln, insertln, scrl, scroll, scrollok, setscrreg } from './window/scroll.js'
export { addLines, addText, fromText } from './window/text.js'
export { all, type Failure, ignore, lenient, Monoid, sequence, type Transition } from './window/transition.js'
export { empty, make, MAX_COLS, MAX_ROWS, type Window } from './window/window.js'

// The numbers are ncurses's, so that ported code which stores or compares them goes on working.

/** What `getch` gives when time is up. */
export const ERR = -1
/** The down arrow. */
export const KEY_DOWN = 0o402
/** The up arrow. */
export const KEY_UP = 0o403
/** The left arrow. */
export const KEY_LEFT = 0o404
/** The right arrow. */
export const KEY_RIGHT = 0o405
/** Home. */
export const KEY_HOME = 0o406
/** Backspace, whichever byte the terminal sends for it. */
export const KEY_BACKSPACE = 0o407
/** Function key `n`, from 0 to 63. With Shift, F1 is 13; with Ctrl, 25; with both, 37; with Alt, 49. */
export const KEY_F = (n: number): number => 0o410 + n
/** Delete. */
export const KEY_DC = 0o512
/** Insert. */
export const KEY_IC = 0o513
/** Shift and the down arrow. */
export const KEY_SF = 0o520
/** Shift and the up arrow. */
export const KEY_SR = 0o521
/** Page Down. */
export const KEY_NPAGE = 0o522
/** Page Up. */
export const KEY_PPAGE = 0o523
/** For comparisons in ported code. It never arrives: both Enter keys give a newline. */
export const KEY_ENTER = 0o527
/** The middle of the keypad. */
export const KEY_B2 = 0o536
/** Shift and Tab. */
export const KEY_BTAB = 0o541
/** End. */
export const KEY_END = 0o550
/** Shift and Delete. */
export const KEY_SDC = 0o577
/** Shift and End. */
export const KEY_SEND = 0o602
/** Shift and Home. */
export const KEY_SHOME = 0o607
/** Shift and Insert. */
export const KEY_SIC = 0o610
/** Shift and the left arrow. */
export const KEY_SLEFT = 0o611
/** Shift and Page Down. */
export const KEY_SNEXT = 0o614
/** Shift and Page Up. */
export const KEY_SPREVIOUS = 0o616
/** Shift and the right arrow. */
export const KEY_SRIGHT = 0o622
/** A mouse report, which `getmouse` then gives. */
export const KEY_MOUSE = 0o631
/** The terminal has another size, and the screen has been resized to it. */
export const KEY_RESIZE = 0o632

/**
 * A character of code 0-255, a colour pair and attributes, OR-ed into one number in ncurses's layout.
 *
 * @example
 * ```ts
 * import * as C from 'screen-algebra/Curses'
 *
 * assert.equal(C.PAIR_NUMBER(C.ch('x') | C.A_BOLD | C.COLOR_PAIR(2)), 2)
 * ```
 */
export type Chtype = number

/** No attributes. */
export const A_NORMAL: Chtype = 0
/** The bits of the character. */
export const A_CHARTEXT: Chtype = 0xff
/** The bits of the colour pair. */
export const A_COLOR: Chtype = 0xff00
/** All bits but the character's. */
export const A_ATTRIBUTES: Chtype = 0xffffff00
/** The terminal's best highlight, shown as reverse video. */
export const A_STANDOUT: Chtype = 1 << 16
/** Underlined. */
export const A_UNDERLINE: Chtype = 1 << 17
/** Foreground and background swapped. */
export const A_REVERSE: Chtype = 1 << 18
/** Blinking. */
export const A_BLINK: Chtype = 1 << 19
/** Half bright. */
export const A_DIM: Chtype = 1 << 20
/** Bold. */
export const A_BOLD: Chtype = 1 << 21
/** The character is the VT100 letter of a line graphic. */
export const A_ALTCHARSET: Chtype = 1 << 22
/** Concealed. */
export const A_INVIS: Chtype = 1 << 23
/** Kept in the cell, and not shown. */
export const A_PROTECT: Chtype = 1 << 24
/** Italic. OR-ing it gives a negative number, which is read as the same 32 bits. */
export const A_ITALIC: Chtype = 2 ** 31

/** The bits that select a colour pair from 0 to 255. Higher pairs need `color_set` or a `Style`. */
export const COLOR_PAIR = (pair: number): Chtype => (pair << 8) & A_COLOR

/** The colour pair in a chtype. */
export const PAIR_NUMBER = (attrs: Chtype): number => (attrs & A_COLOR) >> 8

/** C's `'x'`. A chtype has no room past U+00FF, so other characters give `?`: add those with `add_wch` or `addstr`. */
export const ch = (character: string): Chtype => {
  const code = character.codePointAt(0) ?? 0
  return code <= A_CHARTEXT ? code : 0x3f
}

export const isChtype = (value: number): boolean => (value | 0) === value || value >>> 0 === value

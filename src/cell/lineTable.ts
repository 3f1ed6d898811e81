export interface LineGraphic {
  /** Its letter in the VT100's alternate character set. */
  readonly letter: string
  readonly unicode: string
  readonly ascii: string
}

const graphic = (letter: string, unicode: string, ascii: string): LineGraphic => ({ letter, unicode, ascii })

export const lineGraphics = {
  ULCORNER: graphic('l', '┌', '+'),
  URCORNER: graphic('k', '┐', '+'),
  LLCORNER: graphic('m', '└', '+'),
  LRCORNER: graphic('j', '┘', '+'),
  LTEE: graphic('t', '├', '+'),
  RTEE: graphic('u', '┤', '+'),
  TTEE: graphic('w', '┬', '+'),
  BTEE: graphic('v', '┴', '+'),
  HLINE: graphic('q', '─', '-'),
  VLINE: graphic('x', '│', '|'),
  PLUS: graphic('n', '┼', '+'),
  S1: graphic('o', '⎺', '-'),
  S3: graphic('p', '⎻', '-'),
  S7: graphic('r', '⎼', '-'),
  S9: graphic('s', '⎽', '_'),
  DIAMOND: graphic('`', '◆', '+'),
  BOARD: graphic('h', '▒', '#'),
  CKBOARD: graphic('a', '▒', ':'),
  BLOCK: graphic('0', '▮', '#'),
  LANTERN: graphic('i', '☃', '#'),
  BULLET: graphic('~', '·', 'o'),
  DEGREE: graphic('f', '°', "'"),
  PLMINUS: graphic('g', '±', '#'),
  LARROW: graphic(',', '←', '<'),
  RARROW: graphic('+', '→', '>'),
  DARROW: graphic('.', '↓', 'v'),
  UARROW: graphic('-', '↑', '^'),
  LEQUAL: graphic('y', '≤', '<'),
  GEQUAL: graphic('z', '≥', '>'),
  NEQUAL: graphic('|', '≠', '!'),
  PI: graphic('{', 'π', '*'),
  STERLING: graphic('}', '£', 'f'),
}

const by = (key: 'letter' | 'unicode'): ReadonlyMap<number, LineGraphic> =>
  new Map(Object.values(lineGraphics).map((entry) => [entry[key].charCodeAt(0), entry]))

export const byLetter = by('letter')

/** BOARD and CKBOARD share a glyph, as in ncurses. It maps back to CKBOARD. */
export const byUnicode = by('unicode')

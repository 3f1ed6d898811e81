/** How a terminal draws lines without Unicode: terminfo's `enacs`, `smacs`, `rmacs` and `acsc`. */
export interface AlternateCharset {
  /** Sent once, before the first frame. */
  readonly enable: string
  readonly enter: string
  readonly exit: string
  /** What to send for each VT100 letter. A letter that is missing gets its ASCII fallback. */
  readonly glyphs: Readonly<Record<string, string>>
}

/** What a terminal can do. Override a field by spreading: `{ ...xterm, colors: 16 }`. */
export interface Capabilities {
  /** Whether it speaks ECMA-48. Any other terminal gets plain text. */
  readonly ecma48: boolean
  /** Colours are degraded to the nearest that it has. */
  readonly colors: 0 | 8 | 16 | 256 | 'rgb'
  /** Whether it reads UTF-8. If not, lines and common marks are drawn in ASCII, and other characters as `?`. */
  readonly unicode: boolean
  /** How line graphics are drawn. */
  readonly lines: 'unicode' | 'ascii' | AlternateCharset
  /** Underline shapes and colours. */
  readonly styledUnderline: boolean
  /** OSC 8 hyperlinks. */
  readonly links: boolean
  /** Erasing fills with the current background colour (`bce`). */
  readonly backgroundErase: boolean
  /** A scrolling region and reverse index (`csr`, `ri`). */
  readonly scrollRegion: boolean
  /** Inserting and deleting rows (`il`, `dl`). */
  readonly insertLines: boolean
  /** Inserting and deleting characters (`ich`, `dch`). */
  readonly insertCharacters: boolean
  /** Erasing a run of characters (`ech`). */
  readonly eraseCharacters: boolean
  /** Repeating the last character (`rep`). */
  readonly repeat: boolean
  /** Moving to a column or to a row alone (`hpa`, `vpa`). */
  readonly axisAddress: boolean
  /** What follows a write to the last column (`am`, `xenl`). */
  readonly wrap: 'deferred' | 'immediate' | 'never'
  /** Wrapping can be turned off (`rmam`, `smam`). */
  readonly wrapSwitch: boolean
  /** A line feed keeps the column. False where a tty driver may add a carriage return, as Node's raw mode does. */
  readonly bareLineFeed: boolean
  /** The cursor can be hidden (`civis`). */
  readonly hideCursor: boolean
  /** The cursor's shape can be set (`Ss`). */
  readonly cursorShape: boolean
  /** It has an alternate screen (`smcup`). */
  readonly alternateScreen: boolean
  /** It takes a window title. */
  readonly title: boolean
  /** It is safe to ask: a query that it does not know leaves no mark on the screen. */
  readonly queries: boolean
  /** It has announced synchronized output (mode 2026). */
  readonly synchronizedOutput: boolean
  /** It measures by grapheme cluster (mode 2027). */
  readonly graphemes: boolean
  /** It has announced the kitty keyboard protocol. */
  readonly kittyKeys: boolean
  /** It may be asked to tell Shift+Enter and its kin apart (xterm's modifyOtherKeys). Unless given, as `queries`. */
  readonly modifyOtherKeys?: boolean
  /** False where italics would come out as something else. */
  readonly italic?: boolean
  /** It has shown that it gives emoji two columns. Otherwise the cursor is placed anew after each. */
  readonly wideEmoji?: boolean
  /**
   * How its size is known; `'measured'` unless given. Only then does drawing count on the right margin, to wrap or to
   * push cells out. If it is `'guessed'`, drawing does not count on the bottom row either.
   */
  readonly size?: 'measured' | 'reported' | 'guessed'
  /** Without ECMA-48, text still has its colours and attributes, as `FORCE_COLOR` asks of a pipe. */
  readonly styledText?: boolean
}

/** A present-day xterm in a UTF-8 locale, before it has answered any query. */
export const xterm: Capabilities = {
  ecma48: true,
  colors: 256,
  unicode: true,
  lines: 'unicode',
  styledUnderline: false,
  links: true,
  backgroundErase: true,
  scrollRegion: true,
  insertLines: true,
  insertCharacters: true,
  eraseCharacters: true,
  repeat: true,
  axisAddress: true,
  wrap: 'deferred',
  wrapSwitch: true,
  bareLineFeed: false,
  hideCursor: true,
  cursorShape: true,
  alternateScreen: true,
  title: true,
  queries: true,
  synchronizedOutput: false,
  graphemes: false,
  kittyKeys: false,
}

/** A pipe, a file or a dumb terminal: UTF-8 text, and no escape sequence. */
export const plain: Capabilities = {
  ecma48: false,
  colors: 0,
  unicode: true,
  lines: 'unicode',
  styledUnderline: false,
  links: false,
  backgroundErase: false,
  scrollRegion: false,
  insertLines: false,
  insertCharacters: false,
  eraseCharacters: false,
  repeat: false,
  axisAddress: false,
  wrap: 'immediate',
  wrapSwitch: false,
  bareLineFeed: false,
  hideCursor: false,
  cursorShape: false,
  alternateScreen: false,
  title: false,
  queries: false,
  synchronizedOutput: false,
  graphemes: false,
  kittyKeys: false,
}

/** Whether the terminal's right margin is known to be where the frame's is. */
export const knowsMargin = ({ size }: Capabilities): boolean => size === undefined || size === 'measured'

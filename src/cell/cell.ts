import type * as Eq_ from 'fp-ts/lib/Eq.js'
import type * as Show_ from 'fp-ts/lib/Show.js'
import { A_CHARTEXT, type Chtype, isChtype } from './chtype.js'
import { type Fault, invalid, isFault } from './fault.js'
import * as Glyph from './glyph.js'
import * as Pen from './pen.js'
import * as Style from './style.js'

/** A complex character, curses's `cchar_t`: one grapheme cluster with a style. */
export interface Cell {
  /** In a row of cells, `''` stands for the second column of a wide character. */
  readonly text: string
  readonly style: Style.Style
}

/** A character, however it is given: as a chtype, as text with no style, or as a cell. */
export type Character = Chtype | string | { readonly text: string; readonly style: Style.Rendition }

/**
 * A cell of the first grapheme cluster of a text.
 *
 * @example
 * ```ts
 * import * as Cell from 'screen-algebra/Cell'
 *
 * assert.equal(Cell.width(Cell.make('字', { bold: true })), 2)
 * ```
 */
export const make = (text: string, style: Style.Rendition = {}): Cell => ({
  text: text === '' ? '' : Glyph.textOf(Glyph.first(text)),
  style: typeof style === 'number' ? Style.fromAttrs(style) : style,
})

/** The columns that a cell takes: 1 or 2, or more for a long cluster, and 0 for the second column of a wide character. */
export const width = (cell: Cell): number => (cell.text === '' ? 0 : Glyph.columnsOf(Glyph.first(cell.text)).length)

/** The same text in equal styles. */
export const Eq: Eq_.Eq<Cell> = { equals: (a, b) => a.text === b.text && Style.Eq.equals(a.style, b.style) }

/** The quoted text, then the style: `"x" bold`. */
export const Show: Show_.Show<Cell> = { show: (cell) => `${JSON.stringify(cell.text)} ${Style.Show.show(cell.style)}` }

/** A character as the grid stores it. */
export interface Packed {
  readonly glyph: Glyph.Glyph
  readonly pen: Pen.Pen
}

export const pack = (character: Character): Packed | Fault => {
  if (typeof character === 'number')
    return isChtype(character)
      ? { glyph: character & A_CHARTEXT, pen: Pen.fromAttrs(character) }
      : Style.notChtype(character)
  if (typeof character === 'string') return { glyph: Glyph.first(character), pen: Pen.PLAIN }
  if (typeof (character as Partial<Cell> | null | undefined)?.text !== 'string')
    return invalid('a character is a chtype, a string or a cell')
  const pen = Style.penOf(character.style)
  return isFault(pen) ? pen : { glyph: Glyph.first(character.text), pen }
}

export const unpack = ({ glyph, pen }: Packed): Cell => ({ text: Glyph.textOf(glyph), style: Style.styleOf(pen) })

/** As in ncurses, a code point past U+00FF is OR-ed in whole, and spills into the bits of the colour pair. */
export const toChtype = ({ glyph, pen }: Packed): Chtype => (Glyph.baseOf(glyph) | Pen.toAttrs(pen)) >>> 0

/** An argument as it is now, so that the caller may go on to change or reuse it. */
export const copyOf = (character: Character): Character =>
  typeof character === 'object' && (character as Cell | null) !== null
    ? { text: character.text, style: Style.copyOf(character.style) }
    : character

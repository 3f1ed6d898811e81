import * as E from 'fp-ts/lib/Either.js'
import { type Character, copyOf, pack, type Packed } from '../cell/cell.js'
import { type Chtype, isChtype } from '../cell/chtype.js'
import { type Fault, invalid, isFault, notWhole } from '../cell/fault.js'
import * as Glyph from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import { notChtype } from '../cell/style.js'
import { codesOf, isZeroWidth } from '../cell/unicode.js'
import * as Area from '../geometry/area.js'
import { endOf, NONE, startOf } from '../grid/row.js'
import { repeated } from '../grid/stroke.js'
import { merged, mergedPen } from './rendition.js'
import { touch } from './touch.js'
import { fail, located, type Result, type Transition } from './transition.js'
import { MAX_COLS, rowAt, stroke, type Window, withSheet } from './window.js'

/** Curses touches all the columns that were asked for, even where the cells ran out first. */
const store = (
  window: Window,
  glyphs: ReadonlyArray<Glyph.Glyph>,
  pens: ReadonlyArray<Pen.Pen>,
  asked: number,
): Result => {
  const { y, x } = window
  const stored = withSheet(window, stroke(window, y, x, glyphs.length, { glyphs, pens, marks: NONE }, Pen.PLAIN))
  return E.right(asked > glyphs.length ? touch(stored, [Area.make(y, x, 1, asked)]) : stored)
}

/** C's length: a null character with attributes ends the copy, and only a plain 0 ends the count. */
const lengthOf = (chtypes: ReadonlyArray<Chtype>, limit: number): number => {
  const terminator = chtypes.slice(0, limit).indexOf(0)
  return terminator < 0 ? limit : terminator
}

const chtypesOf = (text: string): ReadonlyArray<Chtype> | undefined =>
  /^[\0-\xff]*$/.test(text) ? codesOf(text) : undefined

/**
 * Copies up to `n` chtypes into the cursor's row, all if `n` is negative, cut at a null character and at the right
 * margin. The cursor stays, controls are stored as they are, and no style is merged. O(cells copied).
 *
 *     |ab···|  cursor at column 2, addchnstr('wxyz', -1)  =  |abwxy|
 */
export const addchnstr = (cells: ReadonlyArray<Chtype> | string, n = -1): Transition => {
  const chtypes =
    typeof cells === 'string' ? chtypesOf(cells) : cells.slice(0, n < 0 ? MAX_COLS : Math.min(n, MAX_COLS))
  return located((window) => {
    if (!chtypes) return fail(window, invalid('a chtype holds no character past U+00FF: see add_wchnstr'))
    if (!Number.isInteger(n)) return fail(window, notWhole('n', n))
    const room = Math.min(window.mode.cols - window.x, n < 0 ? chtypes.length : n)
    const count = Math.min(room, chtypes.length)
    const glyphs = new Array<Glyph.Glyph>(count)
    const pens = new Array<Pen.Pen>(count)
    let attrs = 0
    let pen: Pen.Pen = Pen.PLAIN
    for (let index = 0; index < count; index++) {
      const chtype = chtypes[index] as Chtype
      const bits = chtype | 0
      if (bits !== chtype && !isChtype(chtype)) return fail(window, notChtype(chtype))
      if ((bits & 0xff) === 0)
        return store(window, glyphs.slice(0, index), pens.slice(0, index), n < 0 ? lengthOf(chtypes, room) : room)
      if (bits >> 8 !== attrs) pen = Pen.fromAttrs(bits)
      attrs = bits >> 8
      glyphs[index] = bits & 0xff
      pens[index] = pen
    }
    return store(window, glyphs, pens, room)
  })
}

/** Up to `limit` whole characters: marks join the one before, and second columns are passed over. */
const charactersOf = (cells: ReadonlyArray<Character>, limit: number): ReadonlyArray<Packed> | Fault => {
  const characters: Array<Packed> = []
  let afterWide = false
  for (const character of cells) {
    const cell = pack(character)
    if (isFault(cell)) return cell
    const before = characters.at(-1)
    const isTail: boolean = afterWide && typeof character === 'object' && character.text === ''
    afterWide = !isTail && Glyph.widthOf(cell.glyph) === 2
    if (isTail) continue
    if (cell.glyph === 0) break
    if (before && isZeroWidth(Glyph.baseOf(cell.glyph)))
      characters[characters.length - 1] = {
        ...before,
        glyph: codesOf(Glyph.textOf(cell.glyph)).reduce(Glyph.join, before.glyph),
      }
    else if (characters.length < limit) characters.push(cell)
    else break
  }
  return characters
}

/** Blanks the characters that `width` columns from the cursor would cut. Here ncurses does it in the window's style. */
const blankRemnants = (window: Window, width: number): Window => {
  const { mode, y, x } = window
  const row = rowAt(window, y)
  const [from, to] = [startOf(row, x), endOf(row, x + width)]
  const blanks = repeated(mode.ground.glyph, to - from)
  return to - from === width
    ? window
    : withSheet(window, stroke(window, y, from, to - from, blanks, mergedPen(mode, Pen.PLAIN)))
}

/**
 * As `addchnstr`, for any characters. Styles are merged as in `addch`, and a wide character that does not fit is
 * left out. A cell with no text ends the copy, unless it is the second column of a wide one, as `toCells` gives it.
 */
export const add_wchnstr = (cells: ReadonlyArray<Character>, n = -1): Transition => {
  const own = (n < 0 ? cells : cells.slice(0, n)).map(copyOf)
  return located((window) => {
    const room = window.mode.cols - window.x
    const characters = Number.isInteger(n) ? charactersOf(own, room) : notWhole('n', n)
    if (isFault(characters)) return fail(window, characters)
    const glyphs: Array<Glyph.Glyph> = []
    const pens: Array<Pen.Pen> = []
    for (const { glyph, pen } of characters.map((cell) => merged(window.mode, cell))) {
      const columns = Glyph.columnsOf(glyph)
      if (glyphs.length + columns.length > room) break
      glyphs.push(...columns)
      pens.push(...columns.map(() => pen))
    }
    const tails = glyphs.filter((glyph) => glyph === Glyph.TAIL).length
    const asked = Math.min(room, (n < 0 ? characters.length : n) + tails)
    return store(glyphs.length === 0 ? window : blankRemnants(window, glyphs.length), glyphs, pens, asked)
  })
}

import * as E from 'fp-ts/lib/Either.js'
import { type Character, pack } from '../cell/cell.js'
import * as Glyph from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import { penOf, type Rendition } from '../cell/style.js'
import { caretNotation, codeAt, isControl } from '../cell/unicode.js'
import * as Row from '../grid/row.js'
import * as Stroke from '../grid/stroke.js'
import { addch, notText } from './add.js'
import { mergedGlyph, mergedPen } from './rendition.js'
import { fail, given, located, type Transition, windowOf } from './transition.js'
import { rowAt, stroke, type Window, withCursor, withSheet } from './window.js'

/** Slides the cursor's row from column `x`: right to make room, or left to delete. */
const slide = (window: Window, from: number, by: number): Window =>
  Stroke.sliding(rowAt(window, window.y), from, window.mode.cols, by, window.mode.ground).reduce(
    (slid, { x, width, content, pen }) => withSheet(slid, stroke(slid, window.y, x, width, content, pen)),
    window,
  )

/** Inserts at the cursor and moves it on, as far as one column past the margin. */
const insertGlyphs = (window: Window, glyphs: ReadonlyArray<Glyph.Glyph>, pen: Pen.Pen): Window => {
  const { y, x, mode } = window
  const width = Math.min(glyphs.length, mode.cols - x)
  const whole = Stroke.ofGlyphs(glyphs.map((glyph) => mergedGlyph(mode, glyph, pen)))
  const opened = slide(window, x, width)
  const sheet = stroke(
    opened,
    y,
    x,
    Row.startOf(whole, width),
    Stroke.cut(whole, 0, Row.startOf(whole, width), mode.ground),
    mergedPen(mode, pen),
  )
  return withCursor(withSheet(opened, sheet), y, x + width, window.margin)
}

const insertControl = (window: Window, code: number, pen: Pen.Pen): Window => {
  const { tabSize } = window.mode
  if (code === 0x09)
    return insertGlyphs(window, new Array<number>(tabSize - (window.x % tabSize)).fill(Glyph.SPACE), pen)
  if (code === 0x0a || code === 0x0d || code === 0x08) return windowOf(addch(code)(window))
  return insertString(window, caretNotation(code), pen)
}

const insertString = (window: Window, text: string, pen: Pen.Pen): Window => {
  let current = window
  for (let index = 0; index < text.length;) {
    const { glyphs, end } = Glyph.layOut(text, index, Infinity)
    current = end > index ? insertGlyphs(current, glyphs, pen) : insertControl(current, codeAt(text, index), pen)
    index = Math.max(end, index + 1)
  }
  return current
}

/** In ncurses, a control in a chtype with attributes is only shown, and one in a complex character loses its style. */
const insertCharacter = (window: Window, glyph: Glyph.Glyph, pen: Pen.Pen, isChtype: boolean): Window => {
  if (typeof glyph !== 'number' || !isControl(glyph)) return insertString(window, Glyph.textOf(glyph), pen)
  if (isChtype ? Pen.flagsOf(pen) & Pen.ALTCHARSET : glyph === 0) return insertGlyphs(window, [glyph], pen)
  return isChtype && pen !== Pen.PLAIN
    ? insertString(window, caretNotation(glyph), pen)
    : insertControl(window, glyph, Pen.PLAIN)
}

const keepingCursor = (window: Window, changed: Window): E.Either<never, Window> =>
  E.right(withCursor(changed, window.y, window.x, changed.margin))

/**
 * Inserts a character before the one at the cursor. What passes the right margin is lost, and the cursor stays.
 * This is `ins_wch` too. O(cols).
 *
 *     |abcd|  cursor at column 1, insch('x')  =  |axbc|
 */
export const insch = (character: Character): Transition =>
  located(
    given(pack(character), (window, { glyph, pen }) =>
      keepingCursor(window, insertCharacter(window, glyph, pen, typeof character === 'number')),
    ),
  )

/** Inserts a text at the cursor, as `insch` inserts a character. */
export const insstr = (text: string, style: Rendition = {}): Transition =>
  located(
    given(penOf(style), (window, pen) =>
      typeof text === 'string' ? keepingCursor(window, insertString(window, text, pen)) : fail(window, notText(text)),
    ),
  )

/** Deletes the character at the cursor, both columns of a wide one, and closes the gap. The cursor stays. O(cols). */
export const delch: Transition = (window) => {
  const row = rowAt(window, window.y)
  const from = Row.startOf(row, window.x)
  return E.right(slide(window, from, from - Row.endOf(row, window.x + 1)))
}

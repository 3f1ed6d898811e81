import * as E from 'fp-ts/lib/Either.js'
import { type Character, pack } from '../cell/cell.js'
import { type Fault, invalid, isFault } from '../cell/fault.js'
import * as Glyph from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import { penOf, type Rendition } from '../cell/style.js'
import { caretNotation, codeAt, isControl, isZeroWidth, unitsOf } from '../cell/unicode.js'
import * as Row from '../grid/row.js'
import { ofGlyphs } from '../grid/stroke.js'
import { backspace, carriageReturn, newline, put, putBlanks, tab } from './advance.js'
import { mergedGlyph, mergedPen } from './rendition.js'
import { fail, given, located, type Result, type Transition } from './transition.js'
import { PLACED, STUCK } from './margin.js'
import { rowAt, stroke, type Window, withCursor, withSheet } from './window.js'

const tooWide: Fault = { _tag: 'TooWide', message: 'the character is wider than the window' }

/** Adds one character whose pen is already merged. A wide one that does not fit wraps whole. */
const putGlyph = (window: Window, glyph: Glyph.Glyph, pen: Pen.Pen): Result => {
  const width = Glyph.widthOf(glyph)
  if (width > window.mode.cols) return fail(window, tooWide)
  const content = width === 2 ? ofGlyphs([glyph, Glyph.TAIL]) : typeof glyph === 'string' ? ofGlyphs([glyph]) : glyph
  if (window.x + width <= window.mode.cols) return put(window, width, content, pen)
  const padded = putBlanks(window, 1, Pen.PLAIN)
  return E.isLeft(padded) ? padded : put(padded.right, width, content, pen)
}

/** Joins a code point to the character before the cursor, or gives `undefined` if it begins one of its own. */
const attach = (window: Window, code: number): Result | undefined => {
  const isMark = isZeroWidth(code)
  const isAbove = window.x === 0 && window.margin !== STUCK
  if (isAbove && (window.y === 0 || (!isMark && window.margin === PLACED))) return isMark ? E.right(window) : undefined
  const y = isAbove ? window.y - 1 : window.y
  const row = rowAt(window, y)
  const x = Row.startOf(row, isAbove || window.margin === STUCK ? window.mode.cols - 1 : window.x - 1)
  const { glyph, pen } = Row.cellAt(row, x)
  if (!Glyph.joins(glyph, code)) return undefined
  const joined = Glyph.join(glyph, code)
  const width = Glyph.widthOf(joined)
  if (width === Glyph.widthOf(glyph))
    return E.right(
      withSheet(window, stroke(window, y, x, width, ofGlyphs(width === 2 ? [joined, Glyph.TAIL] : [joined]), pen)),
    )
  // It has grown wide, so it is added anew and ends where it would have, had it come whole.
  return putGlyph(width > window.mode.cols ? window : withCursor(window, y, x, window.margin), joined, pen)
}

const addControl = (window: Window, code: number, pen: Pen.Pen): Result => {
  if (window.mode.cols === 0) return fail(window, tooWide)
  if (code === 0x0a) return newline(window)
  if (code === 0x09) return tab(window, pen)
  if (code === 0x0d) return carriageReturn(window)
  if (code === 0x08) return backspace(window)
  return addString(window, caretNotation(code), pen)
}

const addCode = (window: Window, code: number, pen: Pen.Pen): Result => {
  if (isControl(code) && !(Pen.flagsOf(pen) & Pen.ALTCHARSET)) return addControl(window, code, pen)
  const { mode } = window
  return (
    (Glyph.mayJoin(code) ? attach(window, code) : undefined) ??
    putGlyph(window, mergedGlyph(mode, code, pen), mergedPen(mode, pen))
  )
}

/** As adding each code point in turn, with one stroke for each stretch of a row. */
const addString = (window: Window, text: string, pen: Pen.Pen): Result => {
  const { mode } = window
  const ink = mergedPen(mode, pen)
  const blank = mergedGlyph(mode, Glyph.SPACE, pen)
  let result: Result = E.right(window)
  for (let index = 0; index < text.length && E.isRight(result);) {
    const current: Window = result.right
    const room = mode.cols - current.x
    const end = blank === Glyph.SPACE ? Glyph.endOfSingles(text, index, room) : index
    if (end > index) {
      result = put(current, end - index, end - index === text.length ? text : text.slice(index, end), ink)
      index = end
      continue
    }
    const code = codeAt(text, index)
    const single: Result | undefined = isControl(code)
      ? addControl(current, code, pen)
      : Glyph.mayJoin(code)
        ? attach(current, code)
        : undefined
    if (single) {
      result = single
      index += unitsOf(code)
      continue
    }
    const run = Glyph.layOut(text, index, room)
    const glyphs = blank === Glyph.SPACE ? run.glyphs : run.glyphs.map((glyph) => mergedGlyph(mode, glyph, pen))
    if (glyphs.length > 0) result = put(current, glyphs.length, ofGlyphs(glyphs), ink)
    else result = mode.cols < 2 ? fail(current, tooWide) : putBlanks(current, room, Pen.PLAIN)
    index = run.end
  }
  return result
}

/**
 * Stores a character and advances the cursor, wrapping at the right margin. This is `add_wch` too. O(1), amortised.
 *
 *     |ab·|  cursor at (0, 2), addch('c')  =  |abc|  cursor at (1, 0)
 *     |···|                                   |···|
 *
 * - At the bottom of the scrolling region it scrolls. Without `scrollok`, the character is stored and the call fails.
 * - Tab, newline, return and backspace move the cursor. Other controls are drawn as `^X`.
 * - A mark, or any later piece of a grapheme cluster, joins the character before the cursor.
 * - The character's style is layered over the window's, and that over the background's.
 */
export const addch = (character: Character): Transition => {
  // Nearly every character is one of these, which need nothing but their pen.
  const code = typeof character === 'string' && character.length === 1 ? character.charCodeAt(0) : character
  if (typeof code === 'number' && code > 0x20 && code < 0x7f && (code | 0) === code)
    return located((window) =>
      window.mode.cols > 0 ? put(window, 1, code, mergedPen(window.mode, 0)) : fail(window, tooWide),
    )
  return located(
    given(pack(character), (window, { glyph, pen }) =>
      typeof glyph === 'number' ? addCode(window, glyph, pen) : addString(window, glyph, pen),
    ),
  )
}

export const notText = (text: unknown): Fault => invalid(`a text is a string, not ${String(text)}`)

/** Adds each character of a text as `addch` does, up to the first that fails. O(length). */
export const addstr = (text: string, style?: Rendition): Transition => {
  const pen = style === undefined ? Pen.PLAIN : penOf(style)
  return located((window) => {
    if (isFault(pen)) return fail(window, pen)
    return typeof text === 'string' ? addString(window, text, pen) : fail(window, notText(text))
  })
}

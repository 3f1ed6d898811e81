import * as E from 'fp-ts/lib/Either.js'
import { type Character, copyOf } from '../cell/cell.js'
import { whole } from '../cell/fault.js'
import * as Acs from '../cell/lineGraphics.js'
import { penOf, type Style } from '../cell/style.js'
import * as Area from '../geometry/area.js'
import type { Rect } from '../geometry/rect.js'
import * as Grid from '../grid/grid.js'
import type { Row } from '../grid/row.js'
import * as Sheet from '../grid/sheet.js'
import * as Stroke from '../grid/stroke.js'
import { merged, mergedPen, packNarrow } from './rendition.js'
import { touchAll } from './touch.js'
import { all, fail, given, located, type Transition } from './transition.js'
import { areaOf, changeGrid, type Window, withSheet } from './window.js'

/** The characters of a border. One that is missing, or the chtype 0, is the usual line or corner. */
export interface Border {
  readonly left?: Character | undefined
  readonly right?: Character | undefined
  readonly top?: Character | undefined
  readonly bottom?: Character | undefined
  readonly topLeft?: Character | undefined
  readonly topRight?: Character | undefined
  readonly bottomLeft?: Character | undefined
  readonly bottomRight?: Character | undefined
}

const or = (character: Character | undefined, usual: Character): Character =>
  character === undefined || character === 0 ? usual : character

const paint = (character: Character, where: (window: Window) => Area.Area): Transition =>
  given(packNarrow(character), (window, cell) => {
    const { mode } = window
    const area = Area.intersect(Area.translate(where(window), mode.top, mode.left), areaOf(window))
    if (Area.isEmpty(area)) return E.right(window)
    const { glyph, pen } = merged(mode, cell)
    const width = area.right - area.left
    const strokes = [{ x: area.left, width, content: Stroke.repeated(glyph, width), pen }]
    // What a line leaves of a wide character is a plain blank in ncurses, whatever the background.
    const ground = { ...Stroke.plainGround, mark: mode.ground.mark }
    const repaint = (row: Row): Row => Stroke.apply(row, strokes, ground)
    return E.right(changeGrid(window, area, (grid) => Grid.mapRows(grid, area.top, area.bottom, repaint)))
  })

/** Fills what lies in the window of a rectangle with one narrow character. Unlike a line, it leaves the sheet unsettled. */
export const fillWith = ({ y, x, rows, cols }: Rect, code: number, style: Style): Transition =>
  given(penOf(style), (window, pen) => {
    const { mode } = window
    const { top, left, bottom, right } = Area.intersect(
      Area.make(mode.top + y, mode.left + x, rows, cols),
      areaOf(window),
    )
    const ink = mergedPen(mode, pen)
    let { sheet } = window
    for (let row = top; row < bottom && left < right; row++)
      sheet = Sheet.push(sheet, mode.ground, row, left, right - left, code, ink)
    return E.right(withSheet(window, sheet))
  })

/** Draws up to `n` columns of a line rightwards from the cursor, which stays. */
export const hline = (n: number, character?: Character): Transition =>
  located(
    given(
      whole('n', n),
      paint(or(character, Acs.ACS_HLINE), ({ y, x }) => Area.make(y, x, 1, n)),
    ),
  )

/** Draws up to `n` rows of a line downwards from the cursor, which stays. */
export const vline = (n: number, character?: Character): Transition =>
  located(
    given(
      whole('n', n),
      paint(or(character, Acs.ACS_VLINE), ({ y, x }) => Area.make(y, x, n, 1)),
    ),
  )

/** Draws on the window's outermost rows and columns. The cursor stays. */
export const border = (sides: Border = {}): Transition => {
  const own: Border = Object.fromEntries(
    Object.entries(sides as Readonly<Record<string, Character>>).map(([side, character]) => [side, copyOf(character)]),
  )
  return located((window) => {
    const { rows, cols } = window.mode
    const part = (character: Character, y: number, x: number, height = 1, width = 1): Transition =>
      paint(character, () => Area.make(y, x, height, width))
    const drawn = all([
      part(or(own.top, Acs.ACS_HLINE), 0, 0, 1, cols),
      part(or(own.bottom, Acs.ACS_HLINE), rows - 1, 0, 1, cols),
      part(or(own.left, Acs.ACS_VLINE), 0, 0, rows),
      part(or(own.right, Acs.ACS_VLINE), 0, cols - 1, rows),
      part(or(own.topLeft, Acs.ACS_ULCORNER), 0, 0),
      part(or(own.topRight, Acs.ACS_URCORNER), 0, cols - 1),
      part(or(own.bottomLeft, Acs.ACS_LLCORNER), rows - 1, 0),
      part(or(own.bottomRight, Acs.ACS_LRCORNER), rows - 1, cols - 1),
    ])(window)
    return E.isLeft(drawn) ? fail(window, drawn.left) : E.right(touchAll(drawn.right))
  })
}

/** A border with the usual corners. */
export const box = (vertical?: Character, horizontal?: Character): Transition =>
  border({ left: vertical, right: vertical, top: horizontal, bottom: horizontal })

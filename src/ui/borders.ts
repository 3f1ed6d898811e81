import type * as Style from '../cell/style.js'
import type { Position, Rect } from '../geometry/rect.js'
import { fillWith } from '../window/border.js'
import { all, type Transition } from '../window/transition.js'
import { type Arm, type Border, junction } from './junctions.js'
import { type Axis, onBehalfOf, type Owner } from './node.js'

/** A straight piece of border, from a place rightwards or downwards. */
export interface Line extends Position {
  readonly owner: Owner
  readonly axis: Axis
  readonly length: number
  readonly border: Border
  readonly style: Style.Style
  readonly isFocused: boolean
  /** A rule fills its end cells, and joins a line that it ends at. A panel's side ends in the middle of its corners. */
  readonly isRule: boolean
}

/** How far along a line's direction a place is, if it is on that track at all. */
const offsetOn = ({ y, x, axis }: Line, place: Position): number =>
  axis === 'cols' ? (place.y === y ? place.x - x : NaN) : place.x === x ? place.y - y : NaN

const isOn = ({ length }: Line, offset: number): boolean => offset >= 0 && offset < length

const ends = ({ y, x, axis, length, isRule }: Line): ReadonlyArray<Position> =>
  (isRule ? [-1, length] : [0, length - 1]).map((at) => (axis === 'cols' ? { y, x: x + at } : { y: y + at, x }))

const put = (rect: Rect, glyph: string, { owner, style }: Line): Transition =>
  onBehalfOf(owner, fillWith(rect, glyph.charCodeAt(0), style))

const straight = (line: Line): Transition => {
  const { y, x, border, length } = line
  return line.axis === 'cols'
    ? put({ y, x, rows: 1, cols: length }, junction([undefined, border, undefined, border]), line)
    : put({ y, x, rows: length, cols: 1 }, junction([border, undefined, border, undefined]), line)
}

const meeting = (lines: ReadonlyArray<Line>, place: Position): ReadonlyArray<Transition> => {
  const near = lines.filter((line) => !Number.isNaN(offsetOn(line, place)))
  const top = near.findLast((line) => isOn(line, offsetOn(line, place)))
  const arm = (axis: Axis, step: -1 | 1): Arm =>
    near.findLast((line) => {
      const at = offsetOn(line, place)
      return (
        line.axis === axis &&
        (line.isRule ? isOn(line, at) || isOn(line, at + step) : isOn(line, at) && isOn(line, at + step))
      )
    })?.border
  const glyph = junction([arm('rows', -1), arm('cols', 1), arm('rows', 1), arm('cols', -1)])
  return top && glyph !== ' ' ? [put({ y: place.y, x: place.x, rows: 1, cols: 1 }, glyph, top)] : []
}

/** Draws the lines of one layer, joined where they meet. Those of the panel with the focus are in front. */
export const drawLines = (given: ReadonlyArray<Line>): Transition => {
  const lines = given.filter(({ length }) => length > 0).sort((a, b) => Number(a.isFocused) - Number(b.isFocused))
  const places = new Map<number, Position>()
  for (const line of lines) for (const place of ends(line)) places.set(place.y * 2 ** 16 + place.x, place)
  const transitions = lines.map(straight)
  for (const place of places.values()) transitions.push(...meeting(lines, place))
  return all(transitions)
}

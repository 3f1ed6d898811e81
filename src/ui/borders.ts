import type * as Style from '../cell/style.js'
import type { Position } from '../geometry/rect.js'
import { move } from '../window/cursor.js'
import { addLines } from '../window/text.js'
import { all, sequence, type Transition } from '../window/transition.js'
import { type Arm, type Border, junction } from './junctions.js'
import type { Axis } from './node.js'

/** A straight piece of border, from a place rightwards or downwards. */
export interface Line extends Position {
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

const covers = (line: Line, place: Position): boolean =>
  offsetOn(line, place) >= 0 && offsetOn(line, place) < line.length

const ends = ({ y, x, axis, length, isRule }: Line): ReadonlyArray<Position> =>
  (isRule ? [-1, length] : [0, length - 1]).map((at) => (axis === 'cols' ? { y, x: x + at } : { y: y + at, x }))

const put = ({ y, x }: Position, rows: ReadonlyArray<string>, style: Style.Style): Transition =>
  sequence(move(y, x), addLines(rows.map((text) => [{ text, style }])))

const straight = (line: Line): Transition => {
  const { border, length, style } = line
  return line.axis === 'cols'
    ? put(line, [junction([undefined, border, undefined, border]).repeat(length)], style)
    : put(line, new Array<string>(length).fill(junction([border, undefined, border, undefined])), style)
}

const meeting = (lines: ReadonlyArray<Line>, place: Position): ReadonlyArray<Transition> => {
  const top = lines.findLast((line) => covers(line, place))
  const arm = (axis: Axis, step: -1 | 1): Arm =>
    lines.findLast((line) => {
      const [at, next] = [offsetOn(line, place), offsetOn(line, place) + step]
      const isOn = (offset: number): boolean => offset >= 0 && offset < line.length
      return line.axis === axis && (line.isRule ? isOn(at) || isOn(next) : isOn(at) && isOn(next))
    })?.border
  const glyph = junction([arm('rows', -1), arm('cols', 1), arm('rows', 1), arm('cols', -1)])
  return top && glyph !== ' ' ? [put(place, [glyph], top.style)] : []
}

/** Draws the lines of one layer, joined where they meet. Those of the panel with the focus are in front. */
export const drawLines = (given: ReadonlyArray<Line>): Transition => {
  const lines = given.filter(({ length }) => length > 0).sort((a, b) => Number(a.isFocused) - Number(b.isFocused))
  return all([...lines.map(straight), ...lines.flatMap(ends).flatMap((place) => meeting(lines, place))])
}

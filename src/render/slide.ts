import type { Capabilities } from '../capabilities/capabilities.js'
import { SPACE } from '../cell/glyph.js'
import { PLAIN } from '../cell/pen.js'
import { endOfDifferences } from '../grid/compare.js'
import * as Row from '../grid/row.js'
import { csi } from './controls.js'
import type { RowChange } from '../patch/plan.js'
import { hasDisputed } from './spelling.js'
import type { Writer } from './writer.js'

/** The cells from `x` on move right by `by` columns, or those after `x` move left onto it. */
export interface Slide {
  readonly x: number
  readonly by: number
}

const WORTH_SLIDING = 5

const fullRowGuesses = [1, -1, 2, -2, 3, -3, 4, -4]

const trySlide = (
  capabilities: Capabilities,
  { before, after }: RowChange,
  first: number,
  cols: number,
  by: number,
): Slide | undefined => {
  const gap = Math.max(by, 0)
  const end = cols + Math.min(by, 0)
  const matchesFrom = endOfDifferences(before, after, first + gap, end, by)
  const x = matchesFrom - gap
  let saved = 0
  for (let at = matchesFrom; at < Math.min(end, Row.lengthOf(after)) && saved <= WORTH_SLIDING; at++)
    if (!Row.sameCell(before, at, after, at)) saved++
  // Terminals differ on what happens to a wide character that this cuts.
  const cuts = Row.isTail(before, x) || Row.isTail(after, x) || Row.isTail(before, by > 0 ? cols - by : x - by)
  if (saved <= WORTH_SLIDING || cuts) return undefined
  // A disputed character may draw over its neighbours, which the slide takes to be right already.
  return hasDisputed(capabilities, after.glyphs.slice(first, matchesFrom)) ? undefined : { x, by }
}

/** An insert or a delete that brings the end of a row into place. `first` is where the rows first differ. */
export const findSlide = (
  capabilities: Capabilities,
  change: RowChange,
  first: number,
  cols: number,
): Slide | undefined => {
  const was = Row.lengthOf(change.before)
  const is = Row.lengthOf(change.after)
  if (Math.min(was, is) - first <= WORTH_SLIDING) return undefined
  let slide = is === was ? undefined : trySlide(capabilities, change, first, cols, is - was)
  // In a row that reaches the margin, its length does not tell how far it moved.
  if (Math.max(was, is) >= cols - 1)
    for (const by of fullRowGuesses) slide ??= trySlide(capabilities, change, first, cols, by)
  return slide
}

export const sendSlide = (writer: Writer, { y, before, after }: RowChange, { x, by }: Slide): void => {
  writer.moveTo(y, x, before)
  // The blanks that come in take the pen's background, which matters unless they are painted over.
  if (by !== 1 || Row.glyphAt(after, x) === SPACE) writer.usePen(PLAIN)
  writer.text += csi(Math.abs(by), by > 0 ? '@' : 'P')
}

import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { type Cell, width } from '../../src/Cell.js'
import * as Frame from '../../src/Frame.js'
import type { Rect, Size } from '../../src/Rect.js'
import * as Style from '../../src/Style.js'
import * as W from '../../src/Window.js'
import * as Arbitrary from '../kit/arbitrary.js'

export type Outcome = ReturnType<W.Transition>

export type Cells = ReadonlyArray<ReadonlyArray<Cell>>

export const SPACE: Cell = { text: ' ', style: {} }

/** For plain data, whatever the order of its keys. */
export const same = (a: unknown, b: unknown): boolean => {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b
  const entries = Object.entries(a)
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => same(value, (b as Record<string, unknown>)[key]))
  )
}

export const blank = ({ rows, cols }: Size): W.Window => E.getOrElse(() => W.empty)(W.make(rows, cols))

/** A window to try things in the first row of, with room to wrap. */
export const row = (cols: number): W.Window => blank({ rows: 2, cols })

/** Of the first row. */
export const textsOf = (drawn: W.Window): ReadonlyArray<string> => W.toCells(drawn)[0]?.map(({ text }) => text) ?? []

export const windowOf = (outcome: Outcome): W.Window => (E.isLeft(outcome) ? outcome.left.window : outcome.right)

export const tagOf = (outcome: Outcome): string | undefined => (E.isLeft(outcome) ? outcome.left._tag : undefined)

export const sameOutcome = (a: Outcome, b: Outcome): boolean =>
  tagOf(a) === tagOf(b) && W.Eq.equals(windowOf(a), windowOf(b))

export const sameCells = (a: W.Window, b: W.Window): boolean => same(W.toCells(a), W.toCells(b))

/** A copy of all that shows, to compare with later. */
export const record = (window: W.Window): string =>
  JSON.stringify([W.toCells(window), W.cursor(window), W.style(window), W.background(window)])

export const recordFrame = (frame: Frame.Frame): string => JSON.stringify([Frame.toCells(frame), Frame.cursor(frame)])

export const tabulate = ({ rows, cols }: Size, cell: (y: number, x: number) => Cell | undefined): Cells =>
  Array.from({ length: rows }, (_, y) => Array.from({ length: cols }, (_, x) => cell(y, x) ?? SPACE))

export const isWide = (cell: Cell | undefined): boolean => cell !== undefined && width(cell) === 2

export const isHalf = (row: ReadonlyArray<Cell>, x: number): boolean => {
  const [head, tail] = row[x]?.text === '' ? [row[x - 1], row[x]] : [row[x], row[x + 1]]
  if (row[x]?.text !== '' && !isWide(head)) return false
  return !(head && tail && isWide(head) && tail.text === '' && Style.Eq.equals(head.style, tail.style))
}

/** Each half of a wide character that has lost the other becomes `filler`. */
export const mended = (rows: Cells, filler: Cell): Cells =>
  rows.map((row) => row.map((cell, x) => (isHalf(row, x) ? filler : cell)))

export const windowWithRect: fc.Arbitrary<readonly [W.Window, Rect]> = Arbitrary.window.chain((window) =>
  Arbitrary.rect(W.bounds(window)).map((rect) => [window, rect] as const),
)

export const transitions: fc.Arbitrary<ReadonlyArray<W.Transition>> = fc.array(Arbitrary.transition, {
  minLength: 1,
  maxLength: 6,
})

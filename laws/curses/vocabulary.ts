// These laws use only common calls, with chtypes as numbers and booleans as 1 and 0, so that a small driver will do.
import type fc from 'fast-check'
import type { Position, Rect, Size } from '../../src/Rect.js'
import type { Argument, Call, SnapshotCell } from '../../src/Script.js'
import { type Choose, chosen } from '../kit/chosen.js'
import type { Claim } from '../kit/claim.js'
import * as Picture from '../kit/picture.js'
import { attrsOf, type Form, forms, type Needs, type Scene, scene } from '../kit/scene.js'

export const [OK, ERR] = [0, -1]

export type Variants = ReadonlyArray<fc.Arbitrary<Claim>>

/** A variant for each option. */
export const forEach = <const A>(options: ReadonlyArray<A>, claim: (choose: Choose, option: A) => Claim): Variants =>
  options.map((option) => chosen((choose) => claim(choose, option)))

/** A variant for each form. */
export const inEachForm = (needs: Needs, claim: (choose: Choose, scene: Scene) => Claim): Variants =>
  forEach(forms, (choose, form) => claim(choose, scene(choose, form, needs)))

export type Adder = 'addch' | 'add_wch' | 'addstr' | 'addwstr'

export const adders: ReadonlyArray<Adder> = ['addch', 'add_wch', 'addstr', 'addwstr']
export const wideAdders: ReadonlyArray<Adder> = ['add_wch', 'addwstr']

/** A scene with one way to add text to it. */
export interface Writer extends Scene {
  /** The calls that add a text from a position. */
  readonly add: (at: Position, text: string) => ReadonlyArray<Call>
  /** The cells that it should become. */
  readonly cells: (text: string) => ReadonlyArray<SnapshotCell>
  /** What an added space should become. */
  readonly space: SnapshotCell
}

export const chtype = (character: string, attrs = 0): number => character.charCodeAt(0) | attrs

const argumentsOf = (adder: Adder, text: string, attrs: number): ReadonlyArray<Argument> =>
  adder.endsWith('str')
    ? [text]
    : Array.from(text, (character) => (adder === 'addch' ? chtype(character, attrs) : { text: character, attrs }))

export const writer = (choose: Choose, adder: Adder, form: Form, needs: Needs): Writer => {
  const base = scene(choose, form, needs)
  const attrs = adder.endsWith('str') || needs.isPlain ? 0 : attrsOf(choose)
  return {
    ...base,
    add: (at, text) =>
      argumentsOf(adder, text, attrs).flatMap((argument, index) =>
        index === 0 ? base.callAt(at, adder, argument) : [base.call(adder, argument)],
      ),
    cells: (text) => Picture.cells(text, base.ink(attrs)),
    space: [attrs === 0 ? base.ground[0] : ' ', base.ink(attrs)],
  }
}

/** A variant for each form of each function. */
export const forEachAdder = (
  claim: (choose: Choose, adder: Adder, form: Form) => Claim,
  functions: ReadonlyArray<Adder> = adders,
): Variants => functions.flatMap((adder) => forEach(forms, (choose, form) => claim(choose, adder, form)))

/** `forEachAdder`, for a law whose needs are fixed. */
export const adding = (
  needs: Needs,
  claim: (choose: Choose, writer: Writer) => Claim,
  functions: ReadonlyArray<Adder> = adders,
): Variants => forEachAdder((choose, adder, form) => claim(choose, writer(choose, adder, form, needs)), functions)

/** A scrolling region, and the calls that set it. */
export interface Region {
  readonly bottom: number
  readonly calls: ReadonlyArray<Call>
  readonly scroll: (by: number) => Picture.Edit
}

export const regionFrom = (on: Scene, top: number, bottom: number, scrolls: boolean): Region => ({
  bottom,
  calls: [
    ...(scrolls ? [['scrollok', on.win, 1] as const] : []),
    ...(top === 0 && bottom === on.rows - 1 ? [] : [on.call('setscrreg', top, bottom)]),
  ],
  scroll: (by) => Picture.shift({ y: top, x: 0, rows: bottom - top + 1, cols: on.cols }, { y: -by, x: 0 }, on.ground),
})

/** The whole window, or two rows or more of it. */
export const regionOf = (choose: Choose, on: Scene, scrolls: boolean): Region => {
  const top = choose.int(0, on.rows - 2)
  return regionFrom(on, top, on.rows - 1 - choose.int(0, on.rows - 2 - top), scrolls)
}

/** From a position to the right margin. */
export const restOfRow = ({ cols }: Size, at: Position): Rect => ({ ...at, rows: 1, cols: cols - at.x })

/** A rectangle with a cell or more, inside a size. */
export const rectIn = (choose: Choose, size: Size): Rect => {
  const [rows, cols] = [choose.int(1, size.rows), choose.int(1, size.cols)]
  return { rows, cols, y: choose.int(0, size.rows - rows), x: choose.int(0, size.cols - cols) }
}

export const screenSize = (choose: Choose): Size => ({ rows: choose.int(2, 6), cols: choose.int(4, 14) })

export const ORIGIN: Position = { y: 0, x: 0 }

export const plus = (a: Position, b: Position): Position => ({ y: a.y + b.y, x: a.x + b.x })

export const wideOf = (choose: Choose): string => choose.oneOf(['字', '漢', '한', '😀'])

export const ACUTE = '\u0301'

const isWide = (text: string | undefined): boolean => text !== undefined && Picture.cells(text).length === 2

/** Blanks each half of a wide character whose other half is missing. */
export const withoutHalves: Picture.Edit = (picture) =>
  Picture.map((cell, { y, x }) => {
    const row = picture.cells[y] ?? []
    const isHalf = cell[0] === '' ? !isWide(row[x - 1]?.[0]) : isWide(cell[0]) && row[x + 1]?.[0] !== ''
    return isHalf ? Picture.BLANK : cell
  })(picture)

import type * as Monoid_ from 'fp-ts/lib/Monoid.js'
import * as Area from '../geometry/area.js'
import type { Size } from '../geometry/rect.js'
import * as Grid from '../grid/grid.js'
import type * as Sheet from '../grid/sheet.js'
import * as Touched from '../grid/touched.js'
import { type Blend, copyWhole, opaque, withoutBlanks } from './copy.js'
import { empty, fromGrid, fromSheet, gridOf, MAX_COLS, MAX_ROWS, type Window } from './window.js'

type Layer = readonly [source: Window, y: number, x: number, blend: Blend]

export const layered = ({ rows, cols }: Size, ...layers: ReadonlyArray<Layer>): Window =>
  layers.reduce((window, layer) => copyWhole(window, ...layer), fromGrid(Grid.make(rows, cols)))

type Axis = keyof Size

const sizeOf = (along: Axis | undefined, { mode: a }: Window, { mode: b }: Window): Size => ({
  rows: along === 'rows' ? Math.min(MAX_ROWS, a.rows + b.rows) : Math.max(a.rows, b.rows),
  cols: along === 'cols' ? Math.min(MAX_COLS, a.cols + b.cols) : Math.max(a.cols, b.cols),
})

/** By halves, so that each cell is copied O(log windows) times. */
const joinAll = (along: Axis, windows: ReadonlyArray<Window>): Window => {
  if (windows.length < 2) return windows[0] ?? empty
  const half = windows.length >> 1
  const [first, second] = [joinAll(along, windows.slice(0, half)), joinAll(along, windows.slice(half))]
  const [y, x] = along === 'rows' ? [first.mode.rows, 0] : [0, first.mode.cols]
  return layered(sizeOf(along, first, second), [first, 0, 0, opaque], [second, y, x, opaque])
}

interface Parts {
  readonly along: Axis
  /** It may itself be yet to be joined, along the same axis. */
  readonly longer: Window
  readonly shorter: Window
  readonly isShorterFirst: boolean
}

/** The cells of two windows, put together when they are first read. So a fold copies them once, and not at every step. */
class Joined implements Sheet.Settled {
  readonly depth = 0
  declare readonly grid: Grid.Grid
  #cells: Parts | Grid.Grid

  constructor(
    parts: Parts,
    readonly touched: Touched.Touched,
  ) {
    this.#cells = parts
    // A property of its own, so that a deep comparison sees the cells.
    Object.defineProperty(this, 'grid', { enumerable: true, get: () => this.#join() })
  }

  static partsOf({ sheet, mode }: Window, along: Axis): Parts | undefined {
    const cells = sheet instanceof Joined && !mode.part ? sheet.#cells : undefined
    return cells && 'along' in cells && cells.along === along ? cells : undefined
  }

  #join(): Grid.Grid {
    if (!('along' in this.#cells)) return this.#cells
    const { along } = this.#cells
    const before: Array<Window> = []
    const after: Array<Window> = []
    let innermost = empty
    for (let parts: Parts | undefined = this.#cells; parts; parts = Joined.partsOf(innermost, along)) {
      ;(parts.isShorterFirst ? before : after).push(parts.shorter)
      innermost = parts.longer
    }
    return (this.#cells = gridOf(joinAll(along, [...before, innermost, ...after.reverse()])))
  }
}

const read = (window: Window): Window => fromGrid(gridOf(window))

const join = (along: Axis, first: Window, second: Window): Window => {
  const size = sizeOf(along, first, second)
  const isShorterFirst = first.mode[along] < second.mode[along]
  const [shorter, longer] = isShorterFirst ? [first, second] : [second, first]
  const parts = {
    along,
    isShorterFirst,
    shorter: read(shorter),
    longer: Joined.partsOf(longer, along) ? longer : read(longer),
  }
  return fromSheet(size, new Joined(parts, Touched.of([Area.make(0, 0, size.rows, size.cols)])))
}

const monoid = (concat: (first: Window, second: Window) => Window): Monoid_.Monoid<Window> => ({
  empty,
  concat: (first, second) => (first.mode.rows === 0 ? second : second.mode.rows === 0 ? first : concat(first, second)),
})

/** `beside` and `empty`. A fold costs about as much as its result has cells. */
export const MonoidBeside: Monoid_.Monoid<Window> = monoid((left, right) => join('cols', left, right))

/** `above` and `empty`. A fold costs about as much as its result has rows. */
export const MonoidAbove: Monoid_.Monoid<Window> = monoid((top, bottom) => join('rows', top, bottom))

/** `pipe(a, beside(b))` is a new window with `a` on the left of `b`, as high as the higher, and cut at `MAX_COLS`. */
export const beside =
  (right: Window) =>
  (left: Window): Window =>
    MonoidBeside.concat(left, right)

/** `pipe(a, above(b))` is a new window with `a` on top of `b`, as wide as the wider, and cut at `MAX_ROWS`. */
export const above =
  (bottom: Window) =>
  (top: Window): Window =>
    MonoidAbove.concat(top, bottom)

/**
 * `pipe(a, over(b))` is a new window with `a` in front of `b`, which shows through `a`'s unstyled spaces. It is no
 * monoid: a wide character in the middle layer can be cut before or after it has hidden what is behind.
 */
export const over =
  (back: Window) =>
  (front: Window): Window =>
    monoid(() => layered(sizeOf(undefined, front, back), [back, 0, 0, opaque], [front, 0, 0, withoutBlanks])).concat(
      front,
      back,
    )

// Expected screens are made with these few array operations, which share no drawing code with the library.
import type * as Eq_ from 'fp-ts/lib/Eq.js'
import * as Cell from '../../src/Cell.js'
import { contains, type Position, type Rect } from '../../src/Rect.js'
import type { Answer, Snapshot, SnapshotCell } from '../../src/Script.js'

/** A change to a snapshot. */
export type Edit = (picture: Snapshot) => Snapshot

/** A space with no attributes. */
export const BLANK: SnapshotCell = [' ', 0]

/** Blanks, with the cursor at the upper left. */
export const blank = (rows: number, cols: number): Snapshot => ({
  cursor: [0, 0],
  cells: Array.from({ length: rows }, () => new Array<SnapshotCell>(cols).fill(BLANK)),
})

/** A window of an answer. One that it lacks has no cells. */
export const of =
  (name: string) =>
  ({ windows }: Answer): Snapshot =>
    (Object.hasOwn(windows, name) ? windows[name] : undefined) ?? blank(0, 0)

/** A cell for each character of a text with its marks, and two for a wide one. */
export const cells = (text: string, attrs = 0): ReadonlyArray<SnapshotCell> =>
  (text.match(/\P{M}\p{M}*/gu) ?? []).flatMap((character) =>
    (Cell.width({ text: character, style: {} }) === 2 ? [character, ''] : [character]).map((column): SnapshotCell => [
      column,
      attrs,
    ]),
  )

/** One edit after another. */
export const edits =
  (...steps: ReadonlyArray<Edit>): Edit =>
  (picture) =>
    steps.reduce((current, step) => step(current), picture)

/** Puts the cursor at a position. */
export const cursorAt =
  ({ y, x }: Position): Edit =>
  (picture) => ({ ...picture, cursor: [y, x] })

/** Changes every cell. */
export const map =
  (change: (cell: SnapshotCell, at: Position) => SnapshotCell): Edit =>
  (picture) => ({ ...picture, cells: picture.cells.map((row, y) => row.map((cell, x) => change(cell, { y, x }))) })

/** Puts rows of cells with their upper left at a position. What falls outside is left out. */
export const paste = (at: Position, rows: Snapshot['cells']): Edit =>
  map((cell, { y, x }) => rows[y - at.y]?.[x - at.x] ?? cell)

/** `paste`, for one row. */
export const write = (at: Position, row: ReadonlyArray<SnapshotCell>): Edit => paste(at, [row])

/** Makes every cell of a rectangle this one. */
export const fill = (rect: Rect, filler: SnapshotCell): Edit => map((cell, at) => (contains(at)(rect) ? filler : cell))

/** The rows of cells in a rectangle. */
export const crop =
  ({ y, x, rows, cols }: Rect) =>
  (picture: Snapshot): Snapshot['cells'] =>
    picture.cells.slice(y, y + rows).map((row) => row.slice(x, x + cols))

/** Moves the cells of a rectangle down and right, or up and left if negative. `filler` comes in behind them. */
export const shift =
  (rect: Rect, by: Position, filler: SnapshotCell): Edit =>
  (picture) => {
    const inside = crop(rect)(picture)
    return map((cell, at) =>
      contains(at)(rect) ? (inside[at.y - rect.y - by.y]?.[at.x - rect.x - by.x] ?? filler) : cell,
    )(picture)
  }

/** The same cells and cursor. */
export const Eq: Eq_.Eq<Snapshot> = {
  equals: (a, b) =>
    a.cursor[0] === b.cursor[0] &&
    a.cursor[1] === b.cursor[1] &&
    a.cells.length === b.cells.length &&
    a.cells.every((row, y) => {
      const other = b.cells[y]
      return (
        row.length === other?.length && row.every(([text, attrs], x) => text === other[x]?.[0] && attrs === other[x][1])
      )
    }),
}

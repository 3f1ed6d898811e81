// What the preloaded library of native/trace writes: a JSON array on each line. It lasts only as long as the run.
import * as O from 'fp-ts/lib/Option.js'

export type Complex = readonly [text: string, attrs: number, pair: number]

/** Cells from a place rightwards. `null` is the second column of a wide character. */
export type Span = readonly [tag: 'span', y: number, x: number, ...cells: ReadonlyArray<Complex | null>]

/** A window or a panel is its name, and a `char *` has a code unit for each byte. */
export type Logged =
  | number
  | boolean
  | string
  | null
  | Complex
  | readonly [tag: 'chtypes', ...chtypes: ReadonlyArray<number>]
  | readonly [tag: 'cchars', ...cells: ReadonlyArray<Complex>]

type Flag = 0 | 1

/** `top` and `lines` are the rows that are left to the program, once lines have been ripped off. */
type Geometry = readonly [rows: number, cols: number, top: number, lines: number]

/** The lines after it are of this process. */
export type ProcessEntry = readonly [tag: 'process', pid: number]
export type ScreenEntry = readonly [tag: 'screen', ...Geometry, time: number, isUtf8: Flag]
export type ResizeEntry = readonly [tag: 'resize', ...Geometry]
export type SiteEntry = readonly [tag: 'site', site: number, binary: string, offset: number, symbol: string]

/** A window that no logged call has made. */
export type WindowEntry = readonly [
  tag: 'window',
  name: string,
  isPad: Flag,
  rows: number,
  cols: number,
  top: number,
  left: number,
  y: number,
  x: number,
  attrs: number,
  scrolls: Flag,
  background: Complex,
  ...cells: ReadonlyArray<Span>,
]

export type CallEntry = readonly [tag: 'call', site: number, failed: Flag, name: string, ...args: ReadonlyArray<Logged>]

/** What has changed of ncurses's own screen. One that is not asked for follows any call on a window with `immedok`. */
export type SnapshotEntry = readonly [
  tag: 'snapshot',
  time: number,
  isAskedFor: Flag,
  y: number,
  x: number,
  ...cells: ReadonlyArray<Span>,
]

export type Entry = ProcessEntry | ScreenEntry | ResizeEntry | SiteEntry | WindowEntry | CallEntry | SnapshotEntry

/** A line is damaged if the disk was full, or if the program has overwritten the library's memory. */
export const entryOf = (line: string): Entry | undefined =>
  O.toUndefined(O.filter(Array.isArray)(O.tryCatch(() => JSON.parse(line) as unknown))) as Entry | undefined

export const bytesOf = (logged: string): Uint8Array => Uint8Array.from(logged, (unit) => unit.charCodeAt(0))

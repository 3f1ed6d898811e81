import { checkScreenSize } from '../curses/screen.js'
import type { Origin } from '../grid/origin.js'
import { type Columns, type Runs, widthOf } from '../grid/runs.js'

export const FORMAT = 'screen-algebra-recording'

/** The version of the format that this release writes, and the highest that it reads. */
export const VERSION = 1

/** The most bytes on one line. */
export const MAX_LINE_BYTES = 64 * 2 ** 20

/** The most cells that may be written, blamed or scrolled from one checkpoint to the next. It bounds a seek. */
export const MAX_WORK = 100_000_000

/** Why a recording cannot be read or written. */
export interface RecordingError {
  readonly _tag: 'InvalidRecording' | 'NewerRecording' | 'TooLarge' | 'FileError'
  readonly message: string
}

/** The first line of a recording. */
export interface Header {
  readonly format: 'screen-algebra-recording'
  readonly version: typeof VERSION
  /** The number of the first frame, if older ones were dropped. */
  readonly first?: number
}

/** The text is filled with spaces to the width of the runs. */
export type Write = readonly [y: number, x: number, text: Columns, styles: Runs]

/** The line of one frame: what changed since the last, or on a checkpoint, since a blank frame. */
export interface Entry {
  readonly frame: number
  readonly time: number
  readonly label?: string
  readonly messages?: ReadonlyArray<unknown>
  /** It makes the line a checkpoint. */
  readonly size?: readonly [rows: number, cols: number]
  readonly scrolls?: ReadonlyArray<readonly [top: number, bottom: number, by: number]>
  readonly styles?: ReadonlyArray<Readonly<Record<string, unknown>>>
  readonly writes?: ReadonlyArray<Write>
  /** A frame's number, then a label, for each mark. Flat, since a checkpoint may have a mark for every cell. */
  readonly marks?: ReadonlyArray<number | string>
  readonly origins?: ReadonlyArray<Origin>
  /** For each mark, its place in `origins`, counted from 1, or 0 for none. */
  readonly markOrigins?: ReadonlyArray<number>
  readonly blame?: ReadonlyArray<readonly [y: number, x: number, marks: Runs]>
  readonly cursor?: readonly [y: number, x: number]
  readonly visibility?: 'hidden' | 'normal' | 'strong'
}

/** The last line of a recording that was finished. */
export interface End {
  /** The number that the next frame would have had. */
  readonly end: number
  /** Those that led to no frame, such as one that crashed the app. */
  readonly messages?: ReadonlyArray<unknown>
}

/** What a line counts towards `MAX_WORK`. */
export const workOf = ({ scrolls = [], writes = [], blame = [] }: Entry): number =>
  scrolls.reduce((sum, [top, bottom]) => sum + bottom - top, 0) +
  writes.reduce((sum, write) => sum + widthOf(write[3]), 0) +
  blame.reduce((sum, span) => sum + widthOf(span[2]), 0)

/** A frame is empty, or has a size that a screen may have. */
export const checkSize = (rows: number, cols: number): string | undefined =>
  checkScreenSize(Math.max(1, rows), Math.max(1, cols))?.message

// The editing of `getstr`, as programs.
import * as E from 'fp-ts/lib/Either.js'
import { countGraphemes } from 'unicode-segmenter/grapheme'
import { ch } from '../cell/chtype.js'
import { beep, getmaxyx, getyx, mvwhline, waddstr, wmove } from '../curses/names.js'
import { attempt, gen, ignore, map, of, type Program } from '../curses/program.js'
import type { Win } from '../curses/screen.js'
import { utf8Length } from '../curses/table/strings.js'
import { KEY_BACKSPACE, KEY_DOWN, KEY_ENTER, KEY_LEFT } from './keyCodes.js'

/** What has been typed, newest first: a grapheme cluster, and the cells that its echo took. */
export interface Line {
  readonly cluster: string
  readonly cells: number
  /** Of the whole line, in UTF-8. */
  readonly bytes: number
  readonly before: Line | undefined
}

export interface Field {
  readonly win: Win
  readonly echoes: boolean
  /** In bytes. */
  readonly limit: number
}

type Typed = string | number

const ERASE: ReadonlyArray<Typed> = [KEY_BACKSPACE, KEY_LEFT, '\b', '\x7f']
const KILL = '\x15'

export const endsLine = (key: Typed): boolean => key === '\n' || key === '\r' || key === KEY_ENTER || key === KEY_DOWN

const clustersOf = (line: Line | undefined): ReadonlyArray<Line> => {
  const all: Array<Line> = []
  for (let last = line; last; last = last.before) all.push(last)
  return all.reverse()
}

export const textOf = (line: Line | undefined): string =>
  clustersOf(line)
    .map(({ cluster }) => cluster)
    .join('')

/** The cursor as a count of cells from the upper left, and the cells in a row. */
const offsetIn = (win: Win): Program<readonly [offset: number, cols: number]> =>
  gen(function* () {
    const [{ y, x }, { x: cols }] = [yield* getyx(win), yield* getmaxyx(win)]
    return [y * cols + x, cols] as const
  })

/** Blanks the cells from one offset up to another, and leaves the cursor at the first. */
const blank = (win: Win, cols: number, from: number, to: number): Program<void> =>
  gen(function* () {
    for (let at = to - 1; at >= Math.max(0, from); at--)
      yield* mvwhline(win, Math.floor(at / cols), at % cols, ch(' '), 1)
  })

const rubOut = (win: Win, cells: number): Program<void> =>
  gen(function* () {
    const [offset, cols] = yield* offsetIn(win)
    yield* blank(win, cols, offset - cells, offset)
  })

/** Gives the cells that a character took, or nothing if the window has no room for it. */
const echo = (win: Win, character: string): Program<number | undefined> =>
  gen(function* () {
    const [from, cols] = yield* offsetIn(win)
    const added = yield* attempt(waddstr(win, character))
    const [to] = yield* offsetIn(win)
    // A cursor that has gone back has wrapped on a row that scrolled.
    if (E.isRight(added)) return to < from ? to + cols - from : to - from
    yield* blank(win, cols, from, Math.max(from, to) + 1)
    return undefined
  })

const append = (line: Line | undefined, character: string, cells: number, bytes: number): Line =>
  line && countGraphemes(line.cluster + character) === 1
    ? { cluster: line.cluster + character, cells: line.cells + cells, bytes, before: line.before }
    : { cluster: character, cells, bytes, before: line }

/** The line after a key that does not end it. One that cannot be used rings the bell. */
export const edit = ({ win, echoes, limit }: Field, line: Line | undefined, key: Typed): Program<Line | undefined> =>
  gen(function* () {
    if (key === KILL || ERASE.includes(key)) {
      const erased = key === KILL ? clustersOf(line) : line ? [line] : []
      yield* rubOut(
        win,
        erased.reduce((sum, { cells }) => sum + cells, 0),
      )
      return erased[0]?.before
    }
    if (typeof key === 'string' && key !== '\0') {
      const bytes = (line?.bytes ?? 0) + utf8Length(key)
      const cells = bytes > limit ? undefined : yield* echoes ? echo(win, key) : of(0)
      if (cells !== undefined) return append(line, key, cells, bytes)
    }
    return yield* map(() => line)(beep())
  })

/** Moves to the start of the next row. On the last, an echo scrolls the window if it may. */
export const finish = ({ win, echoes }: Field): Program<void> =>
  gen(function* () {
    const [{ y }, { y: rows }] = [yield* getyx(win), yield* getmaxyx(win)]
    if (echoes && y === rows - 1) yield* ignore(waddstr(win, '\n'))
    yield* wmove(win, Math.min(y + 1, rows - 1), 0)
  })

import { A_BOLD, A_COLOR, A_REVERSE, A_UNDERLINE, COLOR_PAIR } from '../../src/Curses.js'
import type { Position, Size } from '../../src/Rect.js'
import type { Argument, Call, Script, SnapshotCell } from '../../src/Script.js'
import { type Choose, several } from './chosen.js'
import { changes, type Claim } from './claim.js'
import * as Picture from './picture.js'

/** The prefix of a function's name: `addch`, `waddch`, `mvaddch` or `mvwaddch`. */
export type Form = '' | 'w' | 'mv' | 'mvw'

/** All four. */
export const forms: ReadonlyArray<Form> = ['', 'w', 'mv', 'mvw']

/** A window full of text, with a rendition and a background, on which to try one form of a function. */
export interface Scene extends Size {
  readonly win: string
  readonly setup: Script
  /** What erasing leaves. */
  readonly ground: SnapshotCell
  /** The attributes that a character with these gets when it is added. */
  readonly ink: (attrs: number) => number
  /** A function at the cursor: `f` or `wf`. */
  readonly call: (name: string, ...args: ReadonlyArray<Argument>) => Call
  /** A function at a position: its `mv` form, or a move and then `call`. */
  readonly callAt: (at: Position, name: string, ...args: ReadonlyArray<Argument>) => ReadonlyArray<Call>
  /** The claim that the calls make this change to the window, and so to its parent. The last gives `result`. */
  readonly changes: (calls: ReadonlyArray<Call>, edit: Picture.Edit, result?: number) => Claim
}

/** What a law needs of its scene. */
export interface Needs {
  /** The least size. 1 by 1 unless given. */
  readonly rows?: number
  readonly cols?: number
  /** Whether to leave out the rendition and the background. */
  readonly isPlain?: boolean
  /** Further set-up. */
  readonly prepare?: (win: string, size: Size) => ReadonlyArray<Call>
}

export const attrsOf = (choose: Choose): number =>
  choose.oneOf([0, A_BOLD, A_UNDERLINE | A_REVERSE]) | COLOR_PAIR(choose.oneOf([0, 0, 1, 2]))

export const positionIn = (choose: Choose, { rows, cols }: Size): Position => ({
  y: choose.int(0, rows - 1),
  x: choose.int(0, cols - 1),
})

/** Letters that differ from their neighbours, so that any slip of a row or a column shows. */
export const letters = (length: number, start = 0, first: 'a' | 'A' = 'A'): string =>
  Array.from({ length }, (_, index) => String.fromCharCode(first.charCodeAt(0) + ((start + index) % 26))).join('')

/** Fills a window with small letters, or with capitals. */
export const painting = (choose: Choose, win: string, size: Size, first: 'a' | 'A' = 'a'): ReadonlyArray<Call> =>
  several(choose, 16, (y) => y)
    .filter((y) => y < size.rows)
    .map((y) => ['mvwaddstr', win, y, 0, letters(size.cols, y * 7, first)])

const over = (top: number, bottom: number): number => top | (top & A_COLOR ? bottom & ~A_COLOR : bottom)

const MARGIN: Position = { y: 1, x: 2 }

/** Chooses a scene. For the `w` forms it may be `stdscr`, a window, a pad or a subwindow. */
export const scene = (choose: Choose, form: Form, needs: Needs = {}): Scene => {
  const takesWindow = form.endsWith('w')
  const kind = takesWindow ? choose.oneOf(['stdscr', 'newwin', 'newpad', 'derwin']) : 'stdscr'
  const win = { stdscr: 'stdscr', newwin: 'w', newpad: 'p', derwin: 's' }[kind] ?? kind
  const least = {
    rows: Math.max(needs.rows ?? 1, kind === 'stdscr' ? 2 : 1),
    cols: Math.max(needs.cols ?? 1, kind === 'stdscr' ? 3 : 1),
  }
  const size = { rows: least.rows + choose.int(0, 3), cols: least.cols + choose.int(0, 9) }
  const outer = kind === 'stdscr' ? size : { rows: size.rows + 2 * MARGIN.y, cols: size.cols + 2 * MARGIN.x }
  const making: Readonly<Record<string, ReadonlyArray<Call>>> = {
    newwin: [['newwin', win, size.rows, size.cols, MARGIN.y, MARGIN.x]],
    newpad: [['newpad', win, size.rows, size.cols]],
    derwin: [
      ['newwin', 'w', outer.rows, outer.cols, 0, 0],
      ['box', 'w', 0, 0],
      ['derwin', win, 'w', size.rows, size.cols, MARGIN.y, MARGIN.x],
    ],
  }
  const [old, pen, ground] = [0, 0, 0].map(() => (needs.isPlain ? 0 : attrsOf(choose))) as [number, number, number]
  const filler = needs.isPlain ? ' ' : choose.oneOf([' ', '.'])
  const hasGround = ground !== 0 || filler !== ' '
  const calls: ReadonlyArray<Call> = [
    ...(making[kind] ?? []),
    ...(old === 0 ? [] : [['wattrset', win, old] as const]),
    ...painting(choose, win, size),
    ...(needs.prepare?.(win, size) ?? []),
    ...(hasGround ? [['wbkgdset', win, filler.charCodeAt(0) | ground] as const] : []),
    ...(old !== pen || hasGround ? [['wattrset', win, pen] as const] : []),
  ]
  const setup = { ...outer, calls }
  const call: Scene['call'] = (name, ...args) => (takesWindow ? [`w${name}`, win, ...args] : [name, ...args])
  return {
    ...size,
    win,
    setup,
    ground: [filler, ground],
    ink: (attrs) => over(over(attrs, pen), ground),
    call,
    callAt: ({ y, x }, name, ...args) =>
      form.startsWith('mv')
        ? [[form + name, ...(takesWindow ? [win] : []), y, x, ...args]]
        : [call('move', y, x), call(name, ...args)],
    changes: (steps, edit, result = 0) =>
      changes(setup, steps, (before) => ({
        result,
        windows: {
          [win]: edit,
          ...(kind === 'derwin' && { w: Picture.paste(MARGIN, edit(Picture.of(win)(before)).cells) }),
        },
      })),
  }
}

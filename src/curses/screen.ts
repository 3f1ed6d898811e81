import * as E from 'fp-ts/lib/Either.js'
import type { JsonRecord } from 'fp-ts/lib/Json.js'
import { type Fault, invalid, isBetween, notBetween } from '../cell/fault.js'
import { blank, type Frame, type Signals, silence, type Visibility } from '../frame/frame.js'
import * as Colors from '../frame/colors.js'
import type { Area } from '../geometry/area.js'
import type * as Grid from '../grid/grid.js'
import type { Mark } from '../grid/row.js'
import { asJson } from '../grid/stored.js'
import * as Vector from '../grid/vector.js'
import { INSPECT } from '../grid/view.js'
import type { Position } from '../geometry/rect.js'
import { fromGrid, MAX_COLS, type Window } from '../window/window.js'
import { headingOfScreen, showScreen } from './show.js'
import { noPanels, type Stack } from './stack.js'
import { FORMAT, storedScreen } from './stored.js'

/** The name of a window in a `Screen`: curses's `WINDOW *`. Calls on a deleted one fail. */
export class Win {
  declare private readonly opaque: never

  /** @internal */
  constructor(
    /** @internal */ readonly slot: number,
    /** @internal Slots are used again; serial numbers never are. */
    readonly serial: number,
  ) {}
}

/** The window that every screen starts with, as large as the screen. */
export const stdscr: Win = new Win(0, 0)

/** The null pointer. */
export const noWin: Win = new Win(0, -1)

/** What curses knows of a window besides its cells. */
export interface Place {
  readonly win: Win
  /** The ancestor that holds the cells. */
  readonly root: Win
  readonly parent: Win | undefined
  readonly youngestChild: Win | undefined
  /** The children of its parent that were made just before and after it. */
  readonly elder: Win | undefined
  readonly younger: Win | undefined
  /** On the screen, and in the parent. */
  readonly begin: Position
  readonly inParent: Position
  readonly isPad: boolean
  /** Where a pad was last shown: a corner of it, and an area of the screen. */
  readonly viewport: { readonly corner: Position; readonly area: Area } | undefined
  /** The cursor at the last refresh, unless `move` has put it there again. Only reading a key heeds it, so it is not stored. */
  readonly restingCursor: Position | undefined
  readonly clears: boolean
  readonly leavesCursor: boolean
  readonly isImmediate: boolean
  readonly syncs: boolean
}

export interface Pane {
  /** A subwindow's grid here is stale: `windowOf` gives it its root's. */
  readonly window: Window
  readonly place: Place
}

/** Curses's virtual screen: what the next `doupdate` will show. */
export interface Virtual extends Position {
  readonly grid: Grid.Grid
}

interface Slots {
  readonly slot: number
  readonly others: Slots | undefined
}

export interface Settings {
  readonly colors: Colors.Colors
  readonly panels: Stack
  readonly tabSize: number
  readonly visibility: Visibility
  readonly signals: Signals
  readonly usedSlots: number
  readonly freeSlots: Slots | undefined
  readonly lastSerial: number
  /** Whether each call marks the cells that it writes, and the mark of the one that is running. */
  readonly traces: boolean
  readonly mark: Mark | undefined
}

/** Every window, the panels, the colours and the virtual screen of a curses program, as one value. Opaque and immutable. */
export class Screen {
  declare private readonly opaque: never

  /** @internal */
  constructor(
    /** @internal */ readonly panes: Vector.Vector<Pane | undefined>,
    /** @internal */ readonly virtual: Virtual,
    /** @internal */ readonly settings: Settings,
    /** @internal The last one that `doupdate` made, and how many it has made. */
    readonly frame: Frame,
    /** @internal */ readonly frames: number,
  ) {}

  /** As `Show` gives it. */
  toString(): string {
    return showScreen(this)
  }

  /** As `Codec.Screen` encodes it. */
  toJSON(): JsonRecord {
    return asJson(FORMAT, storedScreen(this))
  }

  /** @internal */
  [INSPECT](): string {
    return `${headingOfScreen(this)}, showing\n${this.frame[INSPECT]()}`
  }
}

/** The most cells that a screen may have. Pads may have more. */
export const MAX_SCREEN_CELLS = 16_000_000

export const checkScreenSize = (rows: number, cols: number): Fault | undefined => {
  if (!isBetween(1, MAX_COLS, rows)) return notBetween("a screen's rows", 1, MAX_COLS, rows)
  if (!isBetween(1, MAX_COLS, cols)) return notBetween("a screen's cols", 1, MAX_COLS, cols)
  return rows * cols > MAX_SCREEN_CELLS
    ? invalid(`a ${rows}x${cols} screen has more than ${MAX_SCREEN_CELLS} cells`)
    : undefined
}

export const placeAt = (win: Win, begin: Position): Place => ({
  win,
  root: win,
  parent: undefined,
  youngestChild: undefined,
  elder: undefined,
  younger: undefined,
  begin,
  inParent: { y: -1, x: -1 },
  isPad: false,
  viewport: undefined,
  restingCursor: { y: 0, x: 0 },
  clears: false,
  leavesCursor: false,
  isImmediate: false,
  syncs: false,
})

/** A screen with one blank window, `stdscr`. Colours work at once, as after `start_color` and `use_default_colors`. */
export const initscr = (rows: number, cols: number): E.Either<Fault, Screen> => {
  const fault = checkScreenSize(rows, cols)
  if (fault) return E.left(fault)
  const frame = blank(rows, cols)
  const pane: Pane = { window: fromGrid(frame.grid), place: placeAt(stdscr, { y: 0, x: 0 }) }
  const settings: Settings = {
    colors: Colors.initial,
    panels: noPanels,
    tabSize: 8,
    visibility: 'normal',
    signals: silence,
    usedSlots: 1,
    freeSlots: undefined,
    lastSerial: 0,
    traces: false,
    mark: undefined,
  }
  return E.right(
    new Screen(Vector.make<Pane | undefined>(1, pane), { grid: frame.grid, y: 0, x: 0 }, settings, frame, 0),
  )
}

export const withPanes = (screen: Screen, panes: Vector.Vector<Pane | undefined>): Screen =>
  new Screen(panes, screen.virtual, screen.settings, screen.frame, screen.frames)

export const withVirtual = (screen: Screen, virtual: Virtual): Screen =>
  new Screen(screen.panes, virtual, screen.settings, screen.frame, screen.frames)

export const withSettings = (screen: Screen, changes: Partial<Settings>): Screen =>
  new Screen(screen.panes, screen.virtual, { ...screen.settings, ...changes }, screen.frame, screen.frames)

export const signal = (screen: Screen, kind: keyof Signals): Screen => {
  const { signals } = screen.settings
  return withSettings(screen, { signals: { ...signals, [kind]: signals[kind] + 1 } })
}

/** The frame of the last refresh, or a blank one if there has been none. */
export const lastFrame = (screen: Screen): Frame => screen.frame

export const linesOf = (screen: Screen): number => screen.virtual.grid.rows.length

export const colsOf = (screen: Screen): number => screen.virtual.grid.cols

/** Written out, since typing refreshes at every character, and a spread is slow. */
export const refreshed = (
  place: Place,
  restingCursor: Position,
  begin: Position,
  viewport: Place['viewport'],
): Place => ({
  win: place.win,
  root: place.root,
  parent: place.parent,
  youngestChild: place.youngestChild,
  elder: place.elder,
  younger: place.younger,
  begin,
  inParent: place.inParent,
  isPad: place.isPad,
  viewport,
  restingCursor,
  clears: false,
  leavesCursor: place.leavesCursor,
  isImmediate: place.isImmediate,
  syncs: place.syncs,
})

export const restsAt = ({ restingCursor }: Place, y: number, x: number): boolean =>
  restingCursor?.y === y && restingCursor.x === x

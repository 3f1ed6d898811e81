import { PLAIN } from '../cell/pen.js'
import { type StoredStyle, storedOf } from '../cell/storedStyle.js'
import type { Colors } from '../frame/colors.js'
import { type StoredFrame, storedFrame, type Visibility } from '../frame/frame.js'
import { type StoredGrid, storedGrid } from '../grid/stored.js'
import * as Vector from '../grid/vector.js'
import type { Area } from '../geometry/area.js'
import type { Position } from '../geometry/rect.js'
import { WRAPPED } from '../window/margin.js'
import { type StoredState, storedState } from '../window/stored.js'
import { touchedOf } from '../window/touch.js'
import { gridOf } from '../window/window.js'
import type { Pane, Screen } from './screen.js'
import type { Layer, Stack } from './stack.js'

export const FORMAT = 'screen-algebra-screen'

export type StoredPosition = readonly [y: number, x: number]

export type StoredArea = readonly [top: number, left: number, bottom: number, right: number]

export const FLAGS = ['isPad', 'clears', 'leavesCursor', 'isImmediate', 'syncs'] as const

export interface StoredPlace {
  readonly slot: number
  readonly serial: number
  readonly begin: StoredPosition
  /** The slot of a subwindow's parent, its place in that, and its place in the cells that its family shares. */
  readonly parent?: readonly [slot: number, inParent: StoredPosition, inRoot: StoredPosition]
  readonly viewport?: readonly [corner: StoredPosition, area: StoredArea]
  readonly flags?: ReadonlyArray<(typeof FLAGS)[number]>
  readonly touched?: ReadonlyArray<StoredArea>
  /** A window's `Eq` heeds this only on the last row, but a resize can make any row the last. */
  readonly margin?: StoredState['margin']
}

/** A subwindow has a size, and no rows. */
export type StoredPane = StoredPlace & StoredGrid & StoredState

export interface StoredColors {
  readonly pairs?: ReadonlyArray<readonly [pair: number, colors: StoredStyle]>
  readonly assumed?: StoredStyle
  readonly palette?: ReadonlyArray<readonly [color: number, r: number, g: number, b: number]>
  readonly defaultColors?: 'off' | 'on'
  readonly monochrome?: true
}

export type StoredLayer = readonly [panel: number, slot: number, serial: number]

export interface StoredPanels {
  /** From the bottom up. */
  readonly panels?: ReadonlyArray<StoredLayer>
  readonly hiddenPanels?: ReadonlyArray<StoredLayer>
  readonly lastPanel?: number
}

export interface StoredSettings extends StoredColors, StoredPanels {
  readonly tabSize: number
  readonly visibility: Visibility
  readonly lastSerial: number
  /** The slots that the next windows will get. */
  readonly free?: ReadonlyArray<number>
  /** What the next frame will ask of the terminal. */
  readonly rings?: true
  readonly repaints?: true
}

export interface StoredScreen extends StoredSettings {
  readonly frame: StoredFrame
  readonly virtual: StoredGrid & { readonly cursor: StoredPosition }
  /** Oldest first, so each comes after its parent. */
  readonly windows: ReadonlyArray<StoredPane>
}

const storedPosition = ({ y, x }: Position): StoredPosition => [y, x]

const storedArea = ({ top, left, bottom, right }: Area): StoredArea => [top, left, bottom, right]

export const storedPlace = ({ window, place }: Pane): StoredPlace => {
  const { win, begin, parent, inParent, viewport } = place
  const flags = FLAGS.filter((flag) => place[flag])
  const touched = touchedOf(window).map(storedArea)
  return {
    slot: win.slot,
    serial: win.serial,
    begin: storedPosition(begin),
    ...(parent && { parent: [parent.slot, storedPosition(inParent), [window.mode.top, window.mode.left]] }),
    ...(viewport && { viewport: [storedPosition(viewport.corner), storedArea(viewport.area)] }),
    ...(flags.length > 0 && { flags }),
    ...(touched.length > 0 && { touched }),
    ...(window.margin === WRAPPED && { margin: 'wrapped' }),
  }
}

const storedColors = ({ pairs: table, assumed, palette, defaults, isMonochrome }: Colors): StoredColors => {
  const pairs: Array<readonly [number, StoredStyle]> = []
  let pair = 0
  Vector.forEachRun(table, (pen, count) => {
    if (pen !== PLAIN) for (let at = pair; at < pair + count; at++) pairs.push([at, storedOf(pen)])
    pair += count
  })
  const redefined = Array.from(palette, ([color, { r, g, b }]) => [color, r, g, b] as const).sort(([a], [b]) => a - b)
  return {
    ...(pairs.length > 0 && { pairs }),
    ...(assumed !== PLAIN && { assumed: storedOf(assumed) }),
    ...(redefined.length > 0 && { palette: redefined }),
    ...(defaults !== 'implied' && { defaultColors: defaults }),
    ...(isMonochrome && { monochrome: true }),
  }
}

const storedLayer = ({ panel, win }: Layer): StoredLayer => [panel.serial, win.slot, win.serial]

const storedPanels = ({ shown, hidden, lastSerial }: Stack): StoredPanels => ({
  ...(shown.length > 0 && { panels: shown.map(storedLayer) }),
  ...(hidden.length > 0 && { hiddenPanels: hidden.map(storedLayer).sort(([a], [b]) => a - b) }),
  ...(lastSerial > 0 && { lastPanel: lastSerial }),
})

export const storedSettings = ({ settings, frame }: Screen): StoredSettings => {
  const { tabSize, visibility, lastSerial, signals } = settings
  const free: Array<number> = []
  for (let slots = settings.freeSlots; slots; slots = slots.others) free.push(slots.slot)
  return {
    tabSize,
    visibility,
    lastSerial,
    ...(free.length > 0 && { free }),
    ...storedColors(settings.colors),
    ...storedPanels(settings.panels),
    ...(signals.bells > frame.signals.bells && { rings: true }),
    ...(signals.repaints > frame.signals.repaints && { repaints: true }),
  }
}

export const oldestFirst = ({ panes, settings }: Screen): ReadonlyArray<Pane> =>
  Vector.slice(panes, 0, settings.usedSlots)
    .filter((pane) => pane !== undefined)
    .sort((a, b) => a.place.win.serial - b.place.win.serial)

const storedPane = (pane: Pane): StoredPane => {
  const { window, place } = pane
  const cells: StoredGrid = place.parent ? { size: [window.mode.rows, window.mode.cols] } : storedGrid(gridOf(window))
  return { ...storedPlace(pane), ...cells, ...storedState(window) }
}

export const storedScreen = (screen: Screen): StoredScreen => ({
  ...storedSettings(screen),
  frame: storedFrame(screen.frame),
  virtual: { ...storedGrid(screen.virtual.grid), cursor: storedPosition(screen.virtual) },
  windows: oldestFirst(screen).map(storedPane),
})

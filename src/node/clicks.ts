import type { Mouse } from '../input/event.js'
import * as M from './mouseMasks.js'

/** What the mouse did, as curses tells it. */
export interface MEVENT {
  /** The row on the curses screen. */
  readonly y: number
  readonly x: number
  /** One bit for what happened, such as `BUTTON1_CLICKED`, and one for each modifier. */
  readonly bstate: number
}

/** An event for curses, and the last of the terminal's reports that made it. */
export interface Gesture {
  readonly _tag: 'Gesture'
  readonly event: MEVENT
  readonly report: Mouse
}

const buttons: ReadonlyArray<Mouse['button']> = ['Left', 'Middle', 'Right', 'WheelUp', 'WheelDown']

/** A bit of button 1, for the report's button. */
const bitFor = ({ button }: Mouse, bit: number): number =>
  buttons.includes(button) ? bit << (5 * buttons.indexOf(button)) : 0

const bitOf = (report: Mouse): number =>
  report.action === 'move'
    ? M.REPORT_MOUSE_POSITION
    : bitFor(report, report.action === 'press' ? M.BUTTON1_PRESSED : M.BUTTON1_RELEASED)

const clickBit = (report: Mouse, count: number): number => bitFor(report, M.BUTTON1_CLICKED << (count - 1))

/** The numbers of clicks in a row that are asked for and could begin with this report, most first. */
const wantedCounts = (mask: number, first: Mouse): ReadonlyArray<number> =>
  first.action === 'press' && !first.button.startsWith('Wheel')
    ? [3, 2, 1].filter((count) => mask & clickBit(first, count))
    : []

export const gestureOf = (report: Mouse, bit = bitOf(report)): Gesture => {
  const { y, viewY = y, x, ctrl, shift, alt } = report
  const modifiers = (ctrl ? M.BUTTON_CTRL : 0) | (shift ? M.BUTTON_SHIFT : 0) | (alt ? M.BUTTON_ALT : 0)
  return { _tag: 'Gesture', event: { y: viewY, x, bstate: bit | modifiers }, report }
}

/** How many reports, from this one on, may make one event. */
export const longestRun = (mask: number, first: Mouse): number => 2 * (wantedCounts(mask, first)[0] ?? 0.5)

/** Whether a report goes on with the clicks of the one before it. */
export const follows = (last: Mouse, next: Mouse): boolean =>
  next.button === last.button &&
  (last.action === 'press'
    ? next.action === 'release'
    : next.action === 'press' && next.y === last.y && next.x === last.x)

/** The events that a mask asks for, in a run of presses and releases. Clicks come in place of those. */
export const gesturesOf = (mask: number, run: ReadonlyArray<Mouse>): ReadonlyArray<Gesture> => {
  const [first] = run
  if (!first) return []
  const count = wantedCounts(mask, first).find((clicks) => 2 * clicks <= run.length)
  const [length, bit] = count ? [2 * count, clickBit(first, count)] : [1, bitOf(first)]
  return [...(mask & bit ? [gestureOf(run[length - 1] ?? first, bit)] : []), ...gesturesOf(mask, run.slice(length))]
}

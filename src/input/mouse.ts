import type { Mouse } from './event.js'

const [MOTION, BUTTON] = [32, 0b11000011]

const buttons: Readonly<Record<number, Mouse['button']>> = {
  0: 'Left',
  1: 'Middle',
  2: 'Right',
  64: 'WheelUp',
  65: 'WheelDown',
  66: 'WheelLeft',
  67: 'WheelRight',
  128: 'Back',
  129: 'Forward',
}

const report = (code: number, column: number, row: number, released: boolean): Mouse => ({
  _tag: 'Mouse',
  action: code & MOTION ? 'move' : released ? 'release' : 'press',
  button: buttons[code & BUTTON] ?? 'None',
  // A drag out of the window can report a place before the first.
  y: Math.max(row - 1, 0),
  x: Math.max(column - 1, 0),
  ctrl: (code & 16) !== 0,
  alt: (code & 8) !== 0,
  shift: (code & 4) !== 0,
  meta: false,
})

/** The older encodings have one code for the release of any button. */
const older = (code: number, column: number, row: number): Mouse => report(code, column, row, (code & BUTTON) === 3)

/** The report, if any, in SGR's encoding (mode 1006) or urxvt's (1015). */
export const csiMouse = (sequence: string): Mouse | undefined => {
  const [, sgr, code, column, row, last] = /^(<?)(\d{1,3});(-?\d{1,9});(-?\d{1,9})([Mm])$/.exec(sequence) ?? []
  if (sgr === '<') return report(Number(code), Number(column), Number(row), last === 'm')
  return last === 'M' && Number(code) >= 32 ? older(Number(code) - 32, Number(column), Number(row)) : undefined
}

/** The report in the three bytes after CSI M. A place too far for one byte is sent as 0, and gives none. */
export const x10Mouse = ([code = 0, column = 0, row = 0]: ReadonlyArray<number>): ReadonlyArray<Mouse> =>
  Math.min(code, column, row) < 32 ? [] : [older(code - 32, column - 32, row - 32)]

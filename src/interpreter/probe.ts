import type { Capabilities } from '../capabilities/capabilities.js'
import type { Position, Size } from '../geometry/rect.js'
import { query } from '../input/reply.js'
import { CSI, WRAP_OFF, WRAP_ON } from '../render/controls.js'

export const ASK_CURSOR = `${CSI}6n`
export const ASK_ATTRIBUTES = `${CSI}c`
const ASK_VERSION = `${CSI}>c`

/** What a terminal has shown, by where its cursor went. */
export interface Evidence {
  readonly row?: number
  readonly repeat?: boolean
  readonly wideEmoji?: boolean
  readonly size?: Size
}

/** Something to send, and what the cursor's place afterwards proves. */
type Trial = readonly [text: string, read: (cursor: Position) => Evidence]

/** Left of this column, the report of a cursor in the first row looks like F3 with modifiers. */
const COLUMN = 16

const trialsFor = ({ unicode }: Capabilities, { cols }: Size): ReadonlyArray<Trial> => {
  const start = `\r${CSI}${COLUMN}C`
  const row: Trial = ['\r', ({ y }) => ({ row: y })]
  const repeat: Trial = [`${start} ${CSI}6b`, ({ x }) => ({ repeat: x === COLUMN + 7 })]
  const emoji: Trial = [`${start}🚀`, ({ x }) => ({ wideEmoji: x === COLUMN + 2 })]
  const size: Trial = [`${CSI}9999;9999H`, ({ y, x }) => ({ size: { rows: y + 1, cols: x + 1 } })]
  return cols <= COLUMN + 8 ? [row] : [row, repeat, ...(unicode ? [emoji] : []), size]
}

/** Text that ends by asking for the device attributes, and the meaning of the cursor reports that come before those. */
export interface Probe {
  readonly text: string
  readonly reports: number
  readonly read: (cursors: ReadonlyArray<Position>) => Evidence
}

/**
 * A terminal may print any part of this, or take it for a change of style or for restoring the cursor. So it is sent
 * from the start of a row of our own with wrapping off, it comes back there, and the rest of the screen is erased next.
 */
export const probe = (capabilities: Capabilities, size: Size, isInline: boolean): Probe => {
  const trials = trialsFor(capabilities, size)
  // The alternate screen may keep the shell's cursor in the same place as ESC 7 does.
  const [save, restore] = isInline ? ['\x1b7', '\x1b8'] : [`${CSI}H`, `${CSI}H`]
  const text = [
    WRAP_OFF + save,
    ...trials.map(([trial]) => trial + ASK_CURSOR),
    restore + ASK_VERSION + (capabilities.queries ? query : ASK_ATTRIBUTES),
    `${restore}${WRAP_ON}${CSI}m`,
  ].join('')
  const read = (cursors: ReadonlyArray<Position>): Evidence =>
    cursors.reduce<Evidence>((all, cursor, index) => ({ ...all, ...trials[index]?.[1](cursor) }), {})
  return { text, reports: trials.length, read }
}

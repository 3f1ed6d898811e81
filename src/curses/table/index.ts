import type { Signature } from '../signature.js'
import { adding } from './adding.js'
import { colors } from './colors.js'
import { editing } from './editing.js'
import { lines } from './lines.js'
import { panels } from './panels.js'
import { reads } from './reading.js'
import { refreshing } from './refreshing.js'
import { rendition } from './rendition.js'
import { terminal } from './terminal.js'
import { windows } from './windows.js'

export const families = {
  adding,
  editing,
  lines,
  rendition,
  colors,
  reading: reads,
  windows,
  refreshing,
  panels,
  terminal,
}

/** Every curses function but the `printw` family, by name. */
export const signatures: ReadonlyMap<string, Signature> = new Map(
  Object.values(families).flatMap((family) => family.map((signature) => [signature.name, signature])),
)

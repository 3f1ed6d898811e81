import type { Signature } from '../curses/signature.js'
import { signatures as drawing } from '../curses/table/index.js'
import { printing } from '../printw/table.js'

/** Every function that a script can call, by name. */
export const signatures: ReadonlyMap<string, Signature> = new Map(
  [...drawing.values(), ...printing].map((signature) => [signature.name, signature]),
)

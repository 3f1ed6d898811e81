import { calling, type Program } from '../curses/program.js'
import type { Signature } from '../curses/signature.js'
import { printing } from './table.js'

/** The function of a name in the table. `names.ts`, which is generated from the same table, gives it its type. */
export const call = <A>(name: string): ((...args: ReadonlyArray<unknown>) => Program<A>) => {
  const signature = printing.find((each) => each.name === name) as Signature
  return (...args) => calling(signature, args)
}

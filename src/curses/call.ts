import { calling, type Program } from './program.js'
import type { Signature } from './signature.js'
import { signatures } from './table/index.js'

/** The function of a name in the table. `names.ts`, which is generated from the same table, gives it its type. */
export const call = <A>(name: string): ((...args: ReadonlyArray<unknown>) => Program<A>) => {
  const signature = signatures.get(name) as Signature
  return (...args) => calling(signature, args)
}

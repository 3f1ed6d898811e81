import { type Character, copyOf } from '../cell/cell.js'
import * as Style from '../cell/style.js'
import { calling, type Program } from './program.js'
import type { Kind, Signature } from './signature.js'
import { signatures } from './table/index.js'

type Copy = (argument: unknown) => unknown

/** A program runs later, and must not see what has become of its arguments by then. */
const copies: Partial<Readonly<Record<Kind, Copy>>> = {
  attrs: Style.copyOf as Copy,
  cchar: copyOf as Copy,
  chtypes: (chtypes) => (Array.isArray(chtypes) ? chtypes.slice() : chtypes),
  cchars: (cchars) => (Array.isArray(cchars) ? (cchars as ReadonlyArray<Character>).map(copyOf) : cchars),
}

/** The function of a name in the table. `names.ts`, which is generated from the same table, gives it its type. */
export const call = <A>(name: string): ((...args: ReadonlyArray<unknown>) => Program<A>) => {
  const signature = signatures.get(name) as Signature
  const copiers = signature.params.map(({ kind }) => copies[kind])
  return copiers.some(Boolean)
    ? (...args) =>
        calling(
          signature,
          args.map((argument, at) => copiers[at]?.(argument) ?? argument),
        )
    : (...args) => calling(signature, args)
}

import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as Script from '../../src/Script.js'
import { type Authority, own } from './authority.js'
import { type Claim, differencesOf } from './claim.js'

/** A named property of this library. */
export interface Law {
  readonly name: string
  /** What it says, in one sentence. */
  readonly statement: string
  /** For `fc.assert`. */
  readonly property: fc.IRawProperty<unknown>
}

/** A law over scripts and snapshots, which `check` can put to any curses. */
export interface CursesLaw extends Law {
  /** Runs are dealt to these in turn, so that a few runs reach each, whatever the seed. */
  readonly variants: ReadonlyArray<fc.Arbitrary<Claim>>
  /** The author's own rule unless given. */
  readonly authority?: Authority
}

/** States a law about values, from any fast-check property. */
export const law = (name: string, statement: string, property: fc.IRawProperty<unknown>): Law => ({
  name,
  statement,
  property,
})

const holdsHere = (claim: Claim): boolean => {
  const [actual, witness] = [Script.run(claim.script), Script.run(claim.witness)]
  return (
    E.isRight(actual) && E.isRight(witness) && differencesOf(claim.expected(witness.right), actual.right).length === 0
  )
}

/**
 * States that every claim that an arbitrary makes, or each of several, is true.
 *
 * @example
 * ```ts
 * import fc from 'fast-check'
 * import { cursesLaw, sameAs } from 'screen-algebra/laws'
 *
 * const erasing = cursesLaw(
 *   'erase: forgets',
 *   'Nothing that was added before erase shows after it.',
 *   fc.string().map((text) => sameAs({ rows: 2, cols: 5, calls: [['addstr', text], ['erase']] }, [['erase']])),
 * )
 *
 * fc.assert(erasing.property)
 * ```
 */
export const cursesLaw = (
  name: string,
  statement: string,
  claims: fc.Arbitrary<Claim> | ReadonlyArray<fc.Arbitrary<Claim>>,
  authority: Authority = own,
): CursesLaw => {
  const variants = [claims].flat()
  return { name, statement, authority, variants, property: fc.property(fc.oneof(...variants), holdsHere) }
}

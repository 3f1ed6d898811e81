/**
 * The laws as fast-check properties, and the tools to state more and to put them to any curses.
 *
 * @packageDocumentation
 */
export { cursesLaws, optionalLaws } from './curses/index.js'
export * as Arbitrary from './kit/arbitrary.js'
export { authorities, type Authority } from './kit/authority.js'
export {
  check,
  type Counterexample,
  DEFAULT_RUNS,
  library,
  type Settings,
  type Subject,
  type Undecided,
  type Verdict,
} from './kit/check.js'
export { type Choose, chosen } from './kit/chosen.js'
export { changes, type Claim, type Difference, type Effect, type Expected, gives, sameAs } from './kit/claim.js'
export { explain } from './kit/explain.js'
export { cursesLaw, type CursesLaw, type Law, law } from './kit/law.js'
export * as Picture from './kit/picture.js'
export { type Form, forms, type Needs, type Scene, scene } from './kit/scene.js'
export { widgetLaws } from './kit/widget.js'
export { valueLaws } from './values/index.js'

/**
 * Testing an app with no terminal. It needs fast-check, and suits any test runner.
 *
 * @packageDocumentation
 */
export { type Action, type ActionOptions, actions, type Pause, type Send } from './testing/arbitraries.js'
export { type FakeClock, fakeClock } from './testing/clock.js'
export { assertScreen, difference, type Rows } from './testing/compare.js'
export { drive, type DriveOptions, type Driver } from './testing/driver.js'
export { equalityTesters } from './testing/equality.js'
export type { Target } from './testing/targets.js'
export { assertUnbreakable, type Breakage, explore, type ExploreOptions } from './testing/explore.js'

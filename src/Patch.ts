/**
 * The difference of two frames, as data.
 *
 * @packageDocumentation
 */
export { apply, diff, type Edit, Monoid, type Patch } from './patch/patch.js'

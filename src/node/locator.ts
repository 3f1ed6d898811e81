// Lends the pure core a way to ask which line has called it.
import type { Task } from 'fp-ts/lib/Task.js'
import type { Origin } from '../grid/origin.js'
import { type Locator, setLocator, type Site } from '../window/locate.js'

/** Enough to reach the user's line through a widget, and too few to reach it from inside a layout. */
const DEPTH = 9

/** A program is made before the run that will record it, so this many calls outside runs note their stacks. */
const EARLY_CALLS = 2000

let earlyCalls = EARLY_CALLS
let recordingRuns = 0
let plainRuns = 0
let originOf: ((stack: object) => Origin | undefined) | undefined

const capture = (): Site => {
  const stack = {}
  const { stackTraceLimit } = Error
  // Unlike an assignment, this does not throw where the intrinsics are frozen.
  Reflect.set(Error, 'stackTraceLimit', DEPTH)
  Error.captureStackTrace(stack, capture)
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  let known: readonly [Origin | undefined] | undefined
  return () => (recordingRuns > 0 ? (known ??= [originOf?.(stack)])[0] : undefined)
}

const captureEarly: Locator = () => {
  if (--earlyCalls === 0) lend()
  return capture()
}

const lend = (): void =>
  setLocator(recordingRuns > 0 ? capture : plainRuns === 0 && earlyCalls > 0 ? captureEarly : undefined)

/** Runs a task during which drawing calls know their lines. */
export const locating = async <A>(task: Task<A>): Promise<A> => {
  originOf ??= (await import('./sources.js')).originOf
  recordingRuns++
  lend()
  return task().finally(() => {
    recordingRuns--
    earlyCalls = EARLY_CALLS
    lend()
  })
}

/** Runs a task during which no call pays for a stack, unless another run records. */
export const notLocating = <A>(task: Task<A>): Promise<A> => {
  plainRuns++
  lend()
  return task().finally(() => {
    plainRuns--
    lend()
  })
}

lend()

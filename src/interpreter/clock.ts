/** Time, in milliseconds from any origin. */
export interface Clock {
  readonly now: () => number
  /** Calls back later, never at once, and returns the function that cancels. 0 means once waiting input is read. */
  readonly after: (ms: number, action: () => void) => () => void
}

/** The timers of a browser's `window`, or of any `globalThis`. */
export interface Timers<Handle> {
  readonly performance: { readonly now: () => number }
  readonly setTimeout: (action: () => void, ms: number) => Handle
  readonly clearTimeout: (handle: NoInfer<Handle>) => void
}

/** A longer timeout overflows, and fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1

/** The clock of a host: `clockOf(globalThis)`. */
export const clockOf = <Handle>(host: Timers<Handle>): Clock => ({
  now: () => host.performance.now(),
  after: (ms, action) => {
    const wait = (left: number): Handle =>
      left > LONGEST_TIMEOUT
        ? host.setTimeout(() => (handle = wait(left - LONGEST_TIMEOUT)), LONGEST_TIMEOUT)
        : host.setTimeout(action, left > 0 ? left : 0)
    let handle = wait(ms)
    return () => host.clearTimeout(handle)
  },
})

/** The same clock, counting from now. */
export const restarted = (clock: Clock): Clock => {
  const origin = clock.now()
  return { now: () => clock.now() - origin, after: clock.after }
}

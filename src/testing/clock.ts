import type { Clock } from '../interpreter/clock.js'

/** A clock that moves only when it is told to. */
export interface FakeClock extends Clock {
  /** Fires, in order, every timer that falls due. `between` is called before time moves on, and at the end. */
  readonly advance: (ms: number, between?: () => void) => void
}

interface Timer {
  readonly due: number
  readonly action: () => void
}

/** A clock at 0. A timer that sets another for no time later waits a millisecond, so that `advance` always ends. */
export const fakeClock = (): FakeClock => {
  const timers: Array<Timer> = []
  let now = 0
  let isFiring = false
  return {
    now: () => now,
    after: (ms, action) => {
      const timer = { due: now + (ms > 0 ? ms : Number(isFiring)), action }
      timers.splice(timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer)
      return () => {
        if (timers.includes(timer)) timers.splice(timers.indexOf(timer), 1)
      }
    },
    advance: (ms, between) => {
      const end = now + (ms > 0 ? ms : 0)
      for (let next = timers[0]; next && next.due <= end; next = timers[0]) {
        timers.shift()
        now = next.due
        isFiring = true
        next.action()
        isFiring = false
        if (timers[0]?.due !== now) between?.()
      }
      now = end
    },
  }
}

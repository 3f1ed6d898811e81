import type { Window } from './window.js'

/** The cursor was put where it is. */
export const PLACED = 0
/** Writing has passed the right margin since the cursor was last placed. */
export const WRAPPED = 1
/** As `WRAPPED`, but there was no row to go to: the character just written ends the cursor's own row. */
export const STUCK = 2
export type Margin = typeof PLACED | typeof WRAPPED | typeof STUCK

export const refusesToClear = (window: Window): boolean => window.margin !== PLACED && window.y === window.mode.rows - 1

/** The margin, where it makes a difference. */
export const marginOf = (window: Window): 'wrapped' | 'stuck' | undefined =>
  window.margin === STUCK ? 'stuck' : refusesToClear(window) ? 'wrapped' : undefined

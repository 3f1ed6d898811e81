export const CSI = '\x1b['

/** A control sequence with one parameter, left out when it is the default of 1. */
export const csi = (count: number, final: string): string => (count === 1 ? CSI + final : `${CSI}${count}${final}`)

export const ERASE_RIGHT = `${CSI}K`
export const ERASE_BELOW = `${CSI}J`
export const REVERSE_INDEX = '\x1bM'
export const WRAP_OFF = `${CSI}?7l`
export const WRAP_ON = `${CSI}?7h`

export const shorter = (a: string, b: string): string => (b.length < a.length ? b : a)

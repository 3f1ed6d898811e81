/** Why something could not be done. Match on `_tag`; `message` is for people. */
export interface Fault {
  readonly _tag:
    /** A number, size, style or character that makes no sense, or is past a limit. */
    | 'InvalidArgument'
    /** A position or rectangle that leaves its window or the screen. */
    | 'OutOfBounds'
    /** The bottom of the scrolling region was reached, and the window does not scroll. */
    | 'CannotScroll'
    /** A wide character in a window of one column. */
    | 'TooWide'
    /** A window that was deleted, or is of the wrong kind for the call. */
    | 'WrongWindow'
  readonly message: string
}

export const invalid = (message: string): Fault => ({ _tag: 'InvalidArgument', message })

export const outOfBounds = (message: string): Fault => ({ _tag: 'OutOfBounds', message })

export const isFault = (value: unknown): value is Fault =>
  typeof value === 'object' && (value as Partial<Fault> | null)?.message !== undefined

export const isBetween = (low: number, high: number, value: number): boolean =>
  Number.isInteger(value) && value >= low && value <= high

export const notBetween = (what: string, low: number, high: number, value: number): Fault =>
  invalid(`${what} must be a whole number from ${low} to ${high}, not ${String(value)}`)

export const notWhole = (what: string, value: unknown): Fault =>
  invalid(`${what} must be a whole number, not ${String(value)}`)

export const whole = (what: string, value: number): number | Fault =>
  Number.isInteger(value) ? value : notWhole(what, value)

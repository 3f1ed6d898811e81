/** The modifiers held. `meta` is Command, Windows, Super, Hyper or Meta, which few terminals report. */
export interface Modifiers {
  readonly ctrl: boolean
  readonly alt: boolean
  readonly shift: boolean
  readonly meta: boolean
}

/** A key. Shift is part of a character where that is known: Shift and `a` is `'A'`, with `shift` false. */
export interface Key extends Modifiers {
  readonly _tag: 'Key'
  /** One code point and never a control, or a name such as `'Up'`, `'Enter'`, `'F5'` or `'Escape'`. */
  readonly key: string
  /** Always `'press'`, unless the kitty protocol was asked for event types. */
  readonly action: 'press' | 'repeat' | 'release'
}

/** A mouse report. A move with a button is a drag, and a turn of the wheel is a press. */
export interface Mouse extends Modifiers {
  readonly _tag: 'Mouse'
  readonly action: 'press' | 'release' | 'move'
  readonly button:
    'None' | 'Left' | 'Middle' | 'Right' | 'Back' | 'Forward' | 'WheelUp' | 'WheelDown' | 'WheelLeft' | 'WheelRight'
  /** The terminal's row, from 0. */
  readonly y: number
  /**
   * The row within the app's view, which is negative above an inline one. A session adds it, unless the app is inline on
   * a terminal that does not tell where its cursor is.
   */
  readonly viewY?: number
  /** The column, from 0. */
  readonly x: number
}

/** Pasted text as it arrived: it may hold controls, and most terminals end its lines with `\r`. */
export interface Paste {
  readonly _tag: 'Paste'
  readonly text: string
}

/** The terminal gained or lost the focus. */
export interface Focus {
  readonly _tag: 'Focus'
  readonly focused: boolean
}

/** What a terminal says of a mode. */
export type ModeState = 'unknown' | 'set' | 'reset' | 'alwaysSet' | 'alwaysReset'

/** The terminal's answer to a query. Kind `'csi'` is any control sequence that is not understood. */
export type Reply = { readonly _tag: 'Reply' } & (
  | { readonly kind: 'attributes'; readonly level: 1 | 2; readonly values: ReadonlyArray<number> }
  | { readonly kind: 'mode'; readonly mode: number; readonly private: boolean; readonly state: ModeState }
  | { readonly kind: 'kittyKeys'; readonly flags: number }
  | { readonly kind: 'cursor'; readonly y: number; readonly x: number }
  | { readonly kind: 'csi' | 'osc' | 'dcs' | 'apc'; readonly text: string }
)

/** Anything that a terminal sends. */
export type Event = Key | Mouse | Paste | Focus | Reply

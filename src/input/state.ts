import type { Bytes } from './bytes.js'
import type { Event } from './event.js'

/** After ESC. `alt` tells that another ESC came before it, which is how rxvt sends Alt with a sequence. */
export interface Escape {
  readonly _tag: 'Escape'
  readonly alt: boolean
}

/** Inside a UTF-8 character. */
export interface Character {
  readonly _tag: 'Character'
  readonly alt: boolean
  readonly bytes: ReadonlyArray<number>
}

/** After `ESC [` or `ESC O`, and the parameters so far. */
export interface Sequence {
  readonly _tag: 'Csi' | 'Ss3'
  readonly alt: boolean
  readonly body: string
}

/** After CSI M, which three raw bytes follow. */
export interface X10 {
  readonly _tag: 'X10'
  readonly bytes: ReadonlyArray<number>
}

/** Inside an OSC, DCS or APC string. */
export interface ControlString {
  readonly _tag: 'String'
  readonly kind: 'osc' | 'dcs' | 'apc'
  readonly bytes: Bytes
  /** So far it could as well be a key with Alt, and then some typing. */
  readonly doubtful: boolean
  /** The last byte was ESC, which may begin the terminator. */
  readonly closing: boolean
}

/** Inside a paste. The last `matched` bytes are held apart, since they may begin the end marker. */
export interface Pasting {
  readonly _tag: 'Pasting'
  readonly bytes: Bytes
  readonly matched: number
}

/** What has been read that is not yet an event. */
export type State = { readonly _tag: 'Ground' } | Escape | Character | Sequence | X10 | ControlString | Pasting

/** What one byte leads to. With `unread`, those bytes are still to be read in the new state. */
export interface Step {
  readonly state: State
  readonly events?: ReadonlyArray<Event>
  readonly unread?: ReadonlyArray<number>
}

/** Between events. */
export const ground: State = { _tag: 'Ground' }

/** The byte that starts every sequence. */
export const ESC = 0x1b

/** The bytes of some ASCII. */
export const ascii = (text: string): ReadonlyArray<number> => Array.from(text, (letter) => letter.charCodeAt(0))

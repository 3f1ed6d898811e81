import type { Focus, Key, Mouse, Paste } from '../input/event.js'
import type { Size } from '../geometry/rect.js'

/** The terminal's size. Every app gets one first, before its first frame. */
export interface Resize extends Size {
  readonly _tag: 'Resize'
}

/** What a terminal tells an app. An app's own messages must use other tags than these five. */
export type Event = Key | Mouse | Paste | Focus | Resize

/** The event that announces a size. */
export const resize = ({ rows, cols }: Size): Resize => ({ _tag: 'Resize', rows, cols })

const tags: ReadonlySet<unknown> = new Set<Event['_tag']>(['Key', 'Mouse', 'Paste', 'Focus', 'Resize'])

/** Tells the terminal's events from an app's own messages. */
export const isEvent = (message: unknown): message is Event =>
  typeof message === 'object' && message !== null && '_tag' in message && tags.has(message._tag)

import type { Focus, Key, Mouse, Paste } from '../input/event.js'
import type { Size } from '../geometry/rect.js'

/** The terminal's size. Every app gets one first, before its first frame. */
export interface Resize extends Size {
  readonly _tag: 'Resize'
}

/** What a terminal tells an app. `isEvent` tells one from an app's own message with the same tag. */
export type Event = Key | Mouse | Paste | Focus | Resize

/** The event that announces a size. */
export const resize = ({ rows, cols }: Size): Resize => ({ _tag: 'Resize', rows, cols })

/** The fields by which an event is told from a message that merely has its tag. */
const shapes: Readonly<Record<Event['_tag'], Readonly<Record<string, string>>>> = {
  Key: { key: 'string', action: 'string', ctrl: 'boolean' },
  Mouse: { button: 'string', action: 'string', y: 'number', x: 'number' },
  Paste: { text: 'string' },
  Focus: { focused: 'boolean' },
  Resize: { rows: 'number', cols: 'number' },
}

const OWN = Symbol('own')

const fieldsOf = (message: unknown): Readonly<Record<string | symbol, unknown>> =>
  Object(message) as Record<string, unknown>

/** Tells the terminal's events from an app's own messages, even from those that have the tag of one. */
export const isEvent = (message: unknown): message is Event => {
  const fields = fieldsOf(message)
  const tag = fields['_tag'] as Event['_tag']
  if (!Object.hasOwn(shapes, tag) || OWN in fields) return false
  return Object.entries(shapes[tag]).every(([name, type]) => typeof fields[name] === type)
}

/** A message from a task, a timer or a subscription. It may stand in for a key, but only the terminal has a size. */
export const asOwn = <Message>(message: Message): Message =>
  isEvent(message) && message._tag === 'Resize' ? Object.defineProperty({ ...message }, OWN, { value: true }) : message

/** The library's own message, which moves spinners. It never goes through a user's `update` or codec. */
export interface Tick {
  readonly _tag: 'Ui.tick'
  readonly time: number
}

export const TICK = 'Ui.tick'

export const tick = (time: number): Tick => ({ _tag: TICK, time })

export const isTick = (message: unknown): message is Tick => fieldsOf(message)['_tag'] === TICK

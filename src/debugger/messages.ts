import { type Event, isEvent } from '../app/event.js'
import { chord } from '../input/key.js'

const MAX_LABEL = 200

/** What tells one kind of message from another, and holds nothing that a user typed or a task fetched. */
const kindOf = (message: unknown): string => {
  if (isEvent(message) && message._tag === 'Resize') return `Resize ${message.rows}x${message.cols}`
  const { _tag, type } = Object(message) as Readonly<Record<string, unknown>>
  const tag = _tag ?? type
  return typeof tag === 'string' && /^[\w/.-]{1,64}$/.test(tag) ? tag : 'message'
}

const describeEvent = (event: Event): string => {
  if (event._tag === 'Key') return `Key ${chord(event)}`
  if (event._tag === 'Mouse') return `Mouse ${event.button} ${event.action} (${event.y}, ${event.x})`
  if (event._tag === 'Paste') return `Paste ${JSON.stringify(event.text.slice(0, MAX_LABEL))}`
  return event._tag === 'Focus' ? `Focus ${event.focused ? 'gained' : 'lost'}` : kindOf(event)
}

const describe = (message: unknown): string => {
  if (isEvent(message)) return describeEvent(message)
  try {
    return JSON.stringify(message) || kindOf(message)
  } catch {
    return kindOf(message)
  }
}

/** What blame calls the messages of a frame: `Key (3 messages), Loaded`, or if they may be revealed, `Key a, Key Ctrl+s`. */
export const labelOf = (messages: ReadonlyArray<unknown>, reveals: boolean): string => {
  const counts = new Map<string, number>()
  for (const name of messages.map(reveals ? describe : kindOf)) counts.set(name, (counts.get(name) ?? 0) + 1)
  const label = Array.from(counts, ([name, count]) => (count > 1 ? `${name} (${count} messages)` : name)).join(', ')
  return label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL).replace(/[\ud800-\udbff]$/, '')}…` : label
}

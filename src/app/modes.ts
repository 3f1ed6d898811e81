import { countGraphemes } from 'unicode-segmenter/grapheme'
import type { Key, Paste } from '../input/event.js'
import { chord, typed } from '../input/key.js'
import { type Command, interrupt, suspend } from './command.js'
import type { Event } from './event.js'

/** `'default'` is the shape that the user has chosen. */
export type CursorShape = 'default' | `${'' | 'blinking-'}${'block' | 'underline' | 'bar'}`

/** What an app wants of its terminal besides cells. Each is off unless given, and is undone when the app leaves. */
export interface Modes {
  /** Shows the cursor, where the view leaves it. */
  readonly cursor?: CursorShape | undefined
  readonly title?: string | undefined
  /** Each reports the wheel, and all that the one before it does. */
  readonly mouse?: 'clicks' | 'drags' | 'moves' | undefined
  readonly focus?: boolean | undefined
  /** These keys go to `update` like any other, and no longer interrupt or suspend. */
  readonly captures?: ReadonlyArray<'Ctrl+c' | 'Ctrl+z'> | undefined
  /** What is typed meanwhile is a password. Observers, recordings and the debugger get `•` for each character. */
  readonly secret?: boolean | undefined
  /** Keys and pastes wait until this is off, or go to whoever reads after the app. Ctrl-C and Ctrl-Z still work. */
  readonly busy?: boolean | undefined
}

export const isSignalKey = (event: Event): boolean => ['Ctrl+c', 'Ctrl+z'].includes(chord(event))

/** What a key does by itself. Raw mode has taken these two away from the tty driver. */
export const signalOf = (event: Event, modes: () => Modes): Command<never> | undefined => {
  const pressed = event._tag === 'Key' ? chord(event) : ''
  if ((pressed !== 'Ctrl+c' && pressed !== 'Ctrl+z') || modes().captures?.includes(pressed)) return undefined
  return pressed === 'Ctrl+c' ? interrupt : suspend
}

/** An event with the characters that it types hidden. */
export const masked = (event: Key | Paste): Key | Paste => {
  const mask = '•'.repeat(countGraphemes(typed(event)))
  return event._tag === 'Paste' ? { ...event, text: mask } : mask === '' ? event : { ...event, key: mask }
}

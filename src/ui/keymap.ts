import type { Chord } from '../input/chord.js'

/** What keys do, in words for a help line. */
export interface Hint {
  readonly chords: ReadonlyArray<Chord>
  /** `''` keeps it out of the help. */
  readonly help: string
}

export const tabHint: Hint = { chords: ['Tab'], help: 'next' }

/** Keys, and the message that they send. */
export interface Binding<out Message> extends Hint {
  readonly message: Message
}

/** Bindings, of which the first for a key counts. */
export type Keymap<Message> = ReadonlyArray<Binding<Message>>

/** Binds one key or several: `key(['q', 'Escape'], 'quit', message)`. The help shows the first. */
export const key = <const Message>(
  chords: Chord | ReadonlyArray<Chord>,
  help: string,
  message: Message,
): Binding<Message> => ({
  chords: [chords].flat(),
  help,
  message,
})

/** The binding of a keymap for a chord as `Input.chord` gives it, if there is one. */
export const bindingOf = <Message>(keymap: Keymap<Message>, chord: string): Binding<Message> | undefined =>
  keymap.find(({ chords }) => chords.includes(chord as Chord))

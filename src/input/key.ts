import type { Event, Key, Paste } from './event.js'

/** The modifiers as bits, in the order that xterm and kitty share. */
export const [SHIFT, ALT, CTRL, META] = [1, 2, 4, 8]

/** Whether a key is a character and not a name. */
export const isCharacter = (key: string): boolean => /^.$/su.test(key)

/** The capital of a letter. Any other key, and a letter such as `ß` that has no single capital, is unchanged. */
export const capital = (key: string): string => (isCharacter(key.toUpperCase()) ? key.toUpperCase() : key)

/** The only maker of keys, so that a shifted letter has one form whichever protocol reported it. */
export const press = (key: string, bits = 0): Key => {
  const shift = (bits & SHIFT) !== 0
  const letter = shift && isCharacter(key) && capital(key) !== key.toLowerCase()
  return {
    _tag: 'Key',
    key: letter ? capital(key) : key,
    action: 'press',
    ctrl: (bits & CTRL) !== 0,
    alt: (bits & ALT) !== 0,
    shift: shift && !letter,
    meta: (bits & META) !== 0,
  }
}

const tagOf = (message: unknown): Event['_tag'] | undefined => (message as Partial<Event> | null | undefined)?._tag
const isKey = (message: unknown): message is Key => tagOf(message) === 'Key'
const isPaste = (message: unknown): message is Paste => tagOf(message) === 'Paste'

/**
 * A key as one string, for a `switch`: `'q'`, `'Ctrl+c'`, `'Alt+Up'`, `'Space'`. The order is Ctrl, Alt, Shift, Meta.
 * A release starts with `Release+`, so it never matches the press. Any other event or message gives `''`.
 */
export const chord = (event: unknown): string =>
  !isKey(event)
    ? ''
    : (event.action === 'release' ? 'Release+' : '') +
      (event.ctrl ? 'Ctrl+' : '') +
      (event.alt ? 'Alt+' : '') +
      (event.shift ? 'Shift+' : '') +
      (event.meta ? 'Meta+' : '') +
      (event.key === ' ' ? 'Space' : event.key)

/**
 * The key that a chord names, with its modifiers in any order.
 *
 *     chord(key('Alt+Ctrl+x'))  =  'Ctrl+Alt+x'
 */
export const key = (chord: string): Key => {
  const name = chord.replace(/^((Release|Ctrl|Alt|Shift|Meta)\+(?=.))+/s, '')
  const prefix = chord.slice(0, chord.length - name.length)
  const held = (modifier: string, bit: number): number => (prefix.includes(modifier) ? bit : 0)
  const bits = held('Ctrl', CTRL) | held('Alt', ALT) | held('Shift', SHIFT) | held('Meta', META)
  return { ...press(name === 'Space' ? ' ' : name, bits), action: prefix.includes('Release') ? 'release' : 'press' }
}

/** The keys that chords name, between spaces: `keys('h i Space Ctrl+w Enter')`. */
export const keys = (chords: string): ReadonlyArray<Key> => chords.split(' ').filter(Boolean).map(key)

/** What an event or any message types into a text field: a paste, a character without Ctrl, Alt or Meta, or else `''`. */
export const typed = (event: unknown): string => {
  if (isPaste(event)) return event.text
  if (!isKey(event) || event.action === 'release' || event.ctrl || event.alt || event.meta) return ''
  return isCharacter(event.key) ? event.key : ''
}

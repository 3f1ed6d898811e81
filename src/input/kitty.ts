// The kitty keyboard protocol: CSI code:shifted:base ; modifiers:action ; text u
import { characterKey } from './character.js'
import type { Key } from './event.js'
import { ALT, capital, CTRL, META, press, SHIFT } from './key.js'

const [HYPER_OR_META, CAPS_LOCK] = [16 | 32, 64]

const run = (first: number, names: string): ReadonlyArray<readonly [number, string]> =>
  names.split(' ').map((name, index) => [first + index, name])

/** Keys that have no character are numbered in the Private Use Area. The keypad is named as the main keys are. */
export const functional: ReadonlyMap<number, string> = new Map([
  ...run(57358, 'CapsLock ScrollLock NumLock PrintScreen Pause Menu'),
  ...Array.from({ length: 23 }, (_, index) => [57376 + index, `F${13 + index}`] as const),
  ...run(57399, '0 1 2 3 4 5 6 7 8 9 . / * - + Enter = ,'),
  ...run(57417, 'Left Right Up Down PageUp PageDown Home End Insert Delete Begin'),
  ...run(57428, 'Play MediaPause PlayPause Reverse Stop FastForward Rewind NextTrack PreviousTrack Record'),
  ...run(57438, 'VolumeDown VolumeUp Mute'),
  ...run(57441, 'LeftShift LeftCtrl LeftAlt LeftSuper LeftHyper LeftMeta'),
  ...run(57447, 'RightShift RightCtrl RightAlt RightSuper RightHyper RightMeta Level3Shift Level5Shift'),
])

/** A modifier parameter is one more than its bits. */
export const modifierBits = (parameter: string | undefined): number => {
  const bits = Math.max(Number(parameter ?? 1) - 1, 0)
  return bits & HYPER_OR_META ? bits | META : bits
}

/** Applies the event type that may follow the modifiers. */
export const withAction =
  (parameter: string | undefined) =>
  (key: Key): Key => ({ ...key, action: parameter === '2' ? 'repeat' : parameter === '3' ? 'release' : 'press' })

const pressed = (codes: ReadonlyArray<number>, bits: number, text: ReadonlyArray<number>): ReadonlyArray<Key> => {
  const [code = 0, shifted = 0, base = 0] = codes
  const shortcut = (bits & (CTRL | ALT | META)) !== 0
  const name = functional.get(code)
  if (name !== undefined) return [press(name, bits)]
  if (text.length > 0 && (!shortcut || code === 0) && code !== 0x20) return text.flatMap((point) => characterKey(point))
  if (code === 0 || (code >= 0xe000 && code <= 0xf8ff)) return []
  // Ctrl+c must interrupt on a Cyrillic layout too.
  if (bits & CTRL && code > 0x7f && base !== 0) return characterKey(base, bits)
  if (bits & SHIFT && shifted !== 0) return characterKey(shifted, bits & ~SHIFT)
  const keys = characterKey(code, bits)
  return bits & CAPS_LOCK && !shortcut ? keys.map((key) => ({ ...key, key: capital(key.key) })) : keys
}

/** The keys, if this is a kitty report: several when it carries several characters, none when the key is unknown. */
export const kittyKeys = (sequence: string): ReadonlyArray<Key> | undefined => {
  const [, codes, modifiers, action, text] = /^(\d[\d:]*)(?:;(\d*)(?::(\d*))?(?:;([\d:]*))?)?u$/.exec(sequence) ?? []
  const numbers = (list: string | undefined): ReadonlyArray<number> => (list ? list.split(':').map(Number) : [])
  return codes === undefined
    ? undefined
    : pressed(numbers(codes), modifierBits(modifiers), numbers(text)).map(withAction(action))
}

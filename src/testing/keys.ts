import { decode, decoder } from '../input/decoder.js'
import type { Key } from '../input/event.js'
import { chord, isCharacter, key } from '../input/key.js'
import { fail } from './fail.js'

const from = (first: number, length: number): ReadonlyArray<number> => Array.from({ length }, (_, n) => first + n)

/** Asked of the decoder, so that no second list can fall behind it. The kitty protocol numbers all but F1 to F12. */
const reports = [9, 27, 32, 127, ...from(57_344, 128)].map((code) => `\x1b[${code}u`).join('')
const names: ReadonlyArray<string> = [
  ...from(1, 12).map((n) => `F${n}`),
  ...decode(new TextEncoder().encode(reports))(decoder())[0].map(chord),
]

const modifiers = ['Ctrl', 'Alt', 'Shift', 'Meta']

const aliases: ReadonlyMap<string, string> = new Map(
  Object.entries({ return: 'enter', pgup: 'pageup', pgdn: 'pagedown', control: 'ctrl', cmd: 'meta' }),
)

const nearest = (among: ReadonlyArray<string>, word: string): string => {
  const lower = word.toLowerCase().replace(/^(arrow|key_)/, '')
  const start = aliases.get(lower) ?? lower
  return among.find((name) => name.toLowerCase().startsWith(start)) ?? word
}

const isReal = (pressed: Key): boolean =>
  isCharacter(pressed.key) ? !/\p{Cc}/u.test(pressed.key) : names.includes(pressed.key)

const hintFor = (written: string): string => {
  const words = written.split(/[+-](?=.)/)
  const name = words.pop() ?? ''
  const meant = [...words.map((word) => nearest(modifiers, word)), isCharacter(name) ? name : nearest(names, name)]
  return isReal(key(meant.join('+')))
    ? `did you mean '${meant.join('+')}'?`
    : "write keys between spaces, as in 'h i Ctrl+d Enter'"
}

/** As `Input.keys`, but a misspelt key would make a test pass by doing nothing, so it throws. */
export const realKeys = (chords: string): ReadonlyArray<Key> =>
  chords
    .split(' ')
    .filter(Boolean)
    .map((written) =>
      isReal(key(written)) ? key(written) : fail(`there is no key ${JSON.stringify(written)}: ${hintFor(written)}`),
    )

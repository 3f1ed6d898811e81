import { toText } from './bytes.js'
import type { Decoder } from './decoder.js'
import type { Key, Paste } from './event.js'
import { ALT, CTRL, isCharacter, META, SHIFT } from './key.js'
import { functional } from './kitty.js'
import { lettered, numbered } from './legacy.js'

const inverse = <Code>(names: Iterable<readonly [Code, string]>): ReadonlyMap<string, Code> =>
  new Map(Array.from(names, ([code, name]) => [name, code] as const).reverse())

const controls = new Map(Object.entries({ Enter: '\r', Tab: '\t', Backspace: '\x7f', Escape: '\x1b' }))
const letters = inverse(Object.entries(lettered).filter(([, name]) => !/^F\d/.test(name)))
const numbers = inverse(Object.entries(numbered))
const privateCodes = inverse(functional)

const bitsOf = ({ shift, alt, ctrl, meta }: Key): number =>
  (shift ? SHIFT : 0) | (alt ? ALT : 0) | (ctrl ? CTRL : 0) | (meta ? META : 0)

/** The oldest form that says no more and no less than the key, since any reader may get it next. */
const ofKey = (pressed: Key, isLast: boolean): string => {
  const { key, action } = pressed
  const bits = bitsOf(pressed)
  const character = isCharacter(key) ? key : controls.get(key)
  if (action === 'release') return ''
  if (bits === 0 && character !== undefined && (key !== 'Escape' || isLast)) return character
  if (bits === CTRL && /^[a-gj-ln-z]$/.test(key)) return String.fromCharCode(key.charCodeAt(0) & 0x1f)
  if (bits === ALT && /^[a-z\d]$/.test(key)) return `\x1b${key}`
  const modifiers = bits === 0 ? '' : `;${bits + 1}`
  const [letter, number] = [letters.get(key), numbers.get(key)]
  if (letter !== undefined) return `\x1b[${modifiers && `1${modifiers}`}${letter}`
  if (number !== undefined) return `\x1b[${number}${modifiers}~`
  return `\x1b[${character?.codePointAt(0) ?? privateCodes.get(key) ?? 0}${modifiers}u`
}

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text)

/** What a decoder holds of a key, a character or a paste. Part of a report is left out. */
const unfinished = ({ state }: Decoder): Uint8Array => {
  switch (state._tag) {
    case 'Character':
      return Uint8Array.from([...(state.alt ? [0x1b] : []), ...state.bytes])
    case 'Escape':
      return utf8(state.alt ? '\x1b\x1b' : '\x1b')
    case 'Csi':
    case 'Ss3':
      return utf8(/^[<>?]/.test(state.body) ? '' : `\x1b${state._tag === 'Csi' ? '[' : 'O'}${state.body}`)
    case 'Pasting':
      return utf8(`\x1b[200~${toText(state.bytes)}${'\x1b[201~'.slice(0, state.matched)}`)
    default:
      return utf8('')
  }
}

/** Bytes that decode to these events, and then leave a decoder where this one is: for input that was read in vain. */
export const encode = (events: ReadonlyArray<Key | Paste>, decoder: Decoder): Uint8Array => {
  const rest = unfinished(decoder)
  const texts = events.map((event, index) =>
    event._tag === 'Paste'
      ? `\x1b[200~${event.text}\x1b[201~`
      : ofKey(event, index === events.length - 1 && rest.length === 0),
  )
  const first = utf8(texts.join(''))
  const bytes = new Uint8Array(first.length + rest.length)
  bytes.set(first)
  bytes.set(rest, first.length)
  return bytes
}

import { characterKey } from './character.js'
import { ALT, press } from './key.js'
import { x10Mouse } from './mouse.js'
import { abandonPaste, inPaste } from './paste.js'
import { abandonSequence, escapeIf, inCsi, inSs3 } from './sequence.js'
import { type Character, ESC, type Escape, ground, type State, type Step, type X10 } from './state.js'
import { abandonString, inString, opened } from './string.js'
import { codePoint, continues, lengthFrom } from './utf8.js'

const REPLACEMENT = 0xfffd

const character = (code: number, alt: boolean): Step => ({ state: ground, events: characterKey(code, alt ? ALT : 0) })

const startCharacter = (byte: number, alt: boolean): Step => {
  const length = lengthFrom(byte)
  return length > 1
    ? { state: { _tag: 'Character', alt, bytes: [byte] } }
    : character(length === 1 ? byte : REPLACEMENT, alt)
}

const inCharacter = (state: Character, byte: number): Step | undefined => {
  if (!continues(state.bytes, byte)) return undefined
  const bytes = [...state.bytes, byte]
  return bytes.length < lengthFrom(bytes[0] ?? 0)
    ? { state: { ...state, bytes } }
    : character(codePoint(bytes), state.alt)
}

const inEscape = ({ alt }: Escape, byte: number): Step => {
  const letter = String.fromCharCode(byte)
  if (letter === '[' || letter === 'O') return { state: { _tag: letter === '[' ? 'Csi' : 'Ss3', alt, body: '' } }
  if (alt) return { state: { _tag: 'Escape', alt: false }, events: escapeIf(alt), unread: [byte] }
  if (byte === ESC) return { state: { _tag: 'Escape', alt: true } }
  const string = opened(letter)
  return string ? { state: string } : startCharacter(byte, true)
}

const inX10 = (state: X10, byte: number): Step | undefined => {
  if (byte > 0 && byte < 0x20) return undefined
  const bytes = [...state.bytes, byte]
  return bytes.length < 3 ? { state: { ...state, bytes } } : { state: ground, events: x10Mouse(bytes) }
}

/** Nothing, if the byte has no place in what is being read. */
const accept = (state: State, byte: number, capacity: number): Step | undefined => {
  switch (state._tag) {
    case 'Ground':
      return byte === ESC ? { state: { _tag: 'Escape', alt: false } } : startCharacter(byte, false)
    case 'Character':
      return inCharacter(state, byte)
    case 'Escape':
      return inEscape(state, byte)
    case 'Csi':
      return inCsi(state, byte)
    case 'Ss3':
      return inSs3(state, byte)
    case 'X10':
      return inX10(state, byte)
    case 'String':
      return inString(state, byte, capacity)
    case 'Pasting':
      return inPaste(state, byte, capacity)
  }
}

/** Makes the best of what will not be completed. It leaves fewer bytes unread than the state held. */
export const abandon = (state: State): Step => {
  switch (state._tag) {
    case 'Ground':
    case 'X10':
      return { state: ground }
    case 'Character':
      return character(REPLACEMENT, state.alt)
    case 'Escape':
      return { state: ground, events: [press('Escape', state.alt ? ALT : 0)] }
    case 'Csi':
    case 'Ss3':
      return abandonSequence(state)
    case 'String':
      return abandonString(state)
    case 'Pasting':
      return abandonPaste(state)
  }
}

/** Reads one byte. Since it sees no other, it cannot tell how the bytes were cut. */
export const step = (state: State, byte: number, capacity: number): Step => {
  const accepted = accept(state, byte, capacity)
  if (accepted) return accepted
  const abandoned = abandon(state)
  return { ...abandoned, unread: [...(abandoned.unread ?? []), byte] }
}

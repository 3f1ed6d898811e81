// The keys of xterm, rxvt, the Linux console and the VT100. They hardly overlap, so TERM is not needed to read them.
import { characterKey } from './character.js'
import type { Key } from './event.js'
import { CTRL, press, SHIFT } from './key.js'
import { modifierBits, withAction } from './kitty.js'

type Names = Readonly<Record<string, string>>

/** Endings of both CSI and SS3. */
export const lettered: Names = {
  A: 'Up',
  B: 'Down',
  C: 'Right',
  D: 'Left',
  E: 'Begin',
  F: 'End',
  H: 'Home',
  P: 'F1',
  Q: 'F2',
  R: 'F3',
  S: 'F4',
}

/** rxvt's arrows: with Shift after CSI, with Ctrl after SS3. */
const rxvtArrows: Names = { a: 'Up', b: 'Down', c: 'Right', d: 'Left' }

/** rxvt tells the modifiers of a numbered key by its last byte. */
const rxvtEndings: Readonly<Record<string, number>> = { '~': 0, $: SHIFT, '^': CTRL, '@': CTRL | SHIFT }

const linux: Names = { '[A': 'F1', '[B': 'F2', '[C': 'F3', '[D': 'F4', '[E': 'F5', G: 'Begin' }

const functionKeys = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34]

export const numbered: Names = {
  1: 'Home',
  2: 'Insert',
  3: 'Delete',
  4: 'End',
  5: 'PageUp',
  6: 'PageDown',
  7: 'Home',
  8: 'End',
  57427: 'Begin',
  ...Object.fromEntries(functionKeys.map((code, index) => [code, `F${index + 1}`])),
}

const keyed = (name: string | undefined, bits: number): Key | undefined =>
  name === undefined ? undefined : press(name, bits)

const letteredKey = (sequence: string): Key | undefined => {
  const [, modifiers, action, last = ''] = /^(?:1?;(\d+)(?::(\d))?|1)?([A-Za-d])$/.exec(sequence) ?? []
  const bits = modifierBits(modifiers)
  const key =
    last === 'Z' ? press('Tab', bits | SHIFT) : (keyed(lettered[last], bits) ?? keyed(rxvtArrows[last], bits | SHIFT))
  return key && withAction(action)(key)
}

const numberedKey = (sequence: string): Key | undefined => {
  const [, code = '', modifiers, action, last = ''] = /^(\d+)(?:;(\d+)(?::(\d))?)?([~$^@])$/.exec(sequence) ?? []
  const key = keyed(numbered[code], modifierBits(modifiers) | (rxvtEndings[last] ?? 0))
  return key && withAction(action)(key)
}

/** xterm's modifyOtherKeys, which reports a character with Shift already applied. */
const otherKey = (sequence: string): Key | undefined => {
  const [, modifiers, digits] = /^27;(\d+);(\d+)~$/.exec(sequence) ?? []
  if (digits === undefined) return undefined
  const code = Number(digits)
  const spent = code > 0x20 && code !== 0x7f ? SHIFT : 0
  return characterKey(code, modifierBits(modifiers) & ~spent)[0]
}

/** The key, if any, that sends CSI and then this. */
export const csiKey = (sequence: string): Key | undefined =>
  letteredKey(sequence) ?? numberedKey(sequence) ?? otherKey(sequence) ?? keyed(linux[sequence], 0)

/** The key, if any, that sends SS3 and then this. */
export const ss3Key = (sequence: string): Key | undefined => {
  const [, modifiers, last = ''] = /^(?:(?:1;)?(\d+))?(\D)$/.exec(sequence) ?? []
  const bits = modifierBits(modifiers)
  // In application mode, the keypad sends its characters moved up by 64.
  if (/[j-yIMX]/.test(last)) return last === 'X' ? press('=', bits) : characterKey(last.charCodeAt(0) - 0x40, bits)[0]
  return keyed(lettered[last], bits) ?? keyed(rxvtArrows[last], bits | CTRL)
}

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { chord, key, keys, typed } from '../../src/Input.js'
import { events, settled, shown } from './support.js'

const csi = (sequences: string): string => sequences.replace(/(\S+) ?/g, '\x1b[$1')
const ss3 = (sequences: string): string => sequences.replace(/(\S+) ?/g, '\x1bO$1')

test.for<[string, string, string]>([
  ['text', 'aZ +\xc3\xa9\xf0\x9f\x98\x80', 'a Z Space + é 😀'],
  ['controls', '\0\x01\x03\b\t\n\r\x1a\x7f', 'Ctrl+Space Ctrl+a Ctrl+c Backspace Tab Ctrl+j Enter Ctrl+z Backspace'],
  ['controls beyond the letters', '\x1c\x1d\x1e\x1f\xc2\x9b', 'Ctrl+\\ Ctrl+] Ctrl+^ Ctrl+_'],
  ['Alt', '\x1bA\x1b\x03\x1b\x7f\x1b\r\x1b\xc3\xa9', 'Alt+A Ctrl+Alt+c Alt+Backspace Alt+Enter Alt+é'],
  ['xterm', csi('A B C D E F H Z'), 'Up Down Right Left Begin End Home Shift+Tab'],
  ['xterm in cursor mode', ss3('A D F H P Q R S'), 'Up Left End Home F1 F2 F3 F4'],
  ['xterm numbers', csi('2~ 3~ 5~ 6~ 15~ 17~ 21~ 23~ 24~'), 'Insert Delete PageUp PageDown F5 F6 F10 F11 F12'],
  ['xterm modifiers', csi('1;2A 1;5C 1;9H 3;8~ 1;2R'), 'Shift+Up Ctrl+Right Meta+Home Ctrl+Alt+Shift+Delete Shift+F3'],
  ['modifiers after SS3', ss3('5P 1;2S 2M'), 'Ctrl+F1 Shift+F4 Shift+Enter'],
  [
    'modifyOtherKeys',
    csi('27;5;13~ 27;6;65~ 27;6;33~ 27;2;32~ 27;5;105~'),
    'Ctrl+Enter Ctrl+A Ctrl+! Shift+Space Ctrl+i',
  ],
  ['rxvt', csi('7~ 8~ 11~ 3$ 5^ 24@ a'), 'Home End F1 Shift+Delete Ctrl+PageUp Ctrl+Shift+F12 Shift+Up'],
  ['rxvt with Ctrl or Alt', '\x1bOd\x1b\x1bOa\x1b\x1b[3~', 'Ctrl+Left Ctrl+Alt+Up Alt+Delete'],
  ['the Linux console', csi('[A [E 1~ 4~ G 34~'), 'F1 F5 Home End Begin F20'],
  ['the VT100 keypad', ss3('p y j k l m n o X M'), '0 9 * + , - . / = Enter'],
  ['kitty', csi('27u 99;5u 13;2u 105;5u 97;6u 97;9u 97;17u'), 'Escape Ctrl+c Shift+Enter Ctrl+i Ctrl+A Meta+a Meta+a'],
  [
    'kitty names',
    csi('57363u 57376u 57398u 57399u 57414u 57427~ 57440u 57454u'),
    'Menu F13 F35 0 Enter Begin Mute Level5Shift',
  ],
  ['kitty locks', csi('99;69u 97;65u 13;65u 1;129A'), 'Ctrl+c A Enter Up'],
  ['kitty alternates', csi('61:43;6u 49;6u 1089::99;5u 1089::99u'), 'Ctrl++ Ctrl+Shift+1 Ctrl+c с'],
  ['kitty text', csi('97;2;65u 0;;85:112u 101;;233u'), 'A U p é'],
  ['kitty events', csi('97;1:2u 97;1:3u 1;5:3A 3;1:3~'), 'a Release+a Release+Ctrl+Up Release+Delete'],
  ['kitty codes that are no key', csi('0u 55296u 1114112u 63743u 155u') + 'a', 'a'],
  [
    'Escape before something else',
    '\x1b\x1bx\x1b\x1b[I\x1b\x1b[200~\x1b[201~',
    'Escape Alt+x Escape Focus Escape Paste',
  ],
  ['a sequence broken off', '\x1b[1;\x03\x1b[12\x1b[A\x1b[M \x03', 'Ctrl+c Up Ctrl+c'],
  [
    'typing that starts like a sequence',
    '\x1bOz\x1bO1z\x1b[\r\x1bPhi\r',
    'Alt+O z Alt+O 1 z Alt+[ Enter Alt+P h i Enter',
  ],
])('%s', ([, sent, expected]) => {
  expect(shown(events(sent))).toBe(expected)
})

test('a repeat says so', () => {
  expect(events(csi('1;1:2B'))).toEqual([{ ...key('Down'), action: 'repeat' }])
})

test('bad UTF-8 gives the replacement characters that TextDecoder gives', () => {
  const byte = fc.constantFrom(0x61, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5)
  fc.assert(
    fc.property(fc.array(byte), (list) => {
      expect(
        settled(String.fromCharCode(...list))
          .map(typed)
          .join(''),
      ).toBe(Buffer.from(list).toString())
    }),
    { numRuns: 2000 },
  )
})

describe('chords', () => {
  test('name the keys that the decoder gives', () => {
    expect(keys('Ctrl+c  Space Alt+Up')).toEqual(events('\x03 \x1b[1;3A'))
    expect(key('Ctrl+c')).toEqual({
      _tag: 'Key',
      key: 'c',
      action: 'press',
      ctrl: true,
      alt: false,
      shift: false,
      meta: false,
    })
  })

  test('have one spelling', () => {
    expect(shown(keys('Alt+Ctrl+x Shift+a Shift+A Shift+ß + Ctrl++ Release+Meta+Space'))).toBe(
      'Ctrl+Alt+x A A Shift+ß + Ctrl++ Release+Meta+Space',
    )
  })

  test('give back their key', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 0x600 }), fc.integer({ min: 1, max: 256 }), (code, modifiers) => {
        const decoded = events(csi(`${code};${modifiers}u`))
        expect(decoded.map(chord).map(key)).toEqual(decoded)
      }),
      { numRuns: 2000 },
    )
  })
})

test('only characters and pastes type text', () => {
  expect(keys('a Space 😀 Up Enter Ctrl+a Alt+a Meta+a Release+a').map(typed).join('')).toBe('a 😀')
  expect(events('\x1b[200~hi\x1b[201~\x1b[I').map(typed)).toEqual(['hi', ''])
})

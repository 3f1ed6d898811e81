import xtermJs from '@xterm/headless'
import { expect, test } from 'vitest'
import { type Capabilities, xterm } from '../../src/Capabilities.js'
import { learn, query } from '../../src/Input.js'
import { events, settled, shown } from './support.js'

test.for<[string, object]>([
  ['[<0;10;5M', { _tag: 'Mouse', action: 'press', button: 'Left', y: 4, x: 9, ctrl: false, alt: false, shift: false }],
  ['[<2;300;400m', { action: 'release', button: 'Right', y: 399, x: 299 }],
  ['[<33;1;1M', { action: 'move', button: 'Middle' }],
  ['[<35;-4;0M', { action: 'move', button: 'None', y: 0, x: 0 }],
  ['[<81;1;1M', { action: 'press', button: 'WheelDown', ctrl: true, alt: false }],
  ['[<67;1;1M', { action: 'press', button: 'WheelRight' }],
  ['[<140;1;1M', { button: 'Back', ctrl: false, alt: true, shift: true }],
  ['[M \xc3\xa9', { _tag: 'Mouse', action: 'press', button: 'Left', y: 136, x: 162 }],
  ['[M#!!', { action: 'release', button: 'None', y: 0, x: 0 }],
  ['[96;7;3M', { button: 'WheelUp', y: 2, x: 6 }],
  ['[I', { _tag: 'Focus', focused: true }],
  ['[O', { _tag: 'Focus', focused: false }],
  ['[?62;22c', { _tag: 'Reply', kind: 'attributes', level: 1, values: [62, 22] }],
  ['[>0;276;0c', { kind: 'attributes', level: 2, values: [0, 276, 0] }],
  ['[?2027;3$y', { kind: 'mode', mode: 2027, private: true, state: 'alwaysSet' }],
  ['[4;2$y', { kind: 'mode', mode: 4, private: false, state: 'reset' }],
  ['[?5u', { kind: 'kittyKeys', flags: 5 }],
  ['[12;5R', { kind: 'cursor', y: 11, x: 4 }],
  ['[1;1R', { kind: 'cursor', y: 0, x: 0 }],
  ['[1;17R', { kind: 'cursor', y: 0, x: 16 }],
  ['[?1;5;1R', { kind: 'cursor', y: 0, x: 4 }],
  ['[8;24;80t', { kind: 'csi', text: '8;24;80t' }],
  [']11;rgb:00/00/00\x07', { kind: 'osc', text: '11;rgb:00/00/00' }],
  [']l\xed\x95\x9c\x1b\\', { kind: 'osc', text: 'l한' }],
  ['P>|tmux 3.3a\x1b\\', { kind: 'dcs', text: '>|tmux 3.3a' }],
  ['_Gi=1;OK\x1b\\', { kind: 'apc', text: 'Gi=1;OK' }],
])('ESC %j', ([sent, expected]) => {
  expect(events(`\x1b${sent}`)).toMatchObject([expected])
})

test('a report that is too long, out of range or cut short gives no keys', () => {
  expect(shown(events(`\x1b[${'1;'.repeat(5000)}Aa`))).toBe('a')
  expect(shown(events(`\x1b]52;${'x'.repeat(5 * 2 ** 20)}\x07a`))).toBe('a')
  expect(shown(events('\x1b[M \0!a'))).toBe('a')
  expect(shown(events('\x1b]11;rgb\x1b[A\x1bP1+r\x03'))).toBe('Up Ctrl+c')
  for (const half of ['\x1b[<35;1', '\x1b[M ', '\x1b]11;rgb', `\x1b_${'x'.repeat(40)}`])
    expect(settled(half)).toEqual([])
})

const learned = (answer: string): Capabilities =>
  events(answer).reduce((known, event) => (event._tag === 'Reply' ? learn(event)(known) : known), xterm)

test.for<[string, Partial<Capabilities>]>([
  ['[?2026;2$y', { synchronizedOutput: true }],
  ['[?2026;0$y', {}],
  ['[?2026;4$y', {}],
  ['[2026;2$y', {}],
  ['[?2027;1$y', { graphemes: true }],
  ['[?2027;3$y', { graphemes: true }],
  ['[?2027;2$y', {}],
  ['[?25;1$y', {}],
  ['[?0u', { kittyKeys: true }],
  ['[?62c', {}],
])('learning from ESC %j', ([answer, change]) => {
  expect(learned(`\x1b${answer}`)).toEqual({ ...xterm, ...change })
})

test('xterm.js answers the query, and shows nothing of it', async () => {
  const terminal = new xtermJs.Terminal({ allowProposedApi: true })
  let answer = ''
  terminal.onData((data) => (answer += data))
  await new Promise<void>((resolve) => terminal.write(query, resolve))
  expect(events(answer)).toMatchObject([{ mode: 2026 }, { mode: 2027 }, { kind: 'attributes' }])
  expect(learned(answer)).toEqual({ ...xterm, synchronizedOutput: true })
  expect(terminal.buffer.active.getLine(0)?.translateToString(true)).toBe('')
  terminal.dispose()
})

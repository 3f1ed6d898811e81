import type { Event } from '../app/event.js'
import type { Key, Mouse, Paste } from '../input/event.js'
import { decoder } from '../input/decoder.js'
import { encode } from '../input/encode.js'
import { ALT, CTRL, isCharacter, press, SHIFT } from '../input/key.js'
import type { Gesture } from './clicks.js'
import * as K from './keyCodes.js'

/** What curses would queue: a character, a `KEY_` code or a lone byte, a mouse report, or what came of some. */
export type Keystroke = string | number | Mouse | Gesture

const named: Readonly<Record<string, readonly [plain: string | number, shifted?: number]>> = {
  Enter: ['\n'],
  Escape: ['\x1b'],
  Tab: ['\t', K.KEY_BTAB],
  Backspace: [K.KEY_BACKSPACE],
  Up: [K.KEY_UP, K.KEY_SR],
  Down: [K.KEY_DOWN, K.KEY_SF],
  Left: [K.KEY_LEFT, K.KEY_SLEFT],
  Right: [K.KEY_RIGHT, K.KEY_SRIGHT],
  Home: [K.KEY_HOME, K.KEY_SHOME],
  End: [K.KEY_END, K.KEY_SEND],
  PageUp: [K.KEY_PPAGE, K.KEY_SPREVIOUS],
  PageDown: [K.KEY_NPAGE, K.KEY_SNEXT],
  Insert: [K.KEY_IC, K.KEY_SIC],
  Delete: [K.KEY_DC, K.KEY_SDC],
  Begin: [K.KEY_B2],
}

const controlOf = (character: string): string =>
  /^[ @-_a-z]$/.test(character) ? String.fromCharCode(character.charCodeAt(0) & 0x1f) : character

const ofKey = ({ key, ctrl, alt, shift, action }: Key): ReadonlyArray<Keystroke> => {
  if (action === 'release') return []
  if (/^F\d+$/.test(key))
    return [K.KEY_F(Math.min(63, Number(key.slice(1)) + (alt ? 48 : (shift ? 12 : 0) + (ctrl ? 24 : 0))))]
  const [plain, shifted = plain] = isCharacter(key) ? [ctrl ? controlOf(key) : key] : (named[key] ?? [])
  const stroke = shift ? shifted : plain
  return stroke === undefined ? [] : alt ? ['\x1b', stroke] : [stroke]
}

/** What an xterm sends for the key that has a code: all that curses gives of it with `keypad` off. */
export const sequenceOf = (code: number): string | undefined => {
  const names = [...Object.keys(named), ...Array.from({ length: 12 }, (_, at) => `F${at + 1}`)]
  const key = [0, SHIFT, CTRL, SHIFT | CTRL, ALT]
    .flatMap((modifiers) => names.map((name) => press(name, modifiers)))
    .find((each) => ofKey(each)[0] === code)
  return code === K.KEY_BTAB ? '\x1b[Z' : key && new TextDecoder().decode(encode([key], decoder()))
}

/** An event as curses reports it with `keypad` on. `enter` is what the Enter key gives. */
const keystrokesOf = (event: Event, enter: string): Iterable<Keystroke> => {
  switch (event._tag) {
    case 'Key':
      return ofKey(event).map((stroke) => (event.key === 'Enter' && stroke === '\n' ? enter : stroke))
    case 'Paste':
      return event.text.replace(/\r\n?/g, enter)
    case 'Mouse':
      return [event]
    case 'Resize':
      return [K.KEY_RESIZE]
    case 'Focus':
      return []
  }
}

/** A queue that can be added to at both ends. Two stacks, since `shift` is slow on a long paste. */
export class Typeahead {
  private front: Array<Keystroke> = []
  private back: Array<Keystroke> = []
  /** The events that were added since it was last empty, each with the number of its strokes. */
  private events: Array<readonly [Event, number]> = []
  private ungot = 0

  /** Whether the next stroke was put back. */
  get startsWithUngot(): boolean {
    return this.ungot > 0
  }

  get isEmpty(): boolean {
    return this.front.length + this.back.length === 0
  }

  /** What was typed, and of which nothing has been taken. */
  get untouched(): ReadonlyArray<Key | Paste> {
    let left = this.front.length + this.back.length
    const first = this.events.findLastIndex(([, strokes]) => (left -= strokes) < 0) + 1
    return this.events
      .slice(first)
      .flatMap(([event]) => (event._tag === 'Key' || event._tag === 'Paste' ? [event] : []))
  }

  push(event: Event, enter: string): void {
    if (this.isEmpty) this.events = []
    const { length } = this.back
    for (const stroke of keystrokesOf(event, enter)) this.back.push(stroke)
    this.events.push([event, this.back.length - length])
  }

  unget(stroke: Keystroke): void {
    this.front.push(stroke)
    this.ungot++
  }

  /** The first of them is then the next. */
  ungetAll(strokes: ReadonlyArray<Keystroke>): void {
    for (const stroke of strokes.toReversed()) this.unget(stroke)
  }

  peek(): Keystroke | undefined {
    if (this.front.length === 0) [this.front, this.back] = [this.back.reverse(), []]
    return this.front.at(-1)
  }

  take(): Keystroke | undefined {
    this.ungot = Math.max(0, this.ungot - 1)
    return this.peek() === undefined ? undefined : this.front.pop()
  }

  clear(): void {
    this.front = []
    this.back = []
    this.ungot = 0
  }
}

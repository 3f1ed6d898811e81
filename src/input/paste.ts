import { append, type Bytes, empty, toText } from './bytes.js'
import type { Paste } from './event.js'
import { ascii, ESC, ground, type Pasting, type Step } from './state.js'
import { isTrailing } from './utf8.js'

const endMarker = ascii('\x1b[201~')

const paste = (bytes: Bytes): Paste => ({ _tag: 'Paste', text: toText(bytes) })

const content = ({ bytes, matched }: Pasting): Bytes =>
  matched === 0 ? bytes : endMarker.slice(0, matched).reduce(append, bytes)

/** Just after the start marker. */
export const pasting: Pasting = { _tag: 'Pasting', bytes: empty, matched: 0 }

/** A paste longer than `capacity` is handed over in pieces, cut between characters. */
export const inPaste = (state: Pasting, byte: number, capacity: number): Step => {
  if (byte === endMarker[state.matched])
    return state.matched + 1 === endMarker.length
      ? { state: ground, events: [paste(state.bytes)] }
      : { state: { ...state, matched: state.matched + 1 } }
  const bytes = content(state)
  if (bytes.length >= capacity + (isTrailing(byte) ? 3 : 0))
    return { state: pasting, events: [paste(bytes)], unread: [byte] }
  return {
    state:
      byte === ESC
        ? { _tag: 'Pasting', bytes, matched: 1 }
        : { _tag: 'Pasting', bytes: append(bytes, byte), matched: 0 },
  }
}

/** The end marker never came: all that did is the paste. */
export const abandonPaste = (state: Pasting): Step => ({ state: ground, events: [paste(content(state))] })

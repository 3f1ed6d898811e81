import { concat, styled } from '../text/text.js'
import { box } from '../window/border.js'
import { within } from '../window/compose.js'
import { erase } from '../window/erase.js'
import { center, inset, type Rect } from '../geometry/rect.js'
import { addLines } from '../window/text.js'
import { sequence, type Transition } from '../window/transition.js'

/** The ways out come first, so that no terminal is too short for them. */
const keys: ReadonlyArray<readonly [string, string]> = [
  ['q  Esc', 'quit; stop pointing and searching'],
  ['Left Right', 'one frame back, forward'],
  ['PageUp PageDown', 'ten frames'],
  ['Home End', 'the first frame, the last'],
  ['a number, Enter', 'that frame'],
  ['Space', 'play, pause'],
  ['/  n N', 'search; next, previous appearance'],
  ['c', 'highlight what changed'],
  ['h j k l, a click', 'point at a cell'],
  ['^ $', 'point at the first column, the last'],
  ['b', 'the frame that wrote that cell'],
  ['H J K L, Up Down', 'pan'],
]

/** The list of keys, in a box if there is room for one. */
export const help = (room: Rect): Transition => {
  const rect = center({ rows: keys.length + 2, cols: 58 })(room)
  const lines = addLines(keys.map(([pressed, meaning]) => concat(styled({ bold: true })(pressed.padEnd(18)), meaning)))
  return room.rows < keys.length + 2
    ? within(room)(sequence(erase, lines))
    : sequence(
        within(rect)(sequence(erase, box())),
        within(inset({ top: 1, bottom: 1, left: 2, right: 2 })(rect))(lines),
      )
}

import type { Event } from './event.js'
import { kittyKeys } from './kitty.js'
import { csiKey } from './legacy.js'
import { csiMouse } from './mouse.js'
import { csiReply } from './reply.js'

/** F3 with modifiers, CSI 1;2 R to CSI 1;16 R, looks like a cursor in the first row. Beyond those, it is a cursor. */
const cursorNotF3 = /^1;(?!([2-9]|1[0-6])R)\d+R$/

/** The events of a whole control sequence, given without its CSI. */
export const csiEvents = (sequence: string): ReadonlyArray<Event> => {
  if (sequence === 'I' || sequence === 'O') return [{ _tag: 'Focus', focused: sequence === 'I' }]
  if (cursorNotF3.test(sequence)) return [csiReply(sequence)]
  return kittyKeys(sequence) ?? [csiKey(sequence) ?? csiMouse(sequence) ?? csiReply(sequence)]
}

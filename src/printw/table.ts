import * as E from 'fp-ts/lib/Either.js'
import { refused } from '../curses/action.js'
import { drawing } from '../curses/lift.js'
import { atCursor, type Signature } from '../curses/signature.js'
import { cString } from '../curses/table/strings.js'
import { addstr } from '../window/add.js'
import { formatted } from './format.js'

/** These are apart from the other functions so that a runner, which imports those, does not load printf. */
export const printing: ReadonlyArray<Signature> = atCursor('printw', {
  params: ['format: string', 'values: rest'],
  doc: "Adds what C's `printf` would write. If the values do not fit the format, it fails and adds nothing.",
  act: (format, ...values) => {
    const text = formatted(format, values)
    return E.isLeft(text) ? (screen) => refused(screen, text.left) : drawing(addstr(cString(text.right)))
  },
})

import type { Choose } from '../kit/chosen.js'
import { manual, observed } from '../kit/authority.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import { cursorAt, edits, fill, write } from '../kit/picture.js'
import { positionIn } from '../kit/scene.js'
import { adding, chtype, ERR, regionOf, restOfRow } from './vocabulary.js'

/** A control that moves no cursor, and the letter that follows its caret. */
const controlOf = (choose: Choose): readonly [control: string, letter: string] => {
  const letter = choose.oneOf(['A', '?', '[', 'G', 'K', 'L', 'N', 'Z', '_'])
  return [String.fromCharCode(letter.charCodeAt(0) ^ 0x40), letter]
}

export const controlLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'newline: clears and goes down',
    'A newline clears the rest of the row, and moves to the start of the next.',
    adding({ rows: 2 }, (choose, w) => {
      const at = positionIn(choose, { rows: w.rows - 1, cols: w.cols })
      return w.changes(w.add(at, '\n'), edits(fill(restOfRow(w, at), w.ground), cursorAt({ y: at.y + 1, x: 0 })))
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'newline: scrolls at the bottom',
    "With scrollok, a newline on the region's last row clears the rest of it and scrolls the region by one row.",
    adding({}, (choose, w) => {
      const region = regionOf(choose, w, true)
      const at = { y: region.bottom, x: choose.int(0, w.cols - 1) }
      return w.changes(
        [...region.calls, ...w.add(at, '\n')],
        edits(fill(restOfRow(w, at), w.ground), region.scroll(1), cursorAt({ ...at, x: 0 })),
      )
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'newline: fails at the bottom',
    "Without scrollok, a newline on the region's last row clears the rest of it, leaves the cursor and fails.",
    adding({}, (choose, w) => {
      const region = regionOf(choose, w, false)
      const at = { y: region.bottom, x: choose.int(0, w.cols - 1) }
      return w.changes(
        [...region.calls, ...w.add(at, '\n')],
        edits(fill(restOfRow(w, at), w.ground), cursorAt(at)),
        ERR,
      )
    }),
    observed,
  ),
  cursesLaw(
    'backspace: one column left',
    'A backspace moves the cursor one column left, and erases nothing.',
    adding({ cols: 2 }, (choose, w) => {
      const { y, x } = positionIn(choose, { rows: w.rows, cols: w.cols - 1 })
      return w.changes(w.add({ y, x: x + 1 }, '\b'), cursorAt({ y, x }))
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'backspace: stops at the left edge',
    'In column 0, a backspace does nothing.',
    adding({}, (choose, w) => {
      const at = { y: choose.int(0, w.rows - 1), x: 0 }
      return w.changes(w.add(at, '\b'), cursorAt(at))
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'return: to column 0',
    'A carriage return moves the cursor to the start of its row, and erases nothing.',
    adding({ cols: 2 }, (choose, w) => {
      const at = positionIn(choose, w)
      return w.changes(w.add(at, '\r'), cursorAt({ ...at, x: 0 }))
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'control: drawn as ^X',
    'Any other control is drawn in two cells as ^X, and DEL as ^?.',
    adding({ cols: 3 }, (choose, w) => {
      const [{ y, x }, [control, letter]] = [positionIn(choose, { rows: w.rows, cols: w.cols - 2 }), controlOf(choose)]
      return w.changes(
        w.add({ y, x }, control),
        edits(write({ y, x }, w.cells(`^${letter}`)), cursorAt({ y, x: x + 2 })),
      )
    }),
    manual('addch', 'Adding characters'),
  ),
  cursesLaw(
    'control: ^X wraps in the middle',
    'In the last column, the caret of a control ends one row and its letter starts the next.',
    adding({ rows: 2, cols: 2 }, (choose, w) => {
      const [y, x, [control, letter]] = [choose.int(0, w.rows - 2), w.cols - 1, controlOf(choose)]
      return w.changes(
        w.add({ y, x }, control),
        edits(write({ y, x }, w.cells('^')), write({ y: y + 1, x: 0 }, w.cells(letter)), cursorAt({ y: y + 1, x: 1 })),
      )
    }),
    observed,
  ),
  cursesLaw(
    'control: inch reads ^X back',
    'inch gives the cells that a control was drawn in, with their rendition, and not the control.',
    adding({ cols: 3 }, (choose, w) => {
      const [at, [control, letter]] = [{ y: 0, x: choose.int(0, 1) }, controlOf(choose)]
      const cells = w.cells(`^${letter}`)
      return w.changes(
        [...w.add({ y: 0, x: 0 }, control), ...w.callAt(at, 'inch')],
        edits(write({ y: 0, x: 0 }, cells), cursorAt(at)),
        chtype(...(cells[at.x] ?? w.ground)),
      )
    }),
    manual('addch', 'Adding characters'),
  ),
]

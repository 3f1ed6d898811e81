import { concat, styled, type Text, width } from '../text/text.js'
import { height } from '../ui/box.js'
import { type Hint, tabHint } from '../ui/keymap.js'
import { draw } from '../ui/leaves.js'
import type { Ui } from '../ui/node.js'
import type { Theme } from '../ui/theme.js'
import { addLines } from '../window/text.js'
import { cut } from './rows.js'

const arrows: Readonly<Record<string, string>> = { Up: '↑', Down: '↓', Left: '←', Right: '→' }

/** The first chord, or the arrows if that is all it has. */
const nameOf = ({ chords }: Hint): string =>
  chords.every((chord) => chord in arrows)
    ? chords.map((chord) => arrows[chord]).join('')
    : (chords[0] ?? '').replace('Escape', 'Esc')

const describe = (hints: ReadonlyArray<Hint>, { accent, muted }: Theme): Text => {
  const asKey = styled({ ...accent, bold: true })
  return concat(...hints.map((hint) => concat(' ', asKey(nameOf(hint)), ' ', styled(muted)(hint.help), ' ')))
}

const widthOf = (hints: ReadonlyArray<Hint>): number =>
  width(hints.map((hint) => ` ${nameOf(hint)} ${hint.help} `).join(''))

/**
 * One line that tells what keys do. With no keymap, it follows the focus: it shows the keys that work now, and where it
 * is short of room, it leaves out Tab, and then a widget's before the app's.
 */
export const help = (keymap?: ReadonlyArray<Hint>): Ui =>
  height(1)(
    draw(({ cols }, { keys, theme }) => {
      const all = (keymap ?? keys).filter((hint) => hint.help !== '')
      const fits = (some: ReadonlyArray<Hint>): boolean => widthOf(some) <= cols + 1
      const hints = keymap || fits(all) ? all : all.filter((hint) => hint !== tabHint)
      const first = keymap || hints === all ? 0 : hints.findIndex((_, at) => fits(hints.slice(at)))
      return addLines([cut(cols + 1, describe(hints.slice(first), theme)).text])
    }),
  )

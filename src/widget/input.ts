import { chord } from '../input/key.js'
import { concat, styled } from '../text/text.js'
import { height } from '../ui/box.js'
import { draw } from '../ui/leaves.js'
import { clamp } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { widget } from '../ui/widget.js'
import { addLines } from '../window/text.js'
import { type Draft, draftOf, edit, moved, withText } from './editing.js'
import { after, before, boundary, columnsBetween, offsetAt, shownAt, shownFrom } from './graphemes.js'
import { fit, isClick } from './rows.js'

/** What an input and an editor have in common. */
export interface EditOptions<Message> {
  /** The text, if your model holds it. Otherwise the widget does, and starts from `initial`. */
  readonly value?: string | undefined
  readonly initial?: string | undefined
  readonly onChange?: ((text: string) => Message) | undefined
  /** Shown while there is no text. */
  readonly placeholder?: string | undefined
}

/** The options of `input`. */
export interface InputOptions<Changed, Submitted = Changed> extends EditOptions<Changed> {
  /** At Enter. */
  readonly onSubmit?: ((text: string) => Submitted) | undefined
  /** Shows `•` for each character, and keeps what is typed out of recordings. */
  readonly mask?: boolean | undefined
  /** With false, the field's extent is not underlined. */
  readonly underline?: boolean | undefined
}

interface State extends Draft {
  /** The offset of the first grapheme that shows. */
  readonly left: number
}

/** The earliest offset from which all up to `end` fits in some columns. */
const earliest = (text: string, end: number, cols: number, mask: boolean): number => {
  let [at, used] = [end, 0]
  while (at > 0 && (used += shownAt(text, before(text, at), at, mask).width) <= cols) at = before(text, at)
  return at
}

const scrolled = (state: State, cols: number, mask: boolean): State => {
  const { text, caret } = state
  const least = earliest(text, caret, cols - shownAt(text, caret, after(text, caret), mask).width, mask)
  const most = Math.min(caret, earliest(text, text.length, cols - 1, mask))
  return { ...state, left: clamp(least, most, boundary(text, state.left)) }
}

/** One line of text, edited by grapheme with readline's keys. Ctrl+_ undoes, and Alt+_ redoes. */
export const input = <const Changed = never, const Submitted = Changed>(
  name: string,
  options: InputOptions<Changed, Submitted> = {},
): Ui<Changed | Submitted> => {
  const { value, initial = '', placeholder = '', mask = false, underline = true, onChange, onSubmit } = options
  return widget<State, Changed | Submitted>(name, {
    init: { ...draftOf(value ?? initial), left: 0 },
    secret: mask,
    keys: onSubmit && [{ chords: ['Enter'], help: 'submit' }],
    adjust: (state, { size }) => [
      scrolled(
        withText(state, value ?? state.text, ({ length }) => length),
        size.cols,
        mask,
      ),
    ],
    update: (event, state) => {
      if (isClick(event)) return [moved(state, offsetAt(state.text, state.left, state.text.length, event.x, mask))]
      if (chord(event) === 'Enter') return onSubmit && [state, onSubmit(state.text)]
      const next = edit(event, state, false)
      return next && [next, next.text === state.text ? undefined : onChange?.(next.text)]
    },
    caret: ({ text, left, caret }) => ({ y: 0, x: columnsBetween(text, left, caret, mask) }),
    view: ({ text, left }, { theme, isFocused }) =>
      height(1)(
        draw(
          ({ cols }) => {
            const graphemes = Array.from(shownFrom(text, left, offsetAt(text, left, text.length, cols, mask), mask))
            const shown =
              text === '' ? styled(theme.muted)(fit(cols, placeholder)) : graphemes.map((each) => each.text).join('')
            const rest = styled(isFocused ? theme.accent : theme.muted)(' '.repeat(cols))
            return addLines([styled({ underline })(concat(shown, rest))])
          },
          { cols: 20 },
        ),
      ),
  })
}

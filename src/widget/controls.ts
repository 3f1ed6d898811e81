import { chord } from '../input/key.js'
import { oneLine } from '../text/fit.js'
import { concat, styled, type Text, width as widthOf } from '../text/text.js'
import { height, width } from '../ui/box.js'
import { text } from '../ui/leaves.js'
import type { Ui } from '../ui/node.js'
import { widget } from '../ui/widget.js'
import { isClick } from './rows.js'

const line = (shown: Text): Ui =>
  height(1)(width({ max: widthOf(oneLine(shown)) })(text(oneLine(shown), { wrap: false })))

/** The options of `button`. */
export interface ButtonOptions<Message> {
  /** Its name unless given. */
  readonly label?: Text | string | undefined
  /** At Enter, Space or a click. */
  readonly onPress: Message
}

/** A label to press. */
export const button = <const Message>(name: string, { label = name, onPress }: ButtonOptions<Message>): Ui<Message> =>
  widget<null, Message>(name, {
    init: null,
    keys: [{ chords: ['Enter', 'Space'], help: 'press' }],
    update: (event, state) =>
      isClick(event) || ['Enter', 'Space'].includes(chord(event)) ? [state, onPress] : undefined,
    view: (_, { isFocused, theme }) =>
      line(
        isFocused ? styled({ ...theme.selection, bold: true })(concat('▸ ', label, ' ◂')) : concat('[ ', label, ' ]'),
      ),
  })

/** The options of `checkbox`. */
export interface CheckboxOptions<Message> {
  /** Its name unless given. */
  readonly label?: Text | string | undefined
  /** Whether it is ticked, if your model holds that. Otherwise the widget does. */
  readonly value?: boolean | undefined
  /** At Space or a click. */
  readonly onChange?: ((isChecked: boolean) => Message) | undefined
}

/** A box to tick. */
export const checkbox = <const Message = never>(
  name: string,
  { label = name, value, onChange }: CheckboxOptions<Message> = {},
): Ui<Message> =>
  widget<boolean, Message>(name, {
    init: false,
    keys: [{ chords: ['Space'], help: 'tick' }],
    adjust: (isChecked) => [value ?? isChecked],
    update: (event, isChecked) =>
      isClick(event) || chord(event) === 'Space' ? [!isChecked, onChange?.(!isChecked)] : undefined,
    view: (isChecked, { isFocused, theme }) =>
      line(concat(styled(isFocused ? theme.selection : {})(isChecked ? '[x]' : '[ ]'), ' ', label)),
  })

import { chord } from '../input/key.js'
import type { Text } from '../text/text.js'
import { center, height, width } from '../ui/box.js'
import { modal } from '../ui/interaction.js'
import type { Part } from '../ui/leaves.js'
import type { Length } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { panel } from '../ui/panel.js'
import { column, row } from '../ui/stack.js'
import { focus, widget } from '../ui/widget.js'
import { button } from './controls.js'

/** The options of `dialog`. */
export interface DialogOptions<Body, Pressed, Closed> {
  /** Its name unless given. */
  readonly title?: Text | string | undefined
  readonly body: Part<Body>
  /** Each label, and the message that it sends. */
  readonly buttons?: Pressed | undefined
  /** At Escape. */
  readonly onClose?: Closed | undefined
  /** 50 columns unless given. */
  readonly width?: Length | undefined
}

/** A modal panel in the middle of its room. Show it in front of the rest: `Ui.layers([page, isOpen && dialog])`. */
export const dialog = <
  Body = never,
  const Pressed extends Readonly<Record<string, unknown>> = Record<string, never>,
  const Closed = never,
>(
  name: string,
  { title = name, body, buttons, onClose, width: length = 50 }: DialogOptions<Body, Pressed, Closed>,
): Ui<Body | Pressed[keyof Pressed] | Closed> => {
  const labels = Object.keys(buttons ?? {})
  const footer = row(
    labels.map((label) => button(label, { onPress: buttons?.[label] })),
    { gap: 2, justify: 'end' },
  )
  const framed = panel(title, { padding: { left: 1, right: 1 } })(column([body, footer], { gap: 1 }))
  const inner = widget<null, unknown>(name, {
    init: null,
    focusable: false,
    keys: onClose === undefined ? [] : [{ chords: ['Escape'], help: 'close' }],
    update: (event, state, context) => {
      const pressed = chord(event)
      if (pressed === 'Escape') return [state, onClose]
      const at = labels.indexOf(context.focus ?? '')
      const next = at < 0 ? undefined : labels[at + (pressed === 'Right' ? 1 : pressed === 'Left' ? -1 : NaN)]
      return next === undefined ? undefined : [state, focus(next)]
    },
    view: () => framed,
  })
  return center(width(length)(height('content')(modal(inner)))) as Ui<Body | Pressed[keyof Pressed] | Closed>
}

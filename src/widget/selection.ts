import { NO_STYLE } from '../cell/style.js'
import { concat, spansOf, styled, type Text } from '../text/text.js'
import { clamp } from '../ui/length.js'
import type { Context, WidgetEvent } from '../ui/widget.js'
import { cut, fit, isClick } from './rows.js'
import { lastTop, type Scroll, stepOf, wheelOf } from './scroll.js'

/** The selected row, and the first that shows. */
export interface Selection {
  readonly at: number
  readonly top: number
}

/** Scrolls, and takes the selection along if it would go out of sight. */
export const scrolledTo = (wanted: number, at: number, scroll: Scroll): Selection => {
  const top = clamp(0, lastTop(scroll), wanted)
  return { top, at: clamp(top, top + Math.max(1, scroll.height) - 1, at) }
}

/** Where a key, a click or the wheel takes the selection. `header` rows come before the first. */
export const navigate = (event: WidgetEvent, at: number, scroll: Scroll, header: number): Selection | undefined => {
  const { top, length } = scroll
  if (wheelOf(event) !== 0) return scrolledTo(top + wheelOf(event), at, scroll)
  if (isClick(event))
    return event.y >= header && top + event.y - header < length ? { top, at: top + event.y - header } : undefined
  const step = stepOf(event, scroll)
  return step === undefined ? undefined : { top, at: clamp(0, length - 1, at + step) }
}

/** The columns before each row, where the selected one is marked. A very narrow widget has none to spare. */
export const gutterOf = (cols: number): number => (cols > 3 ? 2 : 0)

/** One row. The selected one has a mark, and is highlighted while its widget has the focus. */
export const marked = ({ theme, isFocused }: Context, cols: number, isSelected: boolean, text: Text | string): Text => {
  const gutter = gutterOf(cols)
  if (!isSelected) return [{ text: ' '.repeat(gutter), style: NO_STYLE }, ...spansOf(cut(cols - gutter, text).text)]
  const line = concat('❯ '.slice(0, gutter), fit(cols - gutter, text))
  if (!isFocused) return styled({ bold: true })(line)
  // Under reverse video, a colour of the row's own would come out as a patch of background.
  return styled(theme.selection)(
    line.map(({ text, style }) => ({ text, style: { ...style, fg: undefined, dim: undefined } })),
  )
}

import type { Mouse } from '../input/event.js'
import { oneLine, truncate } from '../text/fit.js'
import { concat, simpleWidthNear, type Text, width } from '../text/text.js'
import type { WidgetEvent } from '../ui/widget.js'

/** An array, or anything else that can give a row when it is asked for one. Only the rows that show are. */
export interface Rows<A> {
  readonly length: number
  readonly at: (index: number) => A | undefined
}

export const range = (from: number, to: number): ReadonlyArray<number> => {
  const numbers: Array<number> = []
  for (let at = from; at < to; at++) numbers.push(at)
  return numbers
}

/** One line with no controls, and the columns that it takes. */
export interface Measured {
  readonly text: Text | string
  readonly width: number
}

/** A text as one line of at most this width. */
export const cut = (cols: number, text: Text | string): Measured => {
  const simple = simpleWidthNear(cols, text)
  if (simple >= 0 && simple <= cols) return { text, width: simple }
  const line = truncate(cols, cols > 1 ? '…' : '')(oneLine(text))
  return { text: line, width: width(line) }
}

/** A text as one line of exactly this width. */
export const fit = (cols: number, text: Text | string): Text => {
  const line = cut(cols, text)
  return concat(line.text, ' '.repeat(Math.max(0, cols - line.width)))
}

export const isClick = (event: WidgetEvent): event is Mouse & { readonly button: 'Left'; readonly action: 'press' } =>
  event._tag === 'Mouse' && event.button === 'Left' && event.action === 'press'

/** A search or a filter ignores case unless it has a capital. */
export const patternOf = (query: string): RegExp =>
  new RegExp(query.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), query === query.toLowerCase() ? 'i' : '')

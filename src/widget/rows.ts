import type { Mouse } from '../input/event.js'
import { oneLine, truncate } from '../text/fit.js'
import { concat, simpleWidth, type Text, width } from '../text/text.js'
import { type Alignment, offsetOf } from '../ui/length.js'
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

/** A text as one line of exactly this width, after some blanks. */
export const fit = (cols: number, text: Text | string, align: Alignment = 'start', indent = 0): Text => {
  const simple = simpleWidth(text)
  const fits = simple >= 0 && simple <= cols
  const cut = fits ? text : truncate(cols, cols > 1 ? '…' : '')(oneLine(text))
  const free = Math.max(0, cols - (fits ? simple : width(cut)))
  const before = offsetOf(align, free)
  return concat(' '.repeat(indent + before), cut, ' '.repeat(free - before))
}

export const isClick = (event: WidgetEvent): event is Mouse & { readonly button: 'Left'; readonly action: 'press' } =>
  event._tag === 'Mouse' && event.button === 'Left' && event.action === 'press'

/** A search or a filter ignores case unless it has a capital. */
export const patternOf = (query: string): RegExp =>
  new RegExp(query.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), query === query.toLowerCase() ? 'i' : '')

import { chord } from '../input/key.js'
import { styled } from '../text/text.js'
import { width } from '../ui/box.js'
import { draw, type Part } from '../ui/leaves.js'
import { clamp } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { row } from '../ui/stack.js'
import { widget, type WidgetEvent } from '../ui/widget.js'
import { addLines } from '../window/text.js'
import { range } from './rows.js'

/** The `height` rows from `top` show, of `length`. */
export interface Scroll {
  readonly top: number
  readonly height: number
  readonly length: number
}

export const lastTop = ({ height, length }: Omit<Scroll, 'top'>): number => Math.max(0, length - Math.max(1, height))

/** The nearest `top` from which a row shows. */
export const revealing = (at: number, scroll: Scroll): number =>
  clamp(0, lastTop(scroll), clamp(at - Math.max(1, scroll.height) + 1, at, scroll.top))

const WHEEL_ROWS = 3

export const wheelOf = (event: WidgetEvent): number =>
  event._tag !== 'Mouse' ? 0 : event.button === 'WheelDown' ? WHEEL_ROWS : event.button === 'WheelUp' ? -WHEEL_ROWS : 0

type Step = readonly [sign: 1 | -1, unit: 'row' | 'page' | 'all']

const bound = (chords: string, ...step: Step): ReadonlyArray<readonly [string, Step]> =>
  chords.split(' ').map((name) => [name, step])

const steps: ReadonlyMap<string, Step> = new Map([
  ...bound('Down j Ctrl+n', 1, 'row'),
  ...bound('Up k Ctrl+p', -1, 'row'),
  ...bound('PageDown', 1, 'page'),
  ...bound('PageUp', -1, 'page'),
  ...bound('End G', 1, 'all'),
  ...bound('Home g', -1, 'all'),
])

/** How many rows down a key goes, if it is one that moves. */
export const stepOf = (event: WidgetEvent, { height, length }: Scroll): number | undefined => {
  const [sign, unit] = steps.get(chord(event)) ?? []
  return sign && sign * (unit === 'row' ? 1 : unit === 'page' ? Math.max(1, height) : length)
}

/** A click or a drag on it sends the `top` to scroll to. */
const scrollbar = (scroll: Scroll): Ui<number> =>
  widget<null, number>('scrollbar', {
    init: null,
    focusable: false,
    update: (event, state, { size }) =>
      event._tag === 'Mouse' && event.button === 'Left' && event.action !== 'release'
        ? [state, Math.round(clamp(0, 1, event.y / Math.max(1, size.rows - 1)) * lastTop(scroll))]
        : undefined,
    view: () =>
      width(1)(
        draw(({ rows }, { theme }) => {
          const thumb = clamp(1, Math.max(1, rows - 1), Math.round((rows * scroll.height) / scroll.length))
          const start = Math.round(((rows - thumb) * scroll.top) / lastTop(scroll))
          const bar = styled(theme.muted)('▐')
          return addLines(range(0, rows).map((y) => (y >= start && y < start + thumb ? bar : '')))
        }),
      ),
  })

export const hasScrollbar = ({ height, length }: Scroll, cols: number): boolean =>
  length > Math.max(1, height) && cols > 3

/** A part, with a scrollbar at its right if not all its rows show. */
export const scrollable = (scroll: Scroll, cols: number, part: Part): Ui<number> =>
  row([part, hasScrollbar(scroll, cols) && scrollbar(scroll)])

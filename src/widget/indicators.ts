import { oneLine } from '../text/fit.js'
import { concat, styled, type Text } from '../text/text.js'
import { height } from '../ui/box.js'
import { draw, text } from '../ui/leaves.js'
import { clamp } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { widget } from '../ui/widget.js'
import { addLines } from '../window/text.js'
import { range, type Rows } from './rows.js'

const [FRAMES, INTERVAL] = ['⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏', 80]

/** A sign of work, which turns by itself for as long as it is in the view. */
export const spinner = (name: string, { label = '' }: { readonly label?: Text | string | undefined } = {}): Ui =>
  widget(name, {
    init: null,
    interval: INTERVAL,
    view: (_, { theme, time }) => {
      const frame = styled(theme.accent)(FRAMES.charAt(Math.floor(time / INTERVAL) % FRAMES.length))
      return text(concat(frame, label.length > 0 ? ' ' : '', oneLine(label)), { wrap: false })
    },
  })

/** A bar for a fraction from 0 to 1, and its percentage where there is room. It is full only at 1. */
export const progress = (fraction: number): Ui =>
  height(1)(
    draw(
      ({ cols }, { theme }) => {
        const done = clamp(0, 1, fraction || 0)
        // In floating point, 0.29 of 100 is a little less than 29.
        const partOf = (whole: number): number => Math.floor(done * whole + 1e-9)
        const label = cols < 10 ? '' : `${partOf(100)}%`.padStart(5)
        const [full, all] = [partOf(cols - label.length), cols - label.length]
        return addLines([
          concat(styled(theme.accent)('▆'.repeat(full)), styled(theme.muted)('▁'.repeat(all - full)), label),
        ])
      },
      { cols: 30 },
    ),
  )

const BLOCKS = ' ▁▂▃▄▅▆▇█'

/** A bar for each of the last values that fit. The scale is from 0 to the largest of those, unless given. One row high, unless `Ui.height` says more. */
export const sparkline = (values: Rows<number>, scale: { readonly min?: number; readonly max?: number } = {}): Ui =>
  height({ weight: 0 })(
    draw(
      ({ rows, cols }, { theme }) => {
        const shown = range(Math.max(0, values.length - cols), values.length).map((index) => values.at(index) ?? NaN)
        const finite = shown.filter(Number.isFinite)
        const { min = Math.min(0, ...finite), max = Math.max(min, ...finite) } = scale
        const eighths = shown.map((value) =>
          Number.isFinite(value) ? 1 + Math.round(clamp(0, 1, (value - min) / (max - min) || 0) * (8 * rows - 1)) : 0,
        )
        const bars = (y: number): string =>
          eighths.map((bar) => BLOCKS.charAt(clamp(0, 8, bar - 8 * (rows - 1 - y)))).join('')
        return addLines(range(0, rows).map((y) => styled(theme.accent)(bars(y))))
      },
      { cols: values.length },
    ),
  )

import * as Style from '../cell/style.js'
import type { Margins, Rect } from '../geometry/rect.js'
import { oneLine, truncate } from '../text/fit.js'
import { concat, styled, type Text, width } from '../text/text.js'
import { addLines } from '../window/text.js'
import type { Line } from './borders.js'
import { padded, type Wrapper, wrapper } from './box.js'
import type { Border } from './junctions.js'
import { occupy } from './leaves.js'
import { content, fixed } from './length.js'
import { type Env, isEmpty, noEdges, Ui } from './node.js'

/** How a panel looks. */
export interface PanelOptions {
  /** The theme's unless given. */
  readonly border?: Border
  /** Blank cells inside the border. */
  readonly padding?: Margins
}

const lineStyle = ({ theme, style = {} }: Env, isFocused: boolean): Style.Style =>
  Style.Monoid.concat(isFocused ? theme.accent : theme.muted, style)

const sidesOf = ({ y, x, rows, cols }: Rect): ReadonlyArray<Pick<Line, 'y' | 'x' | 'axis' | 'length'>> => [
  { y, x, axis: 'cols', length: cols },
  { y: y + rows - 1, x, axis: 'cols', length: cols },
  { y, x, axis: 'rows', length: rows },
  { y, x: x + cols - 1, axis: 'rows', length: rows },
]

/** Columns of the top border that a title leaves: at each end a corner, a line and a space. */
const AROUND_TITLE = 6

/** A border with a title. It lights up while the focus is inside, and shares a side with a panel that it touches. */
export const panel = (title: Text | string = '', { border, padding = 0 }: PanelOptions = {}): Wrapper =>
  wrapper((inner) => {
    const node = padded(1, padding === 0 ? inner : padded(padding, inner))
    const heading = oneLine(title)
    return {
      edges: { rows: [true, true], cols: [true, true] },
      measure: (env, axis, room) => {
        const { min, content: needed, max, weight } = node.measure(env, axis, room)
        const wanted = Math.max(needed, axis === 'cols' && heading.length > 0 ? width(heading) + AROUND_TITLE : 0)
        return { min, content: wanted, max: Math.max(max, wanted), weight }
      },
      place: (env, rect, found) => {
        const { plane, theme } = env
        const before = found.links.length
        occupy(env, rect)
        node.place(env, rect, found)
        if (isEmpty(rect)) return
        const isFocused = found.links.slice(before).some((link) => link._tag === 'Widget' && link.context.isFocused)
        const style = lineStyle(env, isFocused)
        for (const { y, x, axis, length } of sidesOf(rect))
          plane.lines.push({
            owner: env,
            y,
            x,
            axis,
            length,
            border: border ?? theme.border,
            style,
            isFocused,
            isRule: false,
          })
        if (heading.length === 0 || rect.cols <= AROUND_TITLE) return
        const shown = (): Text =>
          styled({ ...(isFocused && theme.selection), bold: true })(
            concat(' ', truncate(rect.cols - AROUND_TITLE, '…')(heading), ' '),
          )
        const room = { y: rect.y, x: rect.x + 2, rows: 1, cols: rect.cols - 4 }
        plane.titles.push({ owner: env, rect: room, style: env.style, draw: () => addLines([shown()]) })
      },
    }
  })

/** A line across its column, or down its row. It joins the borders that it ends at. */
export const rule = (border?: Border): Ui =>
  new Ui({
    edges: noEdges,
    measure: (env, axis) => (axis === env.axis ? fixed(1) : content(0)),
    place: (env, rect) => {
      if (isEmpty(rect)) return
      const axis = env.axis === 'rows' ? 'cols' : 'rows'
      const look = { border: border ?? env.theme.border, style: lineStyle(env, false), isFocused: false, isRule: true }
      occupy(env, { ...rect, [env.axis]: 1 })
      env.plane.lines.push({ owner: env, y: rect.y, x: rect.x, axis, length: rect[axis], ...look })
    },
  })

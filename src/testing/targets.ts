import { named, type Outline } from '../app/outline.js'
import type { Position } from '../geometry/rect.js'
import type { Mouse } from '../input/event.js'
import { width } from '../text/text.js'
import { fail } from './fail.js'

/** A place in the view; or a widget's name, for its middle; or else a text on the screen, for its first character. */
export type Target = Position | string

export const locate = (target: Target, lines: ReadonlyArray<string>, outline: Outline | undefined): Position => {
  if (typeof target !== 'string') return { y: target.y, x: target.x }
  const widgets = outline?.widgets ?? {}
  const paths = named(target)(Object.keys(widgets)).filter((path) => `/${path}`.endsWith(`/${target}`))
  if (paths.length > 1) fail(`${JSON.stringify(target)} could be ${paths.join(' or ')}`)
  const rect = paths[0] === undefined ? undefined : widgets[paths[0]]
  if (rect && (rect.rows === 0 || rect.cols === 0)) fail(`${JSON.stringify(target)} has no room on the screen`)
  if (rect) return { y: rect.y + ((rect.rows - 1) >> 1), x: rect.x + ((rect.cols - 1) >> 1) }
  const y = lines.findIndex((line) => line.includes(target))
  const line =
    lines[y] ??
    fail(
      [
        `no widget is named ${JSON.stringify(target)}, and the screen has no such text:`,
        ...lines.map((row) => `|${row}|`),
      ].join('\n'),
    )
  return { y, x: width(line.slice(0, line.indexOf(target))) }
}

export const mouseAt = ({ y, x }: Position, action: Mouse['action'], button: Mouse['button']): Mouse => ({
  _tag: 'Mouse',
  ...{ action, button, y, viewY: y, x },
  ...{ ctrl: false, alt: false, shift: false, meta: false },
})

import * as E from 'fp-ts/lib/Either.js'
import { isMistake } from '../app/view.js'
import { invalid } from '../cell/fault.js'
import { isCharacter } from '../input/key.js'
import { within } from '../window/compose.js'
import { move } from '../window/cursor.js'
import { bounds } from '../window/read.js'
import { bkgdset } from '../window/rendition.js'
import { all, fail, sequence, type Transition, windowOf } from '../window/transition.js'
import { drawLines } from './borders.js'
import { type Hint, tabHint } from './keymap.js'
import { caretOf, hintsOf, type Layout, layOut, listenersOf } from './layout.js'
import { nodeOf, type Part } from './leaves.js'
import { onBehalfOf, type Paint, type Scene } from './node.js'
import { type Theme, theme as usual } from './theme.js'

/** A key that something nearer to the focus takes is left out. While there is a caret, that is every character. */
const workingKeys = (layout: Layout): ReadonlyArray<Hint> => {
  const taken = new Set<string>()
  const isTyping = caretOf(layout) !== undefined
  const hints = listenersOf(layout).flatMap(hintsOf)
  const working = hints.flatMap(({ chords, help }) => {
    const free = chords.filter((chord) => !taken.has(chord) && !(isTyping && isCharacter(chord)))
    for (const chord of free) taken.add(chord)
    return free.length > 0 ? [{ chords: free, help }] : []
  })
  return layout.ring.length > 1 && !taken.has('Tab') ? [...working, tabHint] : working
}

/** Running out of room is no failure here. A mistake is. */
const painted =
  (scene: Scene) =>
  ({ owner, rect, style, draw }: Paint): Transition =>
  (window) => {
    const drawing = style ? sequence(bkgdset({ text: ' ', style }), draw(scene)) : draw(scene)
    const result = onBehalfOf(owner, within(rect)(drawing))(window)
    return E.isLeft(result) && !isMistake(result.left) ? E.right(windowOf(result)) : result
  }

const checkNames =
  ({ widgets }: Layout): Transition =>
  (window) => {
    const seen = new Set<string>()
    const twin = widgets.find(({ path }) => seen.size === seen.add(path).size)
    return twin ? fail(window, invalid(`two widgets are named ${JSON.stringify(twin.path)}`)) : E.right(window)
  }

export const pictureOf = (layout: Layout): Transition => {
  const paint = painted({ theme: layout.setting.theme, keys: workingKeys(layout) })
  const { y, x } = caretOf(layout) ?? { y: 0, x: 0 }
  return all([
    ...layout.planes.flatMap(({ paints, lines, titles }) => [
      ...paints.map(paint),
      drawLines(lines),
      ...titles.map(paint),
    ]),
    move(y, x),
    checkNames(layout),
  ])
}

/** Draws a part on the whole of a window, with no focus and each widget in its first state. */
export const toTransition =
  (part: Part<unknown>, theme: Theme = usual): Transition =>
  (window) => {
    const { rows, cols } = bounds(window)
    if (rows === 0) return E.right(window)
    return pictureOf(layOut(nodeOf(part), { theme, time: 0, states: {}, focus: undefined }, { rows, cols }))(window)
  }

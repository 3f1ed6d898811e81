import * as App from 'screen-algebra/App'
import type { Position } from 'screen-algebra/Rect'
import type { Color } from 'screen-algebra/Style'
import * as W from 'screen-algebra/Window'

/** Draw with the mouse. Undo is free, since every older drawing is still a value. */
export const sketch = (color: Color): App.App<ReadonlyArray<ReadonlyArray<Position>>> => ({
  init: [[]],

  update: (event, strokes) => {
    if (event._tag === 'Key' && event.key === 'q') return [strokes, App.quit]
    if (event._tag === 'Key' && event.key === 'u') return [strokes.slice(0, -1)]
    if (event._tag !== 'Mouse' || event.button !== 'Left' || event.action === 'release') return [strokes]
    const dot = { y: event.y, x: event.x }
    return [
      event.action === 'press' ? [...strokes, [dot]] : [...strokes.slice(0, -1), [...(strokes.at(-1) ?? []), dot]],
    ]
  },

  view: (strokes) =>
    W.sequence(
      W.all(strokes.flat().map(({ y, x }) => W.ignore(W.sequence(W.move(y, x), W.addstr('█', { fg: color }))))),
      W.move(0, 0),
      W.addLines([`${strokes.length} strokes: drag, u undo, q quit`]),
    ),

  modes: () => ({ mouse: 'drags' }),
})

import * as App from 'screen-algebra/App'
import * as W from 'screen-algebra/Window'
import { scene } from '../scene.js'
import { terminal } from './window.js'

// An app as the manual teaches it: the view places each field with `within` and `addLines`, on a blank window.
export const viewIn = (colorOf) => {
  const styles = Array.from({ length: 256 }, (_, fg) => (fg === 0 ? {} : { fg: colorOf(fg) }))
  return (screen, { cols }) => {
    const parts = []
    for (let y = 0; y < screen.length; y++)
      for (const { x, text, fg } of screen[y])
        parts.push(W.within({ y, x, rows: 1, cols: cols - x })(W.addLines([[{ text, style: styles[fg] }]])))
    return W.all(parts)
  }
}

export const starting = (colors, colorOf) => {
  const view = viewIn(colorOf)
  return ({ rows, cols }, write) => {
    const show = terminal(write, colors)
    const next = scene(rows, cols)
    const app = { init: [[]], update: (message, screen) => [Array.isArray(message) ? next(message) : screen], view }
    let batch = [{ _tag: 'Resize', rows, cols }]
    const frames = App.replay(app)({ [Symbol.iterator]: () => ({ next: () => ({ value: batch }) }) })
    frames.next()
    return (ops) => {
      batch = [ops]
      show(frames.next().value)
    }
  }
}

export const start = starting(256, (fg) => fg)

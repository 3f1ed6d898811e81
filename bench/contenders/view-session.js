import * as App from 'screen-algebra/App'
import { scene } from '../scene.js'
import { session } from './session.js'
import { viewIn } from './view.js'

export { stop } from './session.js'

const view = viewIn((fg) => fg)

// The view of view.js in a running app, where a key brings each frame.
export const start = ({ rows, cols, setup }, write) => {
  const next = scene(rows, cols)
  let latest
  const update = (event, screen) => (event.key === 'q' ? [screen, App.quit] : [next(latest)])
  const type = session({ init: [[]], update, view }, { rows, cols }, write)
  return (ops) => ((latest = ops), type(ops === setup ? '' : ' '))
}

import * as App from 'screen-algebra/App'
// `examples/git.ts`, compiled by processes.js.
import { browser } from '../node_modules/.cache/git.mjs'
import { commitAt, diffs } from '../commits.js'
import { session } from './session.js'

export { stop } from './session.js'

const outputs = diffs.map((lines) => lines.map(([text, fg]) => (fg === 0 ? text : `\x1b[3${fg}m${text}\x1b[m`)))

let commits

// The example runs as it is, but that each answer of git is there at once.
export const start = ({ rows, cols, count }, write) => {
  commits ??= Array.from({ length: count }, (_, index) => commitAt(index))
  const update = (message, before) => {
    const [state, ...commands] = browser.update(message, before)
    const index = state.widgets.commits?.state.selected
    return commands.some(({ key }) => key === 'show')
      ? browser.update({ diff: { hash: commits[index].hash, lines: outputs[index % outputs.length] } }, state)
      : [state, ...commands.filter((command) => command === App.quit)]
  }
  const [state] = browser.init
  return session(
    { ...browser, init: [{ ...state, model: { ...state.model, commits } }], update },
    { rows, cols },
    write,
  )
}

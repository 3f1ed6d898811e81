import * as App from 'screen-algebra/App'
import { xterm } from 'screen-algebra/Capabilities'
import { runApp } from 'screen-algebra/node'
// `examples/git.ts`, compiled by processes.js.
import { browser } from '../node_modules/.cache/git.mjs'
import { commitAt, diffs } from '../commits.js'
import { fakeInput, fakeOutput } from './streams.js'

const outputs = diffs.map((lines) => lines.map(([text, fg]) => (fg === 0 ? text : `\x1b[3${fg}m${text}\x1b[m`)))

let commits
let ending

export const stop = () => ending()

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
  const app = { ...browser, init: [{ ...state, model: { ...state.model, commits } }], update }
  const input = fakeInput()
  let drawn
  // It says what it is, since a session waits for that answer.
  const output = fakeOutput(rows, cols, (text) => {
    write(text)
    if (text.includes('\x1b[c')) setImmediate(() => input.write('\x1b[?62c'))
  })
  const observer = { frame: () => drawn() }
  let running
  ending = () => (input.write('q'), running)
  return (key) =>
    new Promise((resolve) => {
      drawn = resolve
      if (key === '') running = runApp(app, { input, output, capabilities: xterm, observer })()
      else input.write(key)
    })
}

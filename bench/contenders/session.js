import { xterm } from 'screen-algebra/Capabilities'
import { runApp } from 'screen-algebra/node'
import { fakeInput, fakeOutput } from './streams.js'

let ending

export const stop = () => ending()

/** Runs an app that quits at `q`. The function that it gives types a key, or with '' starts, and waits for the frame. */
export const session = (app, { rows, cols }, write) => {
  const input = fakeInput()
  let drawn
  // It says what it is, since a session waits for that answer.
  const output = fakeOutput(rows, cols, (text) => {
    write(text)
    if (text.includes('\x1b[c')) setImmediate(() => input.write('\x1b[?62c'))
  })
  const options = { input, output, capabilities: xterm, observer: { frame: () => drawn() }, record: process.env.RECORD }
  let running
  ending = () => (input.write('q'), running)
  return (key) =>
    new Promise((resolve) => {
      drawn = resolve
      if (key === '') running = runApp(app, options)()
      else input.write(key)
    })
}

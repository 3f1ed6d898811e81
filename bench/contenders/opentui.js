import { createCliRenderer, RGBA } from '@opentui/core'
import { hexOf, scene } from '../scene.js'
import { fakeInput } from './streams.js'

let renderer

/** It writes to standard output from native code. */
export const writesItself = true

export const open = async (rows, cols) => {
  Object.assign(process.stdout, { rows, columns: cols })
  const config = { width: cols, height: rows, useMouse: false, consoleMode: 'disabled', maxFps: 1e6 }
  return (renderer = await createCliRenderer({ ...config, stdin: fakeInput() }))
}

export const stop = () => (renderer.destroy(), renderer.closed)

// No components and no layout: each field goes straight into the buffer, which is its fastest way.
export const start = async ({ rows, cols }) => {
  await open(rows, cols)
  const colors = Array.from({ length: 256 }, (_, fg) => (fg === 0 ? RGBA.defaultForeground() : RGBA.fromHex(hexOf(fg))))
  const next = scene(rows, cols)
  let screen
  renderer.addPostProcessFn((buffer) => {
    for (let y = 0; y < screen.length; y++)
      for (const { x, text, fg } of screen[y]) buffer.drawText(text, x, y, colors[fg])
  })
  renderer.requestRender = () => undefined
  return (ops) => {
    screen = next(ops)
    return renderer.loop()
  }
}

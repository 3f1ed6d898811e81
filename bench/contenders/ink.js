import { setTimeout } from 'node:timers/promises'
import { Box, render, Text } from 'ink'
import { createElement, memo } from 'react'
import { model } from '../model.js'
import { fakeInput, fakeOutput } from './streams.js'

const styled = (row) =>
  row
    .map(({ text, fg }, x) => (fg === (row[x - 1]?.fg ?? 0) ? text : `\x1b[${fg === 0 ? 39 : `38;5;${fg}`}m${text}`))
    .join('')
    .trimEnd()

const Line = memo(({ text }) => createElement(Text, { wrap: 'truncate' }, text || ' '))

export const start = ({ rows, cols }, write) => {
  const state = model(rows, cols)
  // Its terminal has a spare row: on a full one it clears everything for every frame.
  const stdout = fakeOutput(rows + 1, cols, (text) => write(text.replaceAll('\n', '\r\n')))
  const view = () =>
    createElement(
      Box,
      { flexDirection: 'column' },
      state.rows().map((row, key) => createElement(Line, { key, text: styled(row) })),
    )
  // `incrementalRendering` is off: with it, each frame lands a row too low.
  const app = render(view(), {
    stdout,
    stdin: fakeInput(),
    patchConsole: false,
    maxFps: 1000,
  })
  return async (ops) => {
    state.apply(ops)
    app.rerender(view())
    // It draws on a timer. Waiting takes no CPU time.
    await setTimeout(3)
  }
}

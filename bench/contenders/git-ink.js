import { Box, render, Text, useInput } from 'ink'
import { createElement as h, memo, useState } from 'react'
import { commitAt, diffs } from '../commits.js'
import { fakeInput, fakeOutput } from './streams.js'

const colors = { 1: 'red', 2: 'green', 6: 'cyan' }

const Row = memo(({ commit: { hash, date, author, subject }, isSelected }) =>
  h(
    Text,
    { wrap: 'truncate', inverse: isSelected },
    isSelected ? '❯ ' : '  ',
    h(Text, { color: 'yellow' }, hash),
    `  ${date}  ${author.padEnd(6)}  ${subject}`,
  ),
)

const Browser = ({ commits, cols }) => {
  const [selected, select] = useState(0)
  useInput((_, key) => key.downArrow && select((index) => index + 1))
  const top = Math.max(0, selected - 19)
  const panel = (height, ...children) =>
    h(Box, { borderStyle: 'round', flexDirection: 'column', width: cols, height }, ...children)
  return h(
    Box,
    { flexDirection: 'column' },
    panel(
      24,
      h(Text, { dimColor: true }, 'Commits: Filter'),
      h(Text, { bold: true }, '  Commit   Date        Author  Subject'),
      commits
        .slice(top, top + 20)
        .map((commit, y) => h(Row, { key: commit.hash, commit, isSelected: top + y === selected })),
    ),
    panel(
      25,
      h(Text, { bold: true }, commits[selected].hash),
      diffs[selected % diffs.length]
        .slice(0, 22)
        .map(([text, fg], key) => h(Text, { key, color: colors[fg], wrap: 'truncate' }, text)),
    ),
    h(Text, { dimColor: true }, ' ↑↓ move  Enter choose  s sort  / filter  q quit'),
  )
}

let app

export const stop = () => app.unmount()

export const start = ({ rows, cols, count }, write) => {
  const commits = Array.from({ length: count }, (_, index) => commitAt(index))
  const stdin = fakeInput()
  let drawn
  // Its terminal has a spare row: on a full one it clears everything for every frame.
  const stdout = fakeOutput(rows + 1, cols, (text) => {
    write(text.replaceAll('\n', '\r\n'))
    if (text.includes('quit')) drawn()
  })
  return (key) =>
    new Promise((resolve) => {
      drawn = resolve
      if (key === '') app = render(h(Browser, { commits, cols }), { stdout, stdin, patchConsole: false, maxFps: 1000 })
      else stdin.write(key)
    })
}

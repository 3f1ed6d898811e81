import { readFileSync } from 'node:fs'
import { Unicode11Addon } from '@xterm/addon-unicode11'
import headless from '@xterm/headless'
import { expected as parts } from './commits.js'
import { model } from './model.js'
import { enter, scratch } from './processes.js'
import { rgbOf } from './scene.js'
import { summarize } from './statistics.js'

/** Each library draws a browser its own way, so this asks only for the right texts in the right order. */
const showsCommits = ({ rows, buffer }) => {
  const text = Array.from({ length: rows }, (_, y) => buffer.active.getLine(y).translateToString()).join('\n')
  let at = 0
  return parts.every((part) => (at = text.indexOf(part, at)) >= 0)
}

/** Whether the bytes, replayed in xterm.js, leave the model's text and colours on the screen. */
const isRight = async ({ contender, data: { name, rows, cols, setup, frames } }, bytes) => {
  const terminal = new headless.Terminal({
    rows: rows + (contender.endsWith('ink') ? 1 : 0),
    cols,
    allowProposedApi: true,
    scrollback: 0,
  })
  terminal.loadAddon(new Unicode11Addon())
  terminal.unicode.activeVersion = '11'
  await new Promise((resolve) => terminal.write(bytes, resolve))
  if (name.startsWith('git-')) return showsCommits(terminal)
  const colorOf = ['view-rgb', 'opentui'].includes(contender) ? rgbOf : (fg) => fg
  const expected = model(rows, cols)
  for (const ops of [setup, ...frames]) expected.apply(ops)
  return expected.rows().every((row, y) =>
    row.every(({ text, fg }, x) => {
      const cell = terminal.buffer.active.getLine(y).getCell(x)
      if (text === ' ' || text === '') return cell.getChars().trim() === ''
      return cell.getChars() === text && (fg === 0 ? cell.isFgDefault() : cell.getFgColor() === colorOf(fg))
    }),
  )
}

/** Microseconds that each contender runs before it is timed. */
const WARM_UP = 1.5e6

/** For each contender, or triple of one with a workload and an environment of its own: bytes a frame, whether its screen is right, and microseconds a frame over interleaved rounds. */
export const race = async (contenders, name, rows, cols, rounds, mode = 'write', warmUp = WARM_UP) => {
  const entries = []
  for (const entrant of contenders) {
    const [contender, own = name, env] = [entrant].flat()
    const entry = { ...enter(contender, own, rows, cols, env), entrant }
    const { bytes } = await entry.ask(`write ${scratch('output')}`)
    entries.push({ ...entry, bytes, isRight: await isRight(entry, readFileSync(scratch('output'))), times: [] })
  }
  for (const { ask } of rounds > 0 ? entries : [])
    for (let spent = 0; spent < warmUp;) spent += (await ask(`${mode} /dev/null`)).microseconds
  for (let round = 0; round < rounds; round++)
    for (const { ask, times, data } of entries)
      times.push((await ask(`${mode} /dev/null`)).microseconds / data.frames.length)
  for (const { close } of entries) close()
  return Object.fromEntries(
    entries.map(({ entrant, bytes, isRight: right, times, data }) => [
      entrant,
      { bytes: bytes / data.frames.length, isRight: right, ...summarize(times) },
    ]),
  )
}

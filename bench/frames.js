import { readFileSync } from 'node:fs'
import { Unicode11Addon } from '@xterm/addon-unicode11'
import headless from '@xterm/headless'
import { model } from './model.js'
import { enter, scratch } from './processes.js'
import { summarize } from './statistics.js'

/** Whether the bytes, replayed in xterm.js, leave the model's text and colours on the screen. */
const isRight = async ({ contender, data: { rows, cols, setup, frames } }, bytes) => {
  const terminal = new headless.Terminal({
    rows: rows + (contender === 'ink' ? 1 : 0),
    cols,
    allowProposedApi: true,
    scrollback: 0,
  })
  terminal.loadAddon(new Unicode11Addon())
  terminal.unicode.activeVersion = '11'
  await new Promise((resolve) => terminal.write(bytes, resolve))
  const expected = model(rows, cols)
  for (const ops of [setup, ...frames]) expected.apply(ops)
  return expected.rows().every((row, y) =>
    row.every(({ text, fg }, x) => {
      const cell = terminal.buffer.active.getLine(y).getCell(x)
      if (text === ' ' || text === '') return cell.getChars().trim() === ''
      return cell.getChars() === text && (fg === 0 ? cell.isFgDefault() : cell.getFgColor() === fg)
    }),
  )
}

/** Microseconds that each contender runs before it is timed. */
const WARM_UP = 1.5e6

/** For each contender: bytes a frame, whether its screen is right, and microseconds a frame over interleaved rounds. */
export const race = async (contenders, name, rows, cols, rounds, mode = 'write') => {
  const entries = []
  for (const contender of contenders) {
    const entry = enter(contender, name, rows, cols)
    const { bytes } = await entry.ask(`write ${scratch('output')}`)
    entries.push({ ...entry, bytes, isRight: await isRight(entry, readFileSync(scratch('output'))), times: [] })
  }
  for (const { ask } of rounds > 0 ? entries : [])
    for (let spent = 0; spent < WARM_UP;) spent += (await ask(`${mode} /dev/null`)).microseconds
  for (let round = 0; round < rounds; round++)
    for (const { ask, times, data } of entries)
      times.push((await ask(`${mode} /dev/null`)).microseconds / data.frames.length)
  for (const { close } of entries) close()
  return Object.fromEntries(
    entries.map(({ contender, bytes, isRight: right, times, data }) => [
      contender,
      { bytes: bytes / data.frames.length, isRight: right, ...summarize(times) },
    ]),
  )
}

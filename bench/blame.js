// What it costs to know who drew each cell: in a run that records, and in a C program under `trace`.
import { statSync } from 'node:fs'
import { race } from './frames.js'
import { enter, scratch } from './processes.js'
import { summarize } from './statistics.js'

const recording = scratch('recording.jsonl')

export const recorded = async (contender, name, rounds) => {
  const entrants = [contender, [contender, name, { RECORD: recording }]]
  return Object.values(await race(entrants, name, 50, 200, rounds, 'write', 5e6))
}

/** Microseconds a frame: of CPU alone and when traced, and by the clock until the recording is written. */
export const traced = async (name, rounds) => {
  const round = async (env) => {
    const from = performance.now()
    const { ask, close, data } = enter('ncurses', name, 50, 200, env)
    const { microseconds } = await ask('write /dev/null')
    await close()
    return [microseconds, 1000 * (performance.now() - from)].map((time) => time / data.frames.length)
  }
  const samples = []
  for (let count = 0; count < rounds; count++)
    samples.push([(await round())[0], ...(await round({ TRACE: recording }))])
  if (statSync(recording).size === 0) throw new Error('nothing was traced')
  return [0, 1, 2].map((column) => summarize(samples.map((sample) => sample[column])))
}

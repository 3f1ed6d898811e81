import fc from 'fast-check'
import { compare, report } from './compare.js'
import type { Ncurses } from './ncurses.js'
import { scripts } from './scripts.js'

export interface Tally {
  scripts: number
  calls: number
  /** The calls that were dropped, by the listed difference that excused them. */
  readonly excused: Map<string, number>
}

export const newTally = (): Tally => ({ scripts: 0, calls: 0, excused: new Map() })

/** Compares random scripts with ncurses, and rejects with the shrunk script if they disagree. */
export const agree = async (ncurses: Ncurses, numRuns: number, seed: number, tally = newTally()): Promise<Tally> => {
  const property = fc.asyncProperty(scripts, async (script) => {
    const found = await compare(ncurses, script, ({ name }) =>
      tally.excused.set(name, (tally.excused.get(name) ?? 0) + 1),
    )
    if (found) throw new Error(report(found))
    tally.scripts++
    tally.calls += script.calls.length
  })
  await fc.assert(property, { numRuns, seed })
  return tally
}

export const summary = ({ scripts: count, calls, excused }: Tally): string =>
  [
    `${count} scripts of ${calls} calls agree with ncurses, but for ${[...excused.values()].reduce((a, b) => a + b, 0)} calls:`,
    ...[...excused].sort(([, a], [, b]) => b - a).map(([name, times]) => `${String(times).padStart(7)}  ${name}`),
  ].join('\n')

import { isDeepStrictEqual } from 'node:util'
import * as Script from 'screen-algebra/Script'
import { colorDifferences } from './colors.js'
import { type Difference, differences } from './differences.js'
import type { Ncurses } from './ncurses.js'
import { orThrow } from '../support/windows.js'
import { type Answers, situations } from './situation.js'

export interface Disagreement extends Answers {
  readonly script: Script.Script
  /** Where terminals show other colours, though the answers agree. */
  readonly colors?: ReadonlyArray<string>
}

const disagreement = async (ncurses: Ncurses, script: Script.Script): Promise<Disagreement | undefined> => {
  const asked = ncurses.ask(script)
  const ours = orThrow(Script.run(script))
  const reply = await asked
  const theirs = reply?.answer
  if (!reply || !isDeepStrictEqual(ours, theirs)) return { script, ours, theirs }
  const colors = await colorDifferences(script, reply)
  return colors.length === 0 ? undefined : { script, ours, theirs, colors }
}

/** A prefix that disagrees, and would not without its last call. */
const narrowed = async (ncurses: Ncurses, found: Disagreement): Promise<Disagreement> => {
  let [agreeing, shortest] = [0, found]
  while (shortest.script.calls.length - agreeing > 1) {
    const length = (agreeing + shortest.script.calls.length) >> 1
    const shorter = await disagreement(ncurses, { ...found.script, calls: found.script.calls.slice(0, length) })
    if (shorter) shortest = shorter
    else agreeing = length
  }
  return shortest
}

// The broadest difference, of half characters, is listed first and tried last.
const inOrder = [...differences.slice(1), ...differences.slice(0, 1)]

const excuse = (found: Disagreement): readonly [Difference, number] | undefined => {
  const all = situations(found.script)
  for (const [index, situation] of [...all.entries()].reverse()) {
    const isLast = index === all.length - 1
    const difference = inOrder.find(({ showsLater, applies }) => (isLast || showsLater) && applies(situation, found))
    if (difference) return [difference, index]
  }
  return undefined
}

/**
 * The first disagreement that no listed difference explains. A call is excused only after the two have disagreed, and
 * only that call is dropped: the rest of the script is compared again.
 */
export const compare = async (
  ncurses: Ncurses,
  script: Script.Script,
  onExcused: (difference: Difference) => void,
): Promise<Disagreement | undefined> => {
  const whole = await disagreement(ncurses, script)
  if (!whole) return undefined
  const found = await narrowed(ncurses, whole)
  const excused = excuse(found)
  if (!excused) return found
  onExcused(excused[0])
  return compare(ncurses, { ...script, calls: script.calls.toSpliced(excused[1], 1) }, onExcused)
}

/** Where two answers differ, a line a place. */
export const report = ({ script, ours, theirs, colors }: Disagreement): string => {
  const differing = (path: string, a: unknown, b: unknown): ReadonlyArray<string> => {
    if (isDeepStrictEqual(a, b)) return []
    if (
      typeof a !== 'object' ||
      typeof b !== 'object' ||
      !a ||
      !b ||
      /(cursor|cells\.\d+\.\d+|outputs\.\d+)$/.test(path)
    )
      return [`${path}: ours ${JSON.stringify(a)}, ncurses ${JSON.stringify(b)}`]
    return Object.keys({ ...a, ...b }).flatMap((key) =>
      differing(`${path}.${key}`, Reflect.get(a, key), Reflect.get(b, key)),
    )
  }
  return [
    JSON.stringify(script),
    ...(theirs ? (colors ?? differing('', ours, theirs)).slice(0, 4) : ['ncurses crashed']),
  ].join('\n  ')
}

import type { Answer, Call, Script, Snapshot } from '../../src/Script.js'
import * as Picture from './picture.js'

/** The parts of an answer that a claim is about. */
export interface Expected {
  /** Those of the script's last calls. */
  readonly results?: ReadonlyArray<number>
  readonly windows?: Readonly<Record<string, Snapshot>>
  readonly screen?: Snapshot
}

/** One instance of a law: what a curses must answer to `script`, given what it answers to `witness`. */
export interface Claim {
  readonly script: Script
  readonly witness: Script
  readonly expected: (witness: Answer) => Expected
}

/** The script's answer has these parts. A function gets the answer and gives what it should have been. */
export const gives = (script: Script, expected: Expected | ((actual: Answer) => Expected)): Claim => ({
  script,
  witness: script,
  expected: typeof expected === 'function' ? expected : () => expected,
})

/** The script leaves the same windows and screen as these other calls do, and its last call has the same result. */
export const sameAs = (script: Script, calls: ReadonlyArray<Call>): Claim => ({
  script,
  witness: { ...script, calls },
  expected: ({ results, windows, screen }) => ({
    results: script.calls.length > 0 ? results.slice(-1) : [],
    windows,
    screen,
  }),
})

/** What some calls do. */
export interface Effect {
  /** The last call's. It is 0 unless given, and all earlier calls must give 0. */
  readonly result?: number
  /** The change to each window, by name. One that is left out must stay as it was. */
  readonly windows?: Readonly<Record<string, Picture.Edit>>
  /** The change to the screen. If left out, it must stay as it was. */
  readonly screen?: Picture.Edit
}

/** Run after `setup`, the calls have this effect and no other. A fault in the set-up is not held against them. */
export const changes = (
  setup: Script,
  calls: ReadonlyArray<Call>,
  effect: Effect | ((before: Answer) => Effect),
): Claim => ({
  script: { ...setup, calls: [...setup.calls, ...calls] },
  witness: setup,
  expected: (before) => {
    const { result = 0, windows = {}, screen } = typeof effect === 'function' ? effect(before) : effect
    const names = Object.keys({ ...before.windows, ...windows })
    return {
      results: calls.map((_, index) => (index === calls.length - 1 ? result : 0)),
      windows: Object.fromEntries(
        names.map((name) => [name, (windows[name] ?? Picture.edits())(Picture.of(name)(before))]),
      ),
      screen: screen ? screen(before.screen) : before.screen,
    }
  },
})

/** Where an answer is not as expected. */
export type Difference =
  /** `call` counts from 0. */
  | { readonly _tag: 'Result'; readonly call: number; readonly expected: number; readonly actual: number }
  /** A window that the answer lacks has no cells. */
  | { readonly _tag: 'Window'; readonly name: string; readonly expected: Snapshot; readonly actual: Snapshot }
  | { readonly _tag: 'Screen'; readonly expected: Snapshot; readonly actual: Snapshot }

export const differencesOf = (
  { results = [], windows = {}, screen }: Expected,
  answer: Answer,
): ReadonlyArray<Difference> => [
  ...results.flatMap((expected, index): ReadonlyArray<Difference> => {
    const call = answer.results.length - results.length + index
    const actual = answer.results[call] ?? NaN
    return actual === expected ? [] : [{ _tag: 'Result', call, expected, actual }]
  }),
  ...Object.entries(windows).flatMap(([name, expected]): ReadonlyArray<Difference> => {
    const actual = Picture.of(name)(answer)
    return Picture.Eq.equals(expected, actual) ? [] : [{ _tag: 'Window', name, expected, actual }]
  }),
  ...(screen && !Picture.Eq.equals(screen, answer.screen)
    ? [{ _tag: 'Screen', expected: screen, actual: answer.screen } as const]
    : []),
]

import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import type * as TE from 'fp-ts/lib/TaskEither.js'
import * as Script from '../../src/Script.js'
import { type Claim, type Difference, differencesOf } from './claim.js'
import type { CursesLaw } from './law.js'

/**
 * Why a law could be neither upheld nor broken. From a subject, three tags mean more: with `Declined` it passes over a
 * script, and `SubjectFailed` or `SubjectHung` breaks the law. `check` gives `Declined` if every case was.
 */
export interface Undecided {
  readonly _tag: string
  readonly message: string
}

/** A curses under test: whatever answers scripts. */
export type Subject = (script: Script.Script) => TE.TaskEither<Undecided, Script.Answer>

/** This library as a subject. */
export const library: Subject = (script) => () => Promise.resolve(Script.run(script))

/** A shrunk script, and where its answer was wrong. */
export interface Counterexample {
  readonly script: Script.Script
  readonly differences: ReadonlyArray<Difference>
  /** Why there was no answer at all. */
  readonly failure?: string
}

/** What came of checking a law. */
export type Verdict =
  | { readonly ok: true; /** The cases that the subject passed over, if any. */ readonly declined?: number }
  | { readonly ok: false; readonly counterexample: Counterexample }

/** How hard to try, and where to start. The same settings give the same scripts. */
export interface Settings {
  /** Claims to try. 32 unless given. */
  readonly runs?: number
  /** 0 unless given. */
  readonly seed?: number
}

/** Twice through the sixteen ways to add a character. */
export const DEFAULT_RUNS = 32

/** Bounds the time that shrinking takes on a slow subject. */
const MAX_SHRINK_SCRIPTS = 400
const MAX_SHRINK_HANGS = 25

/** FNV-1a. Each run has a seed of its own, so that it does not depend on which laws or runs came before it. */
const hash = (text: string): number =>
  text.split('').reduce((sum, unit) => Math.imul(sum ^ unit.charCodeAt(0), 0x01000193), 0x811c9dc5)

const faulty = (error: unknown): Undecided => ({
  _tag: 'InvalidLaw',
  message: error instanceof Error ? error.message : String(error),
})

const isDeclined = (outcome: E.Either<Undecided, unknown>): boolean =>
  E.isLeft(outcome) && outcome.left._tag === 'Declined'

/** One claim and, if it is false, its shrinking. */
const trial = async (
  subject: Subject,
  claims: fc.Arbitrary<Claim>,
  seed: number,
): Promise<E.Either<Undecided, Verdict>> => {
  const answers = new Map<string, E.Either<Undecided, Script.Answer>>()
  let hangs = 0
  const ask = async (script: Script.Script): Promise<E.Either<Undecided, Script.Answer>> => {
    const key = JSON.stringify(script)
    const answer = answers.get(key) ?? (await subject(script)())
    if (!answers.has(key) && E.isLeft(answer) && answer.left._tag === 'SubjectHung') hangs++
    answers.set(key, answer)
    return answer
  }
  const unanswered = (script: Script.Script, why: Undecided): E.Either<Undecided, Verdict> =>
    why._tag === 'SubjectFailed' || why._tag === 'SubjectHung'
      ? E.right({ ok: false, counterexample: { script, differences: [], failure: why.message } })
      : E.left(why)
  const judge = async ({ script, witness, expected }: Claim): Promise<E.Either<Undecided, Verdict>> => {
    const before = await ask(witness)
    if (E.isLeft(before)) return unanswered(witness, before.left)
    const actual = await ask(script)
    if (E.isLeft(actual)) return unanswered(script, actual.left)
    const differences = differencesOf(expected(before.right), actual.right)
    return E.right(differences.length === 0 ? { ok: true } : { ok: false, counterexample: { script, differences } })
  }
  let outcome: E.Either<Undecided, Verdict> = E.right({ ok: true })
  const holds = async (claim: Claim): Promise<boolean> => {
    if (E.isLeft(outcome) || answers.size > MAX_SHRINK_SCRIPTS || hangs > MAX_SHRINK_HANGS) return true
    const isShrinking = !outcome.right.ok
    const judged = await judge(claim).catch((error: unknown) => E.left(faulty(error)))
    if (E.isRight(judged) ? judged.right.ok : isShrinking && isDeclined(judged)) return true
    outcome = judged
    return E.isLeft(judged)
  }
  await fc.check(fc.asyncProperty(claims, holds), { seed, numRuns: 1 })
  return outcome
}

/**
 * Puts a law to a curses.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import { check, cursesLaws, library } from 'screen-algebra/laws'
 *
 * for (const law of cursesLaws.filter(({ name }) => name.startsWith('tab')))
 *   assert.deepEqual(await check(library, { runs: 20 })(law)(), E.right({ ok: true }))
 * ```
 */
export const check =
  (subject: Subject, { runs = DEFAULT_RUNS, seed = 0 }: Settings = {}) =>
  ({ name, variants }: CursesLaw): TE.TaskEither<Undecided, Verdict> =>
  async () => {
    if (!Number.isSafeInteger(runs) || runs < 1)
      return E.left({ _tag: 'InvalidArgument', message: `runs must be a whole number, 1 or more, not ${runs}` })
    const first = hash(`${seed} ${name}`) >>> 8
    let declined = 0
    for (let run = 0; run < runs; run++) {
      const claims = variants[(first + run) % variants.length] as fc.Arbitrary<Claim>
      const outcome = await trial(subject, claims, hash(`${run} ${seed} ${name}`)).catch((error: unknown) =>
        E.left(faulty(error)),
      )
      if (isDeclined(outcome) && ++declined < runs) continue
      if (E.isLeft(outcome) || !outcome.right.ok) return outcome
    }
    return E.right({ ok: true, ...(declined > 0 && { declined }) })
  }

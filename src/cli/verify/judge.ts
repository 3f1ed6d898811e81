import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import {
  type Authority,
  check,
  type CursesLaw,
  explain,
  type Law,
  type Subject,
  type Undecided,
} from '../../../laws/index.js'

export type Finding =
  | { readonly _tag: 'Holds'; readonly declined: number }
  | {
      readonly _tag: 'Broken'
      readonly counterexample: unknown
      readonly details: ReadonlyArray<string>
      readonly failure?: string | undefined
    }
  | { readonly _tag: 'NotJudged'; readonly reason: string }

interface Settings {
  readonly runs: number
  readonly seed: number
}

const isCursesLaw = (law: Law): law is CursesLaw => 'variants' in law

export const authorityOf = (law: Law): Authority => (isCursesLaw(law) ? law.authority : undefined) ?? { _tag: 'own' }

/** A law of values is about this library, whatever the subject. */
const judgeValues = async ({ property }: Law, { runs, seed }: Settings): Promise<Finding> => {
  const details = await fc.check(property, { numRuns: runs, seed })
  if (!details.failed) return { _tag: 'Holds', declined: 0 }
  if (details.counterexample === null)
    return { _tag: 'NotJudged', reason: 'its precondition refused nearly every case' }
  const counterexample = fc.stringify(details.counterexample)
  return {
    _tag: 'Broken',
    counterexample,
    details: `${counterexample}\n${E.toError(details.errorInstance).message}`.split('\n'),
  }
}

export const judge = async (law: Law, subject: Subject, settings: Settings): Promise<E.Either<Undecided, Finding>> => {
  if (!isCursesLaw(law))
    return judgeValues(law, settings).then(E.right, (error: unknown) =>
      E.left({ _tag: 'InvalidLaw', message: E.toError(error).message }),
    )
  const verdict = await check(subject, settings)(law)()
  if (E.isLeft(verdict))
    return verdict.left._tag === 'Declined' ? E.right({ _tag: 'NotJudged', reason: verdict.left.message }) : verdict
  if (verdict.right.ok) return E.right({ _tag: 'Holds', declined: verdict.right.declined ?? 0 })
  const { counterexample } = verdict.right
  return E.right({
    _tag: 'Broken',
    counterexample: counterexample.script,
    details: explain(counterexample),
    failure: counterexample.failure,
  })
}

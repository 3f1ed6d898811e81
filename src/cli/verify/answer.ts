import * as E from 'fp-ts/lib/Either.js'
import * as Json from 'fp-ts/lib/Json.js'
import type * as t from 'io-ts'
import { type Answer, AnswerCodec, type Script } from '../../Script.js'

/** Why a script got no answer. Only `nonsense` is the driver's own fault; the others tell of its curses. */
export interface Fault {
  readonly kind: 'declined' | 'error' | 'ended' | 'silent' | 'nonsense'
  readonly reason: string
  readonly stderr?: string
}

const nonsense = (reason: string): E.Either<Fault, never> => E.left({ kind: 'nonsense', reason })

export const excerpt = (text: string): string => (text.length > 120 ? `${text.slice(0, 120)}…` : text)

/** The first two steps of an error's context are the answer and a member of its intersection. */
const placeOf = ([error]: t.Errors): string => {
  const path = error?.context.slice(2).map(({ key }) => key) ?? []
  if (path.length === 0) return 'it is not an object'
  return `${excerpt(path.join('.'))} is ${error?.value === undefined ? 'missing' : 'of the wrong type'}`
}

/** Reads a driver's line, or says what is wrong with it. Whether it is the right answer is for a law to say. */
export const readAnswer =
  ({ calls }: Script) =>
  (line: string): E.Either<Fault, Answer> => {
    const json = Json.parse(line.trim())
    if (E.isLeft(json)) return nonsense(`answered with a line that is not JSON: ${excerpt(line)}`)
    const { declined, error } = Object(json.right) as Readonly<Record<string, unknown>>
    const said = (value: unknown): string => excerpt(typeof value === 'string' ? value : JSON.stringify(value))
    if (declined) return E.left({ kind: 'declined', reason: said(declined) })
    if (error) return E.left({ kind: 'error', reason: `answered with an error: ${said(error)}` })
    const answer = AnswerCodec.decode(json.right)
    if (E.isLeft(answer)) return nonsense(`gave JSON that is no answer, as ${placeOf(answer.left)}: ${excerpt(line)}`)
    const { length } = answer.right.results
    return length === calls.length ? answer : nonsense(`gave ${length} results for a script of ${calls.length} calls`)
  }

import * as E from 'fp-ts/lib/Either.js'
import * as Json from 'fp-ts/lib/Json.js'
import type * as t from 'io-ts'
import { type Answer, AnswerCodec, type Script } from '../../Script.js'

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
  (line: string): E.Either<string, Answer> => {
    const json = Json.parse(line.trim())
    if (E.isLeft(json)) return E.left(`answered with a line that is not JSON: ${excerpt(line)}`)
    const answer = AnswerCodec.decode(json.right)
    if (E.isLeft(answer)) return E.left(`gave JSON that is no answer, as ${placeOf(answer.left)}: ${excerpt(line)}`)
    const { length } = answer.right.results
    return length === calls.length ? answer : E.left(`gave ${length} results for a script of ${calls.length} calls`)
  }

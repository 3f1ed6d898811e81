import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { checkScreenSize } from '../curses/screen.js'
import type { Param, Signature } from '../curses/signature.js'
import { decoders, describe, isRecord } from './arguments.js'
import { type Answer, type Call, type Script, type ScriptError, scriptError } from './script.js'
import { signatures } from './signatures.js'

/** A call whose function is found and whose arguments are read. Windows and panels are still names. */
export interface Checked {
  readonly call: Call
  readonly signature: Signature
  /** The name for the window or panel that it makes. */
  readonly makes: string | undefined
  readonly args: ReadonlyArray<unknown>
}

/** More would overflow the stack, as arguments of one function. */
const MAX_ARGUMENTS = 10_000

const isMaker = ({ returns }: Signature): boolean => returns === 'win' || returns === 'panel'

export const paramsOf = (signature: Signature): ReadonlyArray<Param> =>
  isMaker(signature) ? [{ name: 'name', kind: signature.returns }, ...signature.params] : signature.params

export const checkCall = (index: number, call: unknown): E.Either<string, Checked> => {
  const place = `call ${index + 1}`
  if (!Array.isArray(call)) return E.left(`${place}: expected [name, ...arguments], found ${describe(call)}`)
  const [name, ...given] = call as ReadonlyArray<unknown>
  const signature = typeof name === 'string' ? signatures.get(name) : undefined
  if (!signature)
    return E.left(`${place}: ${describe(name)} is not the name of a curses function that scripts can call`)
  const params = paramsOf(signature)
  const rest = params.at(-1)?.kind === 'rest' ? params.at(-1) : undefined
  const least = params.length - (rest ? 1 : 0)
  if (given.length < least || (!rest && given.length > least)) {
    const wanted =
      least === 0
        ? 'no arguments'
        : `${least} argument${least > 1 ? 's' : ''}${rest ? ' or more' : ''} (${params.map((param) => param.name).join(', ')})`
    return E.left(`${place} (${signature.name}): takes ${wanted}, and was given ${given.length}`)
  }
  if (given.length > MAX_ARGUMENTS)
    return E.left(`${place} (${signature.name}): has more than ${MAX_ARGUMENTS} arguments`)
  const args: Array<unknown> = []
  for (let position = 0; position < given.length; position++) {
    const param = (params[position] ?? rest) as Param
    const decoded = (decoders[param.kind] ?? t.unknown).decode(given[position])
    if (E.isLeft(decoded))
      return E.left(
        `${place} (${signature.name}), argument ${position + 1} (${param.name}): ${decoded.left[0]?.message ?? ''}`,
      )
    args.push(decoded.right)
  }
  const makes = isMaker(signature) ? (args.shift() as string) : undefined
  const size =
    signature.name === 'resizeterm'
      ? checkScreenSize(Math.max(1, args[0] as number), Math.max(1, args[1] as number))
      : undefined
  return size
    ? E.left(`${place} (${signature.name}): ${size.message}`)
    : E.right({ call: call as unknown as Call, signature, makes, args })
}

const checkHeader = (value: unknown): E.Either<string, ReadonlyArray<unknown>> => {
  if (!isRecord(value))
    return E.left(`expected a script, {"rows": …, "cols": …, "calls": […]}, found ${describe(value)}`)
  const { version = 1, rows, cols, calls } = value
  if (version !== 1)
    return E.left(
      typeof version === 'number' && version > 1
        ? `the script has version ${version}, and this release reads only version 1`
        : `"version": expected 1, found ${describe(version)}`,
    )
  if (rows === undefined && value['format'] === 'screen-algebra-recording')
    return E.left('this is a recording, and not a script: see replay and show')
  if (typeof rows !== 'number') return E.left(`"rows": expected a number, found ${describe(rows)}`)
  if (typeof cols !== 'number') return E.left(`"cols": expected a number, found ${describe(cols)}`)
  const size = checkScreenSize(rows, cols)
  if (size) return E.left(size.message)
  return Array.isArray(calls) ? E.right(calls) : E.left(`"calls": expected an array, found ${describe(calls)}`)
}

/** What is read of each call is not kept, since it takes several times the memory of the script. */
const checkCalls = (calls: ReadonlyArray<unknown>): E.Either<string, void> => {
  for (let index = 0; index < calls.length; index++) {
    const checked = checkCall(index, calls[index])
    if (E.isLeft(checked)) return checked
  }
  return E.right(undefined)
}

export const check = (value: unknown): E.Either<ScriptError, void> =>
  pipe(checkHeader(value), E.flatMap(checkCalls), E.mapLeft(scriptError))

/** Checks a value's size, names, arities and types. Unknown keys are dropped. */
export const decode = (value: unknown): E.Either<ScriptError, Script> =>
  pipe(
    check(value),
    E.map(() => {
      const { rows, cols, calls } = value as Script
      return { rows, cols, calls }
    }),
  )

/** `decode` as an io-ts codec. A script is its own JSON, so encoding changes nothing. */
export const ScriptCodec: t.Type<Script> = new t.Type<Script>(
  'Script',
  (value): value is Script => E.isRight(check(value)),
  (value, context) =>
    pipe(
      decode(value),
      E.orElse(({ message }) => t.failure<Script>(value, context, message)),
    ),
  t.identity,
)

const cell = t.tuple([t.string, t.number])

const snapshot = t.type(
  { cursor: t.tuple([t.number, t.number]), cells: t.readonlyArray(t.readonlyArray(cell)) },
  'Snapshot',
)

const reading = t.union([t.string, t.readonlyArray(t.union([t.number, t.string])), t.readonlyArray(cell)])

/** The io-ts codec of a driver's answer. */
export const AnswerCodec: t.Type<Answer> = t.intersection(
  [
    t.type({ results: t.readonlyArray(t.number), windows: t.record(t.string, snapshot), screen: snapshot }),
    t.partial({ outputs: t.record(t.string, reading) }),
  ],
  'Answer',
) as unknown as t.Type<Answer>

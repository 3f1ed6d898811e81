import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { inert } from '../cell/visible.js'
import { decode } from './codec.js'
import { type Document, offsetOfElement, split, type Splitter, start, unfinished } from './jsonSplitter.js'
import { type Script, type ScriptError, scriptError } from './script.js'

/** A script with the line that it starts on. */
export interface Located {
  readonly line: number
  readonly script: Script
}

const lineAt = ({ line, text }: Document, offset: number): number => line + text.slice(0, offset).split('\n').length - 1

const complaintAbout = (json: string): string =>
  E.toUnion(E.map(() => '')(E.tryCatch((): unknown => JSON.parse(json), String)))

/** For a stray token the engine names no place, but the shortest prefix with the same complaint ends at it. */
const syntaxErrorOffset = (text: string): number => {
  let [low, high] = [0, text.length]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (complaintAbout(text.slice(0, middle)).includes('Unexpected token')) high = middle
    else low = middle
  }
  return low
}

const parseDocument = (document: Document): E.Either<ScriptError, Located> =>
  pipe(
    E.tryCatch(
      (): unknown => JSON.parse(document.text),
      (error) => {
        const reason = error instanceof Error ? error.message : String(error)
        const offset = Number(/at position (\d+)/.exec(reason)?.[1] ?? syntaxErrorOffset(document.text))
        return scriptError(
          `line ${lineAt(document, offset)}: invalid JSON: ${inert(reason.replace(/ in JSON at position.*/s, '').slice(0, 120))}`,
        )
      },
    ),
    E.flatMap((json) =>
      pipe(
        decode(json),
        E.mapLeft(({ message }) => {
          const call = /^call (\d+)/.exec(message)?.[1]
          const offset = call === undefined ? 0 : offsetOfElement(document.text, 'calls', Number(call) - 1)
          return scriptError(`line ${lineAt(document, offset)}${call === undefined ? ':' : ','} ${message}`)
        }),
      ),
    ),
    E.map((script) => ({ line: document.line, script })),
  )

/** Reads scripts from text that arrives in pieces. */
export interface Reader {
  /** The scripts that a piece completes, and the reader of what follows or why nothing can. */
  readonly read: (text: string) => Progress
  /** The line that has been reached. */
  readonly line: number
  /** Why the input cannot end here, if it cannot. */
  readonly end: E.Either<ScriptError, void>
}

/** What a piece of text gave. */
export interface Progress {
  readonly scripts: ReadonlyArray<Located>
  readonly next: E.Either<ScriptError, Reader>
}

const readerAt = (splitter: Splitter, hasRead: boolean): Reader => {
  const complaint = unfinished(splitter) ?? (hasRead ? undefined : 'there is no script: the input is empty')
  return {
    line: splitter.line,
    end: complaint === undefined ? E.right(undefined) : E.left(scriptError(complaint)),
    read: (text) => {
      const { documents, rest } = split(splitter, text)
      const scripts: Array<Located> = []
      for (const document of documents) {
        const parsed = parseDocument(document)
        if (E.isLeft(parsed)) return { scripts, next: parsed }
        scripts.push(parsed.right)
      }
      return {
        scripts,
        next: E.bimap(scriptError, (next: Splitter) => readerAt(next, hasRead || scripts.length > 0))(rest),
      }
    },
  }
}

/** A reader at the start of its input. */
export const reader: Reader = readerAt(start, false)

/**
 * The scripts in a text: one laid out in any way, or several. An error names the line, the call and the argument.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as Script from 'screen-algebra/Script'
 *
 * const parsed = Script.parse('{"rows": 1, "cols": 9, "calls": [\n["move", 0]]}')
 *
 * assert.ok(E.isLeft(parsed) && parsed.left.message === 'line 2, call 1 (move): takes 2 arguments (y, x), and was given 1')
 * ```
 */
export const parse = (text: string): E.Either<ScriptError, ReadonlyArray<Script>> => {
  const { scripts, next } = reader.read(text)
  return pipe(
    next,
    E.flatMap(({ end }) => end),
    E.map(() => scripts.map(({ script }) => script)),
  )
}

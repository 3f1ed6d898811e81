import * as E from 'fp-ts/lib/Either.js'
import { inert } from '../cell/visible.js'

/** One top-level JSON value of a text, with the line that it starts on. */
export interface Document {
  readonly line: number
  readonly text: string
}

/** How far a stream of JSON values has been read. */
export interface Splitter {
  /** The value that is not finished yet, and the line that it starts on. */
  readonly held: string
  readonly heldLine: number
  readonly line: number
  readonly depth: number
  readonly inside: 'nothing' | 'string' | 'escape'
}

export const start: Splitter = { held: '', heldLine: 1, line: 1, depth: 0, inside: 'nothing' }

/** The deepest that JSON may nest. A script needs 5. */
export const MAX_DEPTH = 64

/** The most characters in one script. */
export const MAX_LENGTH = 200_000_000

export interface Split {
  readonly documents: ReadonlyArray<Document>
  /** What went wrong after those. */
  readonly rest: E.Either<string, Splitter>
}

// A byte-order mark is blank too: files that each begin with one get concatenated.
const isBlank = (character: string): boolean => ' \t\r\n\ufeff'.includes(character)

/** Finds where values end, by brackets alone, so that each can be answered as soon as it has arrived. O(length). */
export const split = (splitter: Splitter, text: string): Split => {
  const documents: Array<Document> = []
  let { held, heldLine, line, depth, inside } = splitter
  let from = 0
  const stop = (message: string): Split => ({ documents, rest: E.left(message) })
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index)
    if (inside === 'escape') inside = 'string'
    else if (inside === 'string') {
      if (character === '\n') return stop(`line ${line}: the JSON is cut off inside a string`)
      inside = character === '\\' ? 'escape' : character === '"' ? 'nothing' : 'string'
    } else if (character === '\n') line++
    else if (depth === 0) {
      if (isBlank(character)) continue
      if (character !== '{')
        return stop(`line ${line}: expected a script, a JSON object, found ${inert(JSON.stringify(character))}`)
      ;[depth, from, heldLine] = [1, index, line]
    } else if (character === '"') inside = 'string'
    else if (character === '{' || character === '[') {
      if (++depth > MAX_DEPTH) return stop(`line ${line}: the JSON is nested more than ${MAX_DEPTH} deep`)
    } else if ((character === '}' || character === ']') && --depth === 0) {
      documents.push({ line: heldLine, text: held + text.slice(from, index + 1) })
      held = ''
    }
  }
  if (depth > 0 && held.length + text.length - from > MAX_LENGTH)
    return stop(`line ${heldLine}: the script is longer than ${MAX_LENGTH} characters`)
  return { documents, rest: E.right({ held: depth > 0 ? held + text.slice(from) : '', heldLine, line, depth, inside }) }
}

/** Why the text cannot end here, if it cannot. */
export const unfinished = ({ depth, heldLine }: Splitter): string | undefined =>
  depth > 0
    ? `line ${heldLine}: the JSON that starts here is cut off: the input ends before its closing brace`
    : undefined

/** The offset of the nth element, from 0, of the array under a top-level key. */
export const offsetOfElement = (text: string, key: string, n: number): number => {
  let [depth, count, lastString, isInArray] = [0, 0, '', false]
  // Escapes are blanked first: a pattern that repeats for each one overflows the stack in a long string.
  for (const { 0: token, index } of text.replace(/\\./g, '__').matchAll(/"[^"]*"|[[\]{},]|[^\s"[\]{},:]+/g)) {
    const isCloser = token === ']' || token === '}'
    if (isInArray && depth === 2 && !isCloser && token !== ',' && count++ === n) return index
    if (token === '[' || token === '{') isInArray = ++depth === 2 ? lastString === JSON.stringify(key) : isInArray
    else if (isCloser) depth--
    else if (depth === 1) lastString = token
  }
  return 0
}

import { mayJoin } from '../cell/glyph.js'
import { chord, typed } from '../input/key.js'
import type { WidgetEvent } from '../ui/widget.js'
import { after, before, boundary, lineEnd, lineStart } from './graphemes.js'

interface Version {
  readonly text: string
  /** An offset in the text, between two graphemes. */
  readonly caret: number
}

/** A text that is being edited. */
export interface Draft extends Version {
  /** Newest first. */
  readonly undo: ReadonlyArray<Version>
  readonly redo: ReadonlyArray<Version>
  /** What Ctrl+y puts back. */
  readonly killed: string
  /** Where the last edit ended, if it typed part of a word. The next such is undone with it. */
  readonly typedTo: number | null
  /** Whether the text has changed since the model last gave its own. */
  readonly isEdited: boolean
}

export const draftOf = (text: string): Draft => ({
  text,
  caret: text.length,
  undo: [],
  redo: [],
  killed: '',
  typedTo: null,
  isEdited: false,
})

/** Where two texts first differ. */
export const commonStart = (a: string, b: string): number => {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  return at
}

/**
 * The draft with the model's text. Right after an edit, that corrects the edit, and the caret keeps its distance from the
 * end. At any other time it is another text, into which undo must not bring this one.
 */
export const withText = <D extends Draft>(draft: D, text: string, caretIn: (text: string) => number): D => {
  if (text === draft.text) return draft.isEdited ? { ...draft, isEdited: false } : draft
  const caret = draft.isEdited ? text.length - (draft.text.length - draft.caret) : caretIn(text)
  const history = draft.isEdited ? {} : { undo: [], redo: [] }
  return { ...draft, ...history, text, typedTo: null, isEdited: false, caret: boundary(text, caret) }
}

export const moved = <D extends Draft>(draft: D, caret: number): D => ({ ...draft, caret, typedTo: null })

const [MOST_VERSIONS, MOST_KEPT] = [200, 2 ** 23]

const pushed = ({ text, caret }: Version, versions: ReadonlyArray<Version>): ReadonlyArray<Version> => [
  { text, caret },
  ...versions.slice(0, Math.min(MOST_VERSIONS - 1, MOST_KEPT / (text.length + 1))),
]

const replace = (draft: Draft, from: number, to: number, added: string, isTyping = false): Draft => {
  if (from === to && added === '') return draft
  const text = draft.text.slice(0, from) + added + draft.text.slice(to)
  const undo = isTyping && draft.typedTo !== null ? draft.undo : pushed(draft, draft.undo)
  return {
    ...draft,
    text,
    caret: boundary(text, from + added.length),
    undo,
    redo: [],
    isEdited: true,
    typedTo: isTyping ? from + added.length : null,
  }
}

/** Where an edit or a move reaches, from the caret. */
type Reach = (text: string, caret: number) => number

const LETTER = /[\p{L}\p{N}]/u

const wordStart =
  (inWord: RegExp): Reach =>
  (text, caret) => {
    let at = caret
    for (const wanted of [false, true])
      while (at > 0 && inWord.test(text.slice(before(text, at), at)) === wanted) at = before(text, at)
    return at
  }

const wordEnd: Reach = (text, caret) => {
  let at = caret
  for (const wanted of [false, true])
    while (at < text.length && LETTER.test(text.slice(at, after(text, at))) === wanted) at = after(text, at)
  return at
}

type Edit = (draft: Draft) => Draft

const go =
  (reach: Reach): Edit =>
  (draft) =>
    moved(draft, reach(draft.text, draft.caret))

const remove =
  (reach: Reach, kills: boolean): Edit =>
  (draft) => {
    const other = reach(draft.text, draft.caret)
    const [from, to] = [Math.min(draft.caret, other), Math.max(draft.caret, other)]
    return { ...replace(draft, from, to, ''), killed: kills && to > from ? draft.text.slice(from, to) : draft.killed }
  }

const transpose: Edit = (draft) => {
  const { text, caret } = draft
  const middle = caret === lineEnd(text, caret) ? before(text, caret) : caret
  const [from, to] = [before(text, middle), after(text, middle)]
  return middle <= lineStart(text, caret)
    ? draft
    : replace(draft, from, to, text.slice(middle, to) + text.slice(from, middle))
}

const travel =
  (from: 'undo' | 'redo', to: 'undo' | 'redo'): Edit =>
  (draft) => {
    const [version, ...rest] = draft[from]
    return version
      ? { ...draft, ...version, [from]: rest, [to]: pushed(draft, draft[to]), typedTo: null, isEdited: true }
      : draft
  }

const bindings: ReadonlyArray<readonly [chords: string, Edit]> = [
  ['Left Ctrl+b', go(before)],
  ['Right Ctrl+f', go(after)],
  ['Ctrl+Left Alt+Left Alt+b', go(wordStart(LETTER))],
  ['Ctrl+Right Alt+Right Alt+f', go(wordEnd)],
  ['Home Ctrl+a', go(lineStart)],
  ['End Ctrl+e', go(lineEnd)],
  ['Ctrl+Home', go(() => 0)],
  ['Ctrl+End', go((text) => text.length)],
  ['Backspace Shift+Backspace Ctrl+h', remove(before, false)],
  ['Delete Ctrl+d', remove(after, false)],
  ['Ctrl+w', remove(wordStart(/\S/), true)],
  ['Alt+Backspace Ctrl+Backspace', remove(wordStart(LETTER), true)],
  ['Alt+d Ctrl+Delete', remove(wordEnd, true)],
  ['Ctrl+u', remove(lineStart, true)],
  ['Ctrl+k', remove((text, caret) => (lineEnd(text, caret) > caret ? lineEnd(text, caret) : after(text, caret)), true)],
  ['Ctrl+y', (draft) => replace(draft, draft.caret, draft.caret, draft.killed)],
  ['Ctrl+t', transpose],
  ['Ctrl+_ Ctrl+/ Ctrl+Alt+u', travel('undo', 'redo')],
  ['Alt+_ Alt+/', travel('redo', 'undo')],
]

const edits: ReadonlyMap<string, Edit> = new Map(
  bindings.flatMap(([chords, edit]) => chords.split(' ').map((pressed) => [pressed, edit] as const)),
)

export const insert = <D extends Draft>(draft: D, text: string, isTyping = false): D => {
  // Half a flag pairs up with the flag after it, and pushes the caret on. Its other half still belongs beside it.
  const at = isTyping && mayJoin(text.codePointAt(0) ?? 0) ? (draft.typedTo ?? draft.caret) : draft.caret
  return { ...draft, ...replace(draft, at, at, text, isTyping) }
}

/** Readline's keys, typing and pasting. On one line, a paste's line breaks become spaces, and a last one is dropped. */
export const edit = <D extends Draft>(event: WidgetEvent, draft: D, isMultiline: boolean): D | undefined => {
  const known = edits.get(chord(event))
  if (known) return { ...draft, ...known(draft) }
  const added = typed(event).replace(/\r\n?/g, '\n')
  if (event._tag !== 'Paste') return added === '' ? undefined : insert(draft, added, added !== ' ')
  return insert(draft, isMultiline ? added : added.replace(/\n$/, '').replaceAll('\n', ' '))
}

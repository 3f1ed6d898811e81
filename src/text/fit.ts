import { concat, fromPieces, mapLines, type Piece, piecesOf, spansOf, type Text, width, widthOfPieces } from './text.js'

const columnsOf = (columns: number): number => Math.max(0, Math.floor(columns) || 0)

/** The index of the first piece after `from` that does not fit. */
const fitting = (pieces: ReadonlyArray<Piece>, from: number, columns: number): number => {
  let end = from
  for (let used = 0; (used += pieces[end]?.width ?? Infinity) <= columns && end < pieces.length;) end++
  return end
}

/**
 * Cuts each line to at most `columns`, between characters. A line that was cut ends in `ellipsis`, if that fits.
 *
 * @example
 * ```ts
 * import * as Text from 'screen-algebra/Text'
 *
 * assert.equal(Text.toString(Text.truncate(6, '…')('漢字かな')), '漢字…')
 * ```
 */
export const truncate =
  (columns: number, ellipsis = '') =>
  (text: Text | string): Text => {
    const room = columnsOf(columns)
    const ending = width(ellipsis) <= room ? ellipsis : ''
    const cut = (line: ReadonlyArray<Piece>): Text => {
      if (widthOfPieces(line) <= room) return fromPieces(line)
      const end = fitting(line, 0, room - width(ending))
      return concat(fromPieces(line.slice(0, end)), [{ text: ending, style: line[end]?.style ?? {} }])
    }
    return mapLines(text, room, cut)
  }

/** A text with its line breaks shown as `^J`, as its other controls are. */
export const oneLine = (text: Text | string): Text =>
  spansOf(text).flatMap((span) => (span.text === '' ? [] : [{ ...span, text: span.text.replaceAll('\n', '^J') }]))

/**
 * Columns `from` up to `to` of each line, for scrolling sideways. What is left of a wide character is a space.
 *
 * @example
 * ```ts
 * import * as Text from 'screen-algebra/Text'
 *
 * assert.equal(Text.toString(Text.slice(1, 6)('漢字かな')), ' 字か')
 * ```
 */
export const slice =
  (from: number, to = Infinity) =>
  (text: Text | string): Text => {
    const [first, end] = [columnsOf(from), columnsOf(to)]
    return mapLines(text, end, (line) => {
      let column = 0
      return fromPieces(
        line.flatMap((piece) => {
          const shown = Math.min(end, column + piece.width) - Math.max(first, column)
          column += piece.width
          return shown === piece.width ? [piece] : shown > 0 ? [{ ...piece, text: ' ', width: 1 }] : []
        }),
      )
    })
  }

const isSpace = (piece: Piece | undefined): boolean => piece?.text === ' '

const closing = /^[、。，．：；！？）」』】〉》ー]/u

/** Lines break at spaces, and on either side of a wide character, but not before CJK closing punctuation. */
const mayBreak = (before: Piece | undefined, after: Piece | undefined): boolean =>
  isSpace(before) || isSpace(after) || ((before?.width === 2 || after?.width === 2) && !closing.test(after?.text ?? ''))

const wrapLine = (pieces: ReadonlyArray<Piece>, columns: number): ReadonlyArray<Text> => {
  const lines: Array<Text> = []
  let from = 0
  do {
    const full = Math.max(from + 1, fitting(pieces, from, columns))
    let end = full
    if (full < pieces.length) {
      while (end > from && !mayBreak(pieces[end - 1], pieces[end])) end--
      while (end > from && isSpace(pieces[end - 1])) end--
      if (end === from) end = full
    }
    lines.push(fromPieces(pieces.slice(from, end)))
    for (from = end; isSpace(pieces[from]);) from++
  } while (from < pieces.length)
  return lines
}

/**
 * Breaks a text into lines of at most `columns`, between words where it can. Only the spaces at a break are dropped,
 * so a wide character gets a line of its own even when `columns` is less than 2. O(length).
 *
 * @example
 * ```ts
 * import * as Text from 'screen-algebra/Text'
 *
 * assert.deepEqual(Text.wrap(9)('the quick brown fox').map(Text.toString), ['the quick', 'brown fox'])
 * ```
 */
export const wrap =
  (columns: number) =>
  (text: Text | string): ReadonlyArray<Text> =>
    Array.from(piecesOf(text), (line) => wrapLine(line, columnsOf(columns))).flat()

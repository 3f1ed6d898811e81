import * as O from 'fp-ts/lib/Option.js'
import * as Style from '../cell/style.js'
import * as Frame from '../frame/frame.js'
import { batchesOf, type Piece, type Text } from '../text/text.js'
import type { Window } from '../window/window.js'
import { fail } from './fail.js'

/** Expected rows. A string is compared by its characters, and a `Text` by its styles too. Blanks at the end are optional. */
export type Rows = ReadonlyArray<string | Text>

const blank: Piece = { text: ' ', style: {}, width: 1 }

/** One piece a column: the second column of a wide character has no text. */
const columnsOf = (row: string | Text): ReadonlyArray<Piece> =>
  [...batchesOf(row)]
    .flatMap(({ pieces }) => pieces)
    .flatMap((piece) => (piece.width === 2 ? [piece, { ...piece, text: '' }] : [piece]))

const reportRow = (frame: Frame.Frame, line: string | undefined, row: string | Text, y: number): string | undefined => {
  const [actual, expected] = [columnsOf(line ?? ''), columnsOf(row)]
  const styleAt = (x: number): Style.Style => O.toUndefined(Frame.cellAt(y, x)(frame))?.style ?? {}
  const columns = Array.from({ length: Math.max(actual.length, expected.length) }, (_, x) => x)
  const wrongText = columns.filter((x) => (actual[x] ?? blank).text !== (expected[x] ?? blank).text)
  const wrongStyle = columns.filter(
    (x) =>
      typeof row !== 'string' && !Style.Eq.equals({ ...styleAt(x), altCharset: false }, (expected[x] ?? blank).style),
  )
  if (wrongText.length + wrongStyle.length === 0) return undefined
  const [first] = wrongStyle
  const marks = columns.map((x) => (wrongText.includes(x) ? '^' : wrongStyle.includes(x) ? '~' : ' '))
  const note =
    first === undefined
      ? ''
      : ` column ${first} is ${Style.Show.show(styleAt(first))}, not ${Style.Show.show((expected[first] ?? blank).style)}`
  return [
    `- |${columns.map((x) => (expected[x] ?? blank).text).join('')}|`,
    `+ ${line === undefined ? '(no such row)' : `|${line}|`}`,
    `   ${marks.join('').trimEnd()}${note}`,
  ].join('\n')
}

/**
 * How a screen differs from the expected rows, if it does: `^` marks a wrong character and `~` a wrong style.
 *
 *     0   |name    |
 *     1 - |count 2 |
 *       + |count 3 |
 *                ^
 */
export const difference = (screen: Frame.Frame | Window, expected: Rows): O.Option<string> => {
  const frame = screen instanceof Frame.Frame ? screen : Frame.fromWindow(screen)
  const lines = Frame.toLines(frame)
  const length = Math.max(lines.length, expected.length)
  const reports = Array.from({ length }, (_, y) => reportRow(frame, lines[y], expected[y] ?? '', y))
  if (reports.every((report) => report === undefined)) return O.none
  const margin = String(length - 1).length
  const last = Math.max(
    reports.findLastIndex(Boolean),
    lines.findLastIndex((line) => line.trim() !== ''),
  )
  const numbered = reports
    .slice(0, last + 1)
    .map((report, y) => `${String(y).padStart(margin)} ${report ?? `  |${lines[y] ?? ''}|`}`)
    .map((text) => text.replaceAll('\n', `\n${' '.repeat(margin + 1)}`))
  return O.some(['the screen differs (- expected, + actual):', ...numbered].join('\n'))
}

/** Throws the `difference`, if there is one. It suits any test runner. */
export const assertScreen = (screen: Frame.Frame | Window, expected: Rows): void => {
  const report = difference(screen, expected)
  if (O.isSome(report)) fail(report.value)
}

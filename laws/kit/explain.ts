import type { Snapshot, SnapshotCell } from '../../src/Script.js'
import * as Style from '../../src/Style.js'
import * as Text from '../../src/Text.js'
import type { Counterexample } from './check.js'
import type { Difference } from './claim.js'

// A subject can answer anything, so only this much of it is shown.
const [MAX_ROWS, MAX_COLS, MAX_TEXT, MAX_NOTES] = [40, 100, 20, 4]

const json = (value: unknown): string => Text.inert(JSON.stringify(value))

/** A column for each cell. A half of a wide character whose other half is missing shows as `◧` or `◨`. */
const lineOf = (row: ReadonlyArray<SnapshotCell>): string => {
  const texts = row.slice(0, MAX_COLS).map(([text]) => Text.inert(text.slice(0, MAX_TEXT)))
  const columns = texts.map((text, x) => {
    if (text === '') return Text.width(texts[x - 1] ?? '') === 2 ? '' : '◨'
    const width = Text.width(text)
    return width === 1 || (width === 2 && texts[x + 1] === '') ? text : width === 2 ? '◧' : '?'
  })
  return `|${columns.join('')}|`
}

const panel = (title: string, { cursor, cells }: Snapshot): ReadonlyArray<string> =>
  cells.length === 0
    ? [title, '(none)']
    : [title, ...cells.slice(0, MAX_ROWS).map(lineOf), `cursor (${cursor.join(', ')})`]

const describe = (cell: SnapshotCell | undefined): string =>
  cell ? `${json(cell[0].slice(0, MAX_TEXT))} ${Style.Show.show(Style.fromAttrs(cell[1]))}` : 'no cell'

/** Attributes do not show in the pictures, so the first cells that differ are spelled out. */
const notes = (expected: Snapshot, actual: Snapshot): ReadonlyArray<string> => {
  const all = expected.cells.flatMap((row, y) =>
    row.flatMap((cell, x) => {
      const found = actual.cells[y]?.[x]
      return found?.[0] === cell[0] && found[1] === cell[1]
        ? []
        : [`(${y}, ${x}): expected ${describe(cell)}, found ${describe(found)}`]
    }),
  )
  return all.length > MAX_NOTES ? [...all.slice(0, MAX_NOTES - 1), `and ${all.length - MAX_NOTES + 1} more cells`] : all
}

const sideBySide = (expected: Snapshot, actual: Snapshot): ReadonlyArray<string> => {
  const [left, right] = [panel('expected', expected), panel('actual', actual)]
  const width = Math.max(...left.map(Text.width))
  const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, y) => {
    const [a = '', b = ''] = [left[y], right[y]]
    return `${a}${' '.repeat(width - Text.width(a))} ${y > 0 && a !== b ? '≠' : ' '} ${b}`.trimEnd()
  })
  return [...rows, ...(actual.cells.length === 0 ? [] : notes(expected, actual))].map((row) => `  ${row}`)
}

const resultOf = (result: number): string => (result === 0 ? 'OK' : result === -1 ? 'ERR' : String(result))

/** A counterexample as lines of text: its script as JSON, then the expected and actual screens side by side. */
export const explain = ({
  script: { rows, cols, calls },
  differences,
  failure,
}: Counterexample): ReadonlyArray<string> => {
  const show = (difference: Difference): ReadonlyArray<string> =>
    difference._tag === 'Result'
      ? [
          `call ${difference.call + 1} (${Text.inert(calls[difference.call]?.[0] ?? '')}): ` +
            `expected ${resultOf(difference.expected)}, found ${resultOf(difference.actual)}`,
        ]
      : [
          difference._tag === 'Screen' ? 'the screen:' : `window ${json(difference.name)}:`,
          ...sideBySide(difference.expected, difference.actual),
        ]
  return [
    `{"rows":${rows},"cols":${cols},"calls":[`,
    ...calls.map((call, index) => `  ${json(call)}${index < calls.length - 1 ? ',' : ''}`),
    ']}',
    ...(failure?.split('\n').map(Text.inert) ?? []),
    ...differences.flatMap(show),
  ]
}

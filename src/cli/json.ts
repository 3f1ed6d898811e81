import type * as Script from '../Script.js'

/** `JSON.stringify` escapes only the C0 controls, and terminals act on the others too. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`)

function* snapshotJson({ cursor, cells }: Script.Snapshot): Generator<string> {
  yield `{"cursor":${toJson(cursor)},"cells":[`
  for (const [y, row] of cells.entries()) yield (y === 0 ? '' : ',') + toJson(row)
  yield ']}'
}

/** An answer's line, row by row: that of a large pad is longer than a string can be. */
export function* answerJson({ windows, screen, ...rest }: Script.Answer): Generator<string> {
  yield `${toJson(rest).slice(0, -1)},"windows":{`
  for (const [index, [name, snapshot]] of Object.entries(windows).entries()) {
    yield `${index === 0 ? '' : ','}${toJson(name)}:`
    yield* snapshotJson(snapshot)
  }
  yield '},"screen":'
  yield* snapshotJson(screen)
  yield '}\n'
}

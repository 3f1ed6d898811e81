import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import * as Recording from 'screen-algebra/Recording'
import { orThrow } from '../support/windows.js'
import { mutateBytes, mutateJson, repeatedly } from './mutate.js'
import { CONTROL, floods, type Target } from './target.js'

const sample = readFileSync(new URL('../fixtures/recording-v1.jsonl', import.meta.url))

const [header, ...entries] = sample
  .toString()
  .trim()
  .split('\n')
  .map((line): unknown => JSON.parse(line))

const file = (lines: ReadonlyArray<unknown>) => lines.map((line) => `${JSON.stringify(line)}\n`).join('')

const frames = (count: number, size: readonly [number, number], entry: (frame: number) => object) =>
  file([
    header,
    ...Array.from({ length: count }, (_, frame) => ({
      frame,
      time: frame,
      ...(frame === 0 && { size }),
      ...entry(frame),
    })),
    { end: count },
  ])

const START = `${file([header])}{"frame":0,"time":0,"size":[24,80],`

export const recording: Target = {
  mutant: (choices) =>
    choices.below(4) === 0
      ? mutateBytes(choices, ['{', '}', '[', ']', '"', ',', '\n'])(sample)
      : Buffer.from(file([repeatedly(choices, 3, [header, ...entries], mutateJson(choices))].flat())),
  extremes: {
    ...floods([
      ['', '['],
      [file([header]), '\n'],
      [`${START}"label":"`, '<', '"}\n'],
      [`${START}"scrolls":[`, '[0,24,1],', '[0,1,1]]}\n'],
      [`${START}"writes":[`, '[0,0,"a",[80,0]],', '[0,0,"",[1,0]]]}\n'],
      [`${START}"writes":[[0,0,["e`, '\u0301', '"],[1,0]]]}\n'],
      [`${START}"writes":[[0,0,"",[`, '0,0,', '1,0]]]}\n'],
      [`${START}"styles":[`, '{"fg":1},', '{}]}\n'],
    ]),
    'a message nested deep': () => `${START}"messages":[${'['.repeat(1e5)}${']'.repeat(1e5)}]}\n`,
    'many frames and one checkpoint': () =>
      frames(20_000, [24, 80], (n) => ({ writes: [[n % 24, n % 79, 'ab', [2, 0]]] })),
    'the largest frame': () => frames(2, [4000, 4000], () => ({ writes: [[3999, 3999, 'a', [1, 0]]] })),
    'many tall checkpoints': () => frames(200, [1, 1], (n) => ({ size: [32767, 1 + (n % 2)] })),
    'a late frame': () => frames(2, [1, 1], (n) => ({ time: n * 2 ** 52 })),
  },
  check: (bytes) => {
    const decoded = Recording.decode(bytes)
    if (E.isLeft(decoded)) {
      assert.doesNotMatch(decoded.left.message, CONTROL)
      return false
    }
    const { history } = decoded.right
    const { first, last } = History.range(history)
    for (const number of History.size(history) > 0 ? [last, first, first + Math.floor((last - first) / 2)] : []) {
      const moment = History.present(History.seek(number)(history))
      assert.ok(O.isSome(moment), `frame ${number} is missing`)
      History.blame(0, 0)(moment.value.frame)
      assert.doesNotMatch(Frame.toSvg(moment.value.frame), /<script|href="javascript:|[^\P{Cc}\n]/u)
    }
    Array.from(History.toCast(history))
    Array.from(History.toHtml(history))
    const encoded = Recording.encode(history)
    if (E.isRight(encoded))
      assert.ok(History.Eq.equals(orThrow(Recording.decode(encoded.right)).history, history), 'it reads back changed')
    return true
  },
}

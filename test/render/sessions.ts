import fc from 'fast-check'
import * as Acs from 'screen-algebra/Acs'
import { type Capabilities, xterm } from 'screen-algebra/Capabilities'
import * as Frame from 'screen-algebra/Frame'
import type { Style } from 'screen-algebra/Style'
import * as W from 'screen-algebra/Window'
import { drawn } from '../support/windows.js'

export const agreed = ['a', 'b', 'c', 'x', ' ', ' ', '-', 'é', 'λ', '─', '字', '한', '😀', 'e\u0301']

/** Terminals measure these in different ways. */
export const disputed = ['☸\ufe0f', '👩\u200d🔬', '🇩🇪', '👍🏽', '🫠', '1\ufe0f\u20e3', 'कि']

const color = fc.constantFrom(1, 4, 9, 208, '#102030' as const, 'default' as const)

const style: fc.Arbitrary<Style> = fc.oneof(
  { weight: 4, arbitrary: fc.constant({}) },
  { weight: 1, arbitrary: fc.record({ bg: color }) },
  { weight: 1, arbitrary: fc.record({ fg: color }) },
  {
    weight: 2,
    arbitrary: fc.record(
      {
        fg: color,
        bg: color,
        ...Object.fromEntries(
          ['bold', 'dim', 'italic', 'underline', 'strike', 'blink', 'reverse', 'invisible'].map((name) => [
            name,
            fc.boolean(),
          ]),
        ),
      },
      { requiredKeys: [] },
    ),
  },
)

const edits = (rows: number, cols: number, characters: ReadonlyArray<string>): fc.Arbitrary<W.Transition> => {
  const character = fc.constantFrom(...characters)
  const text = fc.oneof(
    fc.array(character, { maxLength: cols * 2, size: 'max' }).map((parts) => parts.join('')),
    fc.stringMatching(/^[a-z ]{8,30}$/),
    fc.tuple(character, fc.nat(cols * 2)).map(([repeated, count]) => repeated.repeat(count)),
  )
  const y = fc.nat(rows - 1)
  const by = fc.integer({ min: -2, max: 2 })
  const change = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(text, style).map(([words, look]) => W.addstr(words, look)) },
    fc.tuple(character, style).map(([words, look]) => W.insstr(words, look)),
    by.map(W.scrl),
    by.map(W.insdelln),
    fc.tuple(y, y, by).map(([top, bottom, n]) => W.sequence(W.setscrreg(top, bottom), W.scrl(n))),
    style.map((look) => W.bkgdset({ text: ' ', style: look })),
    fc.tuple(fc.nat(cols), style).map(([n, look]) => W.chgat(n, look)),
    fc.constantFrom(W.delch, W.sequence(W.delch, W.delch), W.clrtoeol, W.clrtobot, W.box(), W.addch(Acs.ACS_PLUS)),
  )
  return fc
    .tuple(y, fc.nat(cols - 1), change)
    .map(([row, column, transition]) => W.sequence(W.move(row, column), transition))
}

/** Frames of one window as it is edited. Some are copies that share no row with the frame before. */
export const frameSequences = (
  characters: ReadonlyArray<string>,
  minCols = 1,
): fc.Arbitrary<ReadonlyArray<Frame.Frame>> =>
  fc
    .tuple(fc.constantFrom(1, 2, 4, 7), fc.constantFrom(...[1, 2, 5, 12, 30].filter((cols) => cols >= minCols)))
    .chain(([rows, cols]) =>
      fc
        .array(fc.tuple(fc.array(edits(rows, cols, characters), { maxLength: 3 }), fc.boolean()), {
          minLength: 2,
          maxLength: 14,
          size: 'max',
        })
        .map((steps) => {
          let window = drawn(rows, cols, W.scrollok(true))
          return steps.map(([transitions, isCopy]) => {
            window = W.lenient(...transitions)(window)
            const { y, x } = W.cursor(window)
            const rowsAnew = W.toCells(window).flatMap((cells, row) => [W.move(row, 0), W.add_wchnstr(cells)])
            return Frame.fromWindow(isCopy ? drawn(rows, cols, ...rowsAnew, W.move(y, x)) : window)
          })
        }),
    )

const optional = [
  'backgroundErase',
  'scrollRegion',
  'insertLines',
  'insertCharacters',
  'eraseCharacters',
  'repeat',
  'axisAddress',
  'bareLineFeed',
] as const

/** A true-colour terminal, with all of its optional abilities or with some. */
export const terminals: fc.Arbitrary<Capabilities> = fc
  .oneof(fc.constant([]), fc.subarray([...optional]))
  .map((lacking) => ({
    ...xterm,
    colors: 'rgb',
    bareLineFeed: true,
    ...Object.fromEntries(lacking.map((name) => [name, false])),
  }))

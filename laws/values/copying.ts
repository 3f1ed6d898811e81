import fc from 'fast-check'
import type { Cell } from '../../src/Cell.js'
import * as Style from '../../src/Style.js'
import * as W from '../../src/Window.js'
import { style, window } from '../kit/arbitrary.js'
import { law, type Law } from '../kit/law.js'
import { blank, row, same, sameCells, sameOutcome, tagOf, windowOf } from './observe.js'

export const copyingLaws: ReadonlyArray<Law> = [
  law(
    'copying: a string is its chtypes',
    'addchnstr of a Latin-1 string is addchnstr of its codes, and with no n it copies them all.',
    fc.property(window, fc.array(fc.nat(255), { maxLength: 6 }), (start, codes) =>
      sameOutcome(W.addchnstr(String.fromCharCode(...codes))(start), W.addchnstr(codes, codes.length)(start)),
    ),
  ),
  law(
    'copying: rows that were read can be written back',
    'add_wchnstr of each row of toCells makes the same cells in a blank window.',
    fc.property(window, (source) =>
      sameCells(
        source,
        W.lenient(...W.toCells(source).flatMap((cells, y) => [W.move(y, 0), W.add_wchnstr(cells)]))(
          blank(W.bounds(source)),
        ),
      ),
    ),
  ),
  law(
    'copying: marks join, and an empty cell ends',
    'In add_wchnstr a mark joins the character before it, even the last that fits, and a cell with no text ends the copy.',
    fc.property(
      fc.array(fc.constantFrom('a', 'e\u0301', 'o\u0323\u0302', '字\u0301'), { minLength: 1, maxLength: 5 }),
      fc.integer({ min: 1, max: 8 }),
      (clusters, cols) => {
        const end: Cell = { text: '', style: {} }
        const pieces = [...Array.from(clusters.join('')), 'y', end, 'z']
        return sameCells(
          windowOf(W.add_wchnstr(pieces)(row(cols))),
          windowOf(W.addLines([`${clusters.join('')}y`])(row(cols))),
        )
      },
    ),
  ),
  law(
    'copying: one second column each',
    'In add_wchnstr a cell with no text is passed over only straight after a wide character, and nothing is read past the margin.',
    fc.property(fc.array(fc.constantFrom('a', '字', ''), { maxLength: 4 }), (texts) => {
      const end = texts.findIndex((text, at) => text === '' && texts[at - 1] !== '字')
      const cells = texts.map((text) => ({ text, style: {} }))
      return (
        sameCells(
          windowOf(W.add_wchnstr([...cells, 'z'])(row(9))),
          windowOf(W.addstr(end < 0 ? `${texts.join('')}z` : texts.slice(0, end).join(''))(row(9))),
        ) && tagOf(W.add_wchnstr(['a', 'b', NaN])(row(1))) === undefined
      )
    }),
  ),
  law(
    'copying: what is left of a cut character',
    "Where add_wchnstr cuts a wide character, the other half becomes the background character in the window's style.",
    fc.property(style, style, fc.nat(3), (look, ground, x) => {
      const drawn = W.lenient(
        W.addstr('字字'),
        W.bkgdset({ text: '.', style: ground }),
        W.attrset(look),
        W.move(0, x),
        W.add_wchnstr(['x']),
      )(row(5))
      const cells = W.toCells(drawn)[0] ?? []
      return (
        same(cells[x ^ 1], { text: '.', style: Style.Monoid.concat(look, ground) }) &&
        cells[x < 2 ? 2 : 0]?.text === '字' &&
        cells[4]?.text === ' '
      )
    }),
  ),
]

import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { A_ALTCHARSET } from '../../src/Curses.js'
import { contains } from '../../src/Rect.js'
import type * as Style from '../../src/Style.js'
import * as W from '../../src/Window.js'
import { cluster, size, string, style, window } from '../kit/arbitrary.js'
import { law, type Law } from '../kit/law.js'
import { blank, isHalf, isWide, row, same, sameOutcome, tagOf, textsOf, transitions, windowOf } from './observe.js'

const codePoints = (text: string, look: Style.Style = {}): W.Transition =>
  W.all(Array.from(text, (one) => W.addch({ text: one, style: look })))

const notWhole = fc.constantFrom(NaN, 0.5, Infinity)
const badStyle = { fg: 256 }

const invalid: fc.Arbitrary<W.Transition> = notWhole.chain((n) =>
  fc.constantFrom(
    ...[
      W.addch(n),
      W.addch(65 + n),
      W.addch({ text: 'x', style: badStyle }),
      W.addstr('x', badStyle),
      W.addstr(n as unknown as string),
    ],
    ...[
      W.addchnstr('x', n),
      W.addchnstr([n]),
      W.addchnstr('x字'),
      W.addchnstr('字x'),
      W.add_wchnstr(['x'], n),
      W.add_wchnstr([n]),
    ],
    ...[W.move(n, 0), W.scrl(n), W.insdelln(n), W.hline(n), W.chgat(n, {})],
  ),
)

export const drawingLaws: ReadonlyArray<Law> = [
  law(
    'drawing: no half characters',
    'Whatever is drawn, every wide character has both its columns, in one style.',
    fc.property(window, transitions, (start, steps) =>
      W.toCells(W.lenient(...steps)(start)).every((cells) => cells.every((_, x) => !isHalf(cells, x))),
    ),
  ),
  law(
    'drawing: the cursor stays inside',
    'Whatever is drawn, the window keeps its size and its cursor is in it.',
    fc.property(window, transitions, (start, steps) => {
      const drawn = W.lenient(...steps)(start)
      return same(W.bounds(drawn), W.bounds(start)) && contains(W.cursor(drawn))(W.bounds(drawn))
    }),
  ),
  law(
    'drawing: a string is its code points',
    'With room for its clusters to grow, addstr is addch of each code point in turn.',
    fc.property(window, string, style, (start, text, look) => {
      const { rows, cols } = W.bounds(start)
      const [whole, pieces] = [W.addstr(text, look)(start), codePoints(text, look)(start)]
      // A first piece may fill the corner, or scroll out of a window of one row, before the next one comes.
      const isCramped = E.isLeft(pieces) || rows === 1 || cols === 1
      return (isCramped && /\p{M}|\u200d|\p{RI}/u.test(text)) || sameOutcome(whole, pieces)
    }),
  ),
  law(
    'drawing: a cluster is one cell',
    'A grapheme cluster takes one cell of one or two columns, whether it arrives whole or in pieces.',
    fc.property(cluster, fc.integer({ min: 3, max: 5 }), fc.nat(4), (one, cols, column) => {
      const [x, width] = [Math.min(column, cols - 1), isWide({ text: one, style: {} }) ? 2 : 1]
      const start = x + width > cols ? cols : x
      const end = { y: Math.floor((start + width) / cols), x: (start + width) % cols }
      return [W.addch(one), W.addstr(one), codePoints(one)].every((add) => {
        const drawn = W.lenient(W.move(0, x), add)(row(cols))
        const texts = W.toCells(drawn).flatMap((cells) => cells.map(({ text }) => text))
        const expected = texts.map((_, at) => (at === start ? one : at === start + 1 && width === 2 ? '' : ' '))
        return same(texts, expected) && same(W.cursor(drawn), end)
      })
    }),
  ),
  law(
    'drawing: a mark follows its character',
    'A mark joins the character that was just added, though the cursor has wrapped, stuck in the corner or started its row over.',
    fc.property(size, fc.boolean(), fc.constantFrom('\u0300', '\u0301'), ({ rows, cols }, hasRegion, mark) => {
      const region = hasRegion ? [W.setscrreg(0, rows - 2)] : []
      const start = W.lenient(...region, W.move(rows - 1, 0))(blank({ rows, cols }))
      return Array.from({ length: cols + 2 }, (_, count) => W.addstr('x'.repeat(count))).every((lead) => {
        const after = (...steps: ReadonlyArray<W.Transition>): W.Window => W.lenient(lead, ...steps)(start)
        const whole = after(W.addstr(`e${mark}`))
        const texts = W.toCells(whole).flatMap((cells) => cells.map(({ text }) => text))
        return texts.includes(`e${mark}`) && W.Eq.equals(after(W.addch('e'), W.addch(mark)), whole)
      })
    }),
  ),
  law(
    'drawing: a cluster that grows wide',
    'A piece that makes its cluster wide moves it as if it had come whole, and in one column it fails and changes nothing.',
    fc.property(fc.integer({ min: 1, max: 3 }), fc.nat(2), (cols, column) => {
      const start = W.lenient(W.move(0, Math.min(column, cols - 1)))(blank({ rows: 3, cols }))
      const narrow = W.lenient(W.addch('☸'))(start)
      const grown = W.addch('\ufe0f')(narrow)
      return cols === 1
        ? tagOf(grown) === 'TooWide' && W.Eq.equals(windowOf(grown), narrow)
        : sameOutcome(grown, W.addch('☸\ufe0f')(start))
    }),
  ),
  law(
    'drawing: a space is the background',
    'A plain space is stored as the background character, with all its marks.',
    fc.property(fc.constantFrom('.', 'λ', 'e\u0301'), (ground) =>
      [W.addch(' '), W.addch(0x20), W.addstr(' ')].every((add) =>
        same(textsOf(W.lenient(W.bkgdset(ground), add)(row(2))), [ground, ' ']),
      ),
    ),
  ),
  law(
    'drawing: a move ends a cluster',
    'After a move to the start of a row, only a mark joins the row above, and any other piece of a cluster stands alone.',
    fc.property(
      fc.constantFrom(['🇩', '🇪', false] as const, ['👩\u200d', '🔬', false] as const, ['字', '\u0301', true] as const),
      ([first, second, joins]) => {
        const drawn = W.lenient(
          W.addLines([`ab${first}`]),
          W.move(1, 0),
          W.addch(second),
        )(row(2 + (isWide({ text: first, style: {} }) ? 2 : 1)))
        return (
          textsOf(drawn)[2] === (joins ? first + second : first) &&
          W.toCells(drawn)[1]?.[0]?.text === (joins ? ' ' : second)
        )
      },
    ),
  ),
  law(
    'drawing: Latin-1 and C1',
    'A chtype from 160 to 255 is that code point, a C1 control is drawn as ~X, and a control under A_ALTCHARSET is stored.',
    fc.property(fc.nat(95), fc.nat(31), (high, low) => {
      const drawn = W.lenient(W.addch(160 + high), W.addch(128 + low), W.addch(low | A_ALTCHARSET))(row(5))
      return textsOf(drawn).join('') === String.fromCharCode(160 + high, 0x7e, 64 + low, low, 32)
    }),
  ),
  law(
    'drawing: a failure says why',
    'Passing the bottom is CannotScroll, a character wider than the window is TooWide, and a region outside it is OutOfBounds.',
    fc.property(size, fc.constantFrom('字', '😀', '☸\ufe0f'), ({ rows, cols }, wide) => {
      const [any, thin] = [blank({ rows, cols }), blank({ rows: rows + 1, cols: 1 })]
      const outcomes = [
        ...[W.addstr('x'.repeat(rows * cols))(any), W.addstr('\n'.repeat(rows))(any), W.scrl(1)(any)],
        ...[W.addch(wide)(thin), W.addstr(wide)(thin), codePoints(wide)(thin), W.addch('\n')(W.empty)],
        W.addch('x')(W.empty),
        W.setscrreg(0, rows)(any),
      ]
      const tags = [
        ...new Array<string>(3).fill('CannotScroll'),
        ...new Array<string>(5).fill('TooWide'),
        'OutOfBounds',
      ]
      return (
        same(outcomes.map(tagOf), tags) && outcomes.every((outcome) => E.isLeft(outcome) && outcome.left.message !== '')
      )
    }),
  ),
  law(
    'drawing: bad arguments change nothing',
    'NaN, a fraction, a bad style or a character that no chtype holds is a failure that carries the window unchanged.',
    fc.property(window, invalid, (start, step) => {
      const outcome = step(start)
      return (
        E.isLeft(outcome) &&
        outcome.left._tag === 'InvalidArgument' &&
        outcome.left.message !== '' &&
        W.Eq.equals(windowOf(outcome), start)
      )
    }),
  ),
]

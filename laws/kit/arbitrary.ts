// Windows are small and positions lean to the edges, so that margins, corners and wide characters meet often.
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as C from '../../src/Curses.js'
import * as Frame from '../../src/Frame.js'
import type { Position, Rect, Size } from '../../src/Rect.js'
import type { Style } from '../../src/Style.js'
import type { Text } from '../../src/Text.js'
import * as W from '../../src/Window.js'
import { chosen } from './chosen.js'
import { printed } from './printed.js'

/** Plain half of the time, and otherwise attributes, colours of every kind, or a link. */
export const style: fc.Arbitrary<Style> = fc.oneof(
  fc.constant({}),
  fc.constantFrom<Style>(
    { bold: true },
    { fg: 1 },
    { fg: 200, bg: 12, italic: true },
    { bg: '#102030', reverse: true },
    { underline: 'curly', underlineColor: 3 },
    { link: 'https://example.com/' },
  ),
)

/** One grapheme cluster: narrow, wide, with marks, a flag or an emoji sequence. */
export const cluster: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom('a', 'b', ' ', 'é', 'λ', 'e\u0301', 'o\u0323\u0302'),
  fc.constantFrom('字', '한', '😀', '字\u0301', '🇩🇪', '👩\u200d🔬', '☸\ufe0f'),
)

/** Clusters, with no control. */
export const line: fc.Arbitrary<string> = fc.string({ unit: cluster, maxLength: 10 })

/** Clusters, stray marks and controls. */
export const string: fc.Arbitrary<string> = fc.string({
  unit: fc.oneof(
    { arbitrary: cluster, weight: 3 },
    fc.constantFrom('\n', '\t', '\b', '\r', '\x01', '\x85', '\u0301', 'xyz'),
  ),
  maxLength: 10,
})

/** One styled line of words. */
export const text: fc.Arbitrary<Text> = fc.array(
  fc.record({ text: fc.string({ unit: fc.oneof(cluster, fc.constantFrom(' ', 'word')), maxLength: 6 }), style }),
  { maxLength: 4 },
)

/** From 1x1 to 5x8. */
export const size: fc.Arbitrary<Size> = chosen(({ int }) => ({ rows: int(1, 5), cols: int(1, 8) }))

/** A place in a size, often on an edge. */
export const position = ({ rows, cols }: Size): fc.Arbitrary<Position> =>
  chosen(({ int }) => ({ y: int(0, rows - 1), x: int(0, cols - 1) }))

/** A rectangle with a cell or more, inside a size. */
export const rect = (outer: Size): fc.Arbitrary<Rect> =>
  chosen(({ int }) => {
    const [rows, cols] = [int(1, outer.rows), int(1, outer.cols)]
    return { y: int(0, outer.rows - rows), x: int(0, outer.cols - cols), rows, cols }
  })

/** A negative coordinate counts from the far edge, so that one transition finds the margins of any window. */
const moveFromEdges =
  (y: number, x: number): W.Transition =>
  (window) => {
    const { rows, cols } = W.bounds(window)
    return W.move(y < 0 ? rows + y : y, x < 0 ? cols + x : x)(window)
  }

const calling = <Args extends ReadonlyArray<unknown>, A extends object>(
  name: string,
  make: (...args: Args) => A,
  ...args: { readonly [Index in keyof Args]: fc.Arbitrary<Args[Index]> }
): fc.Arbitrary<A> =>
  fc
    .tuple(...args)
    .map((values) =>
      printed(make(...(values as unknown as Args)), () => `${name}(${fc.stringify(values).slice(1, -1)})`),
    )

const small = fc.integer({ min: -2, max: 3 })

/** Any one drawing call, which may fail. None changes a window's size. */
export const transition: fc.Arbitrary<W.Transition> = fc.oneof(
  { arbitrary: calling('addstr', (s: string, look: Style) => W.addstr(s, look), string, style), weight: 6 },
  { arbitrary: calling('moveFromEdges', moveFromEdges, small, small), weight: 6 },
  calling('addch', (one: string) => W.addch(one), cluster),
  calling('addchnstr', (n: number) => W.addchnstr('pqr', n), small),
  calling('add_wchnstr', (cells: ReadonlyArray<string>) => W.add_wchnstr(cells), fc.array(cluster, { maxLength: 4 })),
  calling('insstr', (s: string) => W.insstr(s), line),
  calling('delch', () => W.delch),
  calling('clrtoeol', () => W.clrtoeol),
  calling('clrtobot', () => W.clrtobot),
  calling('insdelln', W.insdelln, small),
  calling('scrl', W.scrl, small),
  calling('scrollok', W.scrollok, fc.boolean()),
  calling('setscrreg', W.setscrreg, fc.nat(1), fc.nat(4)),
  calling('set_tabsize', W.set_tabsize, small),
  calling('attrset', (look: Style) => W.attrset(look), style),
  calling(
    'bkgdset',
    (one: string, look: Style) => W.bkgdset({ text: one, style: look }),
    fc.constantFrom(' ', '.'),
    style,
  ),
  calling('chgat', (n: number, look: Style) => W.chgat(n, look), small, style),
  calling('vline', (n: number) => W.vline(n), small),
  calling('box', () => W.box()),
)

/** A window that has been drawn on. */
export const window: fc.Arbitrary<W.Window> = fc
  .tuple(size, line, fc.boolean(), fc.array(transition, { maxLength: 10 }))
  .map(([{ rows, cols }, filling, scrolls, steps]) => {
    const blank = E.getOrElse(() => W.empty)(W.make(rows, cols))
    const drawn = W.lenient(W.addstr(filling.repeat(4)), W.move(0, 0), W.scrollok(scrolls), ...steps)(blank)
    return printed(drawn, () => W.Show.show(drawn))
  })

/** A window's cells, with a cursor of any visibility. */
export const frame: fc.Arbitrary<Frame.Frame> = fc
  .tuple(window, fc.constantFrom('normal', 'hidden', 'strong'))
  .map(([drawn, visibility]) => {
    const shown = Frame.withVisibility(visibility)(Frame.fromWindow(drawn))
    return printed(shown, () => Frame.Show.show(shown))
  })

const step: fc.Arbitrary<C.Program<unknown>> = fc.oneof(
  { arbitrary: calling('draw', (drawing: W.Transition) => C.draw(C.stdscr, drawing), transition), weight: 3 },
  calling('refresh', () => C.refresh()),
  calling('echochar', (pair: number) => C.echochar(C.ch('x') | C.COLOR_PAIR(pair)), fc.nat(2)),
  calling('init_pair', (pair: number, fg: number) => C.init_pair(pair, fg, -1), fc.constantFrom(1, 2), fc.nat(7)),
)

/** A few calls on `stdscr`, which may refresh and may fail. It gives the character at the cursor. */
export const program: fc.Arbitrary<C.Program<number>> = fc
  .tuple(fc.array(step, { maxLength: 5 }), fc.boolean())
  .map(([steps, stops]) =>
    printed(
      C.flatMap(() => C.inch())(stops ? C.sequence(...steps) : C.lenient(...steps)),
      () => `${stops ? 'sequence' : 'lenient'}(${fc.stringify(steps).slice(1, -1)})`,
    ),
  )

/** A blank curses screen. */
export const screen: fc.Arbitrary<C.Screen> = size.chain(({ rows, cols }) =>
  fc.constantFrom(
    ...[C.initscr(rows, cols)].filter(E.isRight).map(({ right }) => printed(right, () => `initscr(${rows}, ${cols})`)),
  ),
)

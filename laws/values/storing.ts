import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type * as t from 'io-ts'
import * as Codec from '../../src/Codec.js'
import * as C from '../../src/Curses.js'
import * as Frame from '../../src/Frame.js'
import * as W from '../../src/Window.js'
import * as Arbitrary from '../kit/arbitrary.js'
import { law, type Law } from '../kit/law.js'
import { printed } from '../kit/printed.js'

const through = <A, Stored>(codec: t.Type<A, Stored>, value: A): A | undefined =>
  E.getOrElseW(() => undefined)(codec.decode(JSON.parse(JSON.stringify(codec.encode(value)))))

const survives = <A, Stored>(codec: t.Type<A, Stored>, { equals }: Eq<A>, value: A): boolean => {
  const copy = through(codec, value)
  return copy !== undefined && equals(copy, value) && JSON.stringify(copy) === JSON.stringify(value)
}

type Wins = ReadonlyArray<C.Win>

const onTop = (call: (panel: C.Panel) => C.Program<void>): C.Program<void> =>
  C.flatMap((panel: C.Panel | null) => (panel ? call(panel) : C.sequence()))(C.panel_below(null))

const calls = {
  derwin: (win, n) => C.derwin(win, 0, 0, n % 2, n % 3),
  newwin: (_, n) => C.newwin(2, 3, n % 2, n % 3),
  newpad: (_, n) => C.newpad(2 + n, 4),
  delwin: C.delwin,
  mvderwin: (win, n) => C.mvderwin(win, 0, n % 2),
  wresize: (win, n) => C.wresize(win, 1 + (n % 3), 2 + n),
  wrefresh: C.wrefresh,
  wnoutrefresh: C.wnoutrefresh,
  prefresh: (win, n) => C.prefresh(win, n % 2, 0, 0, 0, 0, 0),
  pechochar: (win, n) => C.pechochar(win, C.ch('p') | C.COLOR_PAIR(n % 3)),
  syncok: (win) => C.syncok(win, true),
  init_pair: (_, n) => C.init_pair(1 + (n % 2), n, -1),
  start_color: () => C.start_color(),
  assume_default_colors: (_, n) => C.assume_default_colors(n - 1, -1),
  init_color: (_, n) => C.init_color(n % 3, n, 0, 1000),
  new_panel: (win) => C.new_panel(win),
  hide_panel: (win) => C.flatMap(C.hide_panel)(C.new_panel(win)),
  bottom_panel: () => onTop(C.bottom_panel),
  del_panel: () => onTop(C.del_panel),
  update_panels: () => C.update_panels(),
  beep: () => C.beep(),
} satisfies Readonly<Record<string, (win: C.Win, n: number) => C.Program<unknown>>>

/** Calls on the windows that there are, counted back from the newest. */
const steps = fc.array(
  fc.tuple(
    fc.oneof(Arbitrary.transition, fc.constantFrom(...(Object.keys(calls) as Array<keyof typeof calls>), 'derwin')),
    fc.nat(2),
    fc.nat(6),
  ),
  { maxLength: 12 },
)

type Steps = typeof steps extends fc.Arbitrary<infer A> ? A : never

const after = (program: Steps, start: readonly [C.Screen, Wins]): readonly [C.Screen, Wins] =>
  program.reduce(([screen, wins], [call, back, n]) => {
    const win = wins.at(-1 - back) ?? C.stdscr
    const ran = C.run<unknown>(typeof call === 'string' ? calls[call](win, n) : C.draw(win, call))(screen)
    return [
      ran.screen,
      E.isRight(ran.result) && Codec.Win.is(ran.result.right) ? [...wins, ran.result.right] : wins,
    ] as const
  }, start)

/** Two values that differ in little, and often in nothing. */
const windows = fc
  .tuple(Arbitrary.window, Arbitrary.transition)
  .map(
    ([window, step]) =>
      [window, W.lenient(step)(window)].map((one) => printed(one, () => String(one))) as [W.Window, W.Window],
  )

export const storingLaws: ReadonlyArray<Law> = [
  law(
    'codec: windows and frames come back',
    'A window or a frame that has been through JSON is equal to what it was, and is drawn on alike.',
    fc.property(Arbitrary.window, Arbitrary.frame, Arbitrary.transition, (window, frame, step) => {
      const drawn = W.lenient(step)
      return (
        survives(Codec.Window, W.Eq, window) &&
        survives(Codec.Frame, Frame.Eq, frame) &&
        W.Eq.equals(drawn(through(Codec.Window, window) ?? W.empty), drawn(window))
      )
    }),
  ),
  law(
    'codec: a screen goes on as it would have',
    'A screen that has been through JSON is equal to what it was, and stays so under any calls on its windows.',
    fc.property(Arbitrary.screen, steps, steps, (blank, first, rest) => {
      const [screen, wins] = after(first, [blank, []])
      const copy = [
        through(Codec.Screen, screen) ?? blank,
        wins.map((win) => through(Codec.Win, win) ?? C.stdscr),
      ] as const
      return survives(Codec.Screen, C.Eq, screen) && C.Eq.equals(after(rest, copy)[0], after(rest, [screen, wins])[0])
    }),
  ),
  law(
    'windows: JSON and Show agree with Eq',
    'Two windows have the same JSON, and show alike, just when they are equal.',
    fc.property(windows, ([a, b]) =>
      [JSON.stringify(a) === JSON.stringify(b), W.Show.show(a) === W.Show.show(b)].every(
        (isSame) => isSame === W.Eq.equals(a, b),
      ),
    ),
  ),
  law(
    'screens: JSON and Show agree with Eq',
    'Two screens have the same JSON, and show alike, just when they are equal.',
    fc.property(Arbitrary.screen, steps, (blank, program) => {
      const [a, b] = [program, program.slice(0, -1)].map((some) => after(some, [blank, []])[0]) as [C.Screen, C.Screen]
      return [JSON.stringify(a) === JSON.stringify(b), C.Show.show(a) === C.Show.show(b)].every(
        (isSame) => isSame === C.Eq.equals(a, b),
      )
    }),
  ),
]

import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as C from '../../src/Curses.js'
import * as Frame from '../../src/Frame.js'
import type { Color } from '../../src/Style.js'
import * as Arbitrary from '../kit/arbitrary.js'
import { law, type Law } from '../kit/law.js'

const color = fc.nat(15)
const amount = fc.nat(1000)

/** A letter in pair 1 and one in pair 0, as far as they fit, are shown before the calls and again after them. */
const shown = (screen: C.Screen, ...calls: ReadonlyArray<C.Program<unknown>>): Frame.Frame => {
  const letters = [C.addch(C.ch('a') | C.COLOR_PAIR(1)), C.addch(C.ch('b'))]
  return C.lastFrame(C.run(C.lenient(...letters, C.refresh(), ...calls, C.refresh()))(screen).screen)
}

const hexOf = (amounts: ReadonlyArray<number>): Color =>
  `#${amounts
    .map((each) =>
      Math.floor((each * 255) / 1000)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`

export const colorLaws: ReadonlyArray<Law> = [
  law(
    'colours: init_pair(0) shows nowhere',
    'Setting pair 0 changes no frame.',
    fc.property(Arbitrary.screen, color, color, (screen, fg, bg) =>
      Frame.Eq.equals(shown(screen, C.init_pair(0, fg, bg)), shown(screen)),
    ),
  ),
  law(
    'colours: the assumed ones fill in',
    'After assume_default_colors, each cell has those colours wherever it has none of its own.',
    fc.property(Arbitrary.screen, color, color, color, (screen, own, fg, bg) =>
      Frame.toCells(shown(screen, C.init_pair(1, own, -1), C.assume_default_colors(fg, bg)))
        .flat()
        .every(({ text, style }) => style.fg === (text === 'a' ? own : fg) && style.bg === bg),
    ),
  ),
  law(
    'colours: start_color assumes white on black',
    'start_color shows what assuming white on black does, and nothing once other colours are assumed.',
    fc.property(Arbitrary.screen, color, color, (screen, fg, bg) => {
      const assume = C.assume_default_colors(fg, bg)
      return (
        Frame.Eq.equals(shown(screen, C.start_color()), shown(screen, C.assume_default_colors(7, 0))) &&
        Frame.Eq.equals(shown(screen, assume, C.start_color()), shown(screen, assume))
      )
    }),
  ),
  law(
    'colours: init_color is RGB',
    'A redefined colour shows as its RGB would in its place, and color_content gives back its amounts.',
    fc.property(Arbitrary.screen, color, amount, amount, amount, (screen, number, r, g, b) => {
      const define = C.init_color(number, r, g, b)
      const { result } = C.run(C.flatMap(() => C.color_content(number))(define))(screen)
      return (
        E.exists((read: Readonly<Record<'r' | 'g' | 'b', number>>) => read.r === r && read.g === g && read.b === b)(
          result,
        ) &&
        Frame.Eq.equals(
          shown(screen, C.init_pair(1, number, -1), define),
          shown(screen, C.init_pair(1, hexOf([r, g, b]), -1)),
        )
      )
    }),
  ),
]

import * as E from 'fp-ts/lib/Either.js'
import type { Answer, Script } from 'screen-algebra/Script'
import * as Panes from '../../src/curses/panes.js'
import { initscr, type Place, type Screen, stdscr, type Win } from '../../src/curses/screen.js'
import { signatures } from '../../src/script/signatures.js'
import { formatted } from '../../src/printw/format.js'
import { checkCall } from '../../src/script/codec.js'
import { Names } from '../../src/script/names.js'
import { move } from '../../src/window/cursor.js'
import { windowOf } from '../../src/window/transition.js'
import type { Window } from '../../src/window/window.js'
import { orThrow } from '../support/windows.js'

/** One call of a script, and our state as it is made: all that is needed to tell whether a listed difference applies. */
export interface Situation {
  /** Without its `mv` or `w`. */
  readonly name: string
  /** By parameter name. */
  readonly args: Readonly<Record<string, unknown>>
  readonly screen: Screen
  readonly after: Screen
  readonly failed: boolean
  /** The names of the calls before it. */
  readonly earlier: ReadonlyArray<string>
  /** The window that it acts on, after the move of an `mv` form. */
  readonly window: Window
  readonly place: Place
}

/** The two answers to a script that ends with the call. */
export interface Answers {
  readonly ours: Answer
  readonly theirs: Answer | undefined
}

const baseName = (name: string) =>
  [/^mvw/, /^mv/, /^w/]
    .map((prefix) => name.replace(prefix, ''))
    .find((base) => base !== name && signatures.has(base)) ?? name

export const situations = (script: Script): ReadonlyArray<Situation> => {
  let screen = orThrow(initscr(script.rows, script.cols))
  const names = new Names()
  return script.calls.map((call, index) => {
    const checked = orThrow(E.mapLeft(Error)(checkCall(index, call)))
    const { signature } = checked
    const bound = names.bind(checked)
    const args = Object.fromEntries(signature.params.map(({ name }, i) => [name, bound[i]]))
    // What printw does to a window is what addstr does with its text.
    if ('format' in args)
      args['text'] = E.getOrElse(() => '')(
        formatted(args['format'] as string, bound.slice(signature.params.length - 1)),
      )
    const before = screen
    const pane = Panes.find(before, (args['win'] as Win | undefined) ?? stdscr) ?? Panes.all(before)[0]
    const step = signature.perform(before, bound)
    screen = step.screen
    names.update(checked, step.result)
    const earlier = script.calls.slice(0, index).map(([called]) => baseName(called))
    const name = baseName(signature.name)
    const { window, place } = pane
      ? { window: Panes.windowOf(before, pane), place: pane.place }
      : Panes.get(orThrow(initscr(1, 1)), stdscr)
    const moved =
      name !== signature.name && signature.name.startsWith('mv')
        ? windowOf(move(args['y'] as number, args['x'] as number)(window))
        : window
    return { name, args, screen: before, after: screen, earlier, failed: E.isLeft(step.result), window: moved, place }
  })
}

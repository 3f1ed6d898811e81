import * as E from 'fp-ts/lib/Either.js'
import { noWin, stdscr, type Win } from '../curses/screen.js'
import type { Panel } from '../curses/stack.js'
import type { Checked } from './codec.js'

/** The names that a running script has given to its windows and panels. One that nothing has is a null pointer. */
export class Names {
  readonly windows = new Map<string, Win>([['stdscr', stdscr]])
  private readonly panels = new Map<string, Panel>()
  private readonly given = new WeakMap<object, string>([[stdscr, 'stdscr']])

  /** A call's arguments, with what the names stand for. */
  bind({ signature: { params }, args }: Checked): ReadonlyArray<unknown> {
    return args.map((arg, position) => {
      const kind = params[position]?.kind
      if (kind === 'win') return this.windows.get(arg as string) ?? noWin
      return kind === 'panel' || kind === 'panelOrNull' ? (this.panels.get(arg as string) ?? null) : arg
    })
  }

  /** Notes what a call has made or deleted. */
  update({ signature, makes, args }: Checked, outcome: E.Either<unknown, unknown>): void {
    if (signature.name === 'del_panel') this.panels.delete(args[0] as string)
    if (makes === undefined) return
    if (E.isRight(outcome)) this.given.set(outcome.right as object, makes)
    if (signature.returns === 'win') this.windows.set(makes, E.isRight(outcome) ? (outcome.right as Win) : noWin)
    else if (E.isRight(outcome)) this.panels.set(makes, outcome.right as Panel)
    else this.panels.delete(makes)
  }

  /** It is empty once the name has gone to another. */
  nameOf(named: Win | Panel): string {
    const name = this.given.get(named) ?? ''
    return this.windows.get(name) === named || this.panels.get(name) === named ? name : ''
  }
}

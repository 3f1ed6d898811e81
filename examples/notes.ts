// npx tsx examples/notes.ts
// Notes on a board, ported from C line by line: panels, colours, printw, getstr and the mouse.
import * as E from 'fp-ts/lib/Either.js'
import * as C from 'screen-algebra/Curses'
import * as N from 'screen-algebra/node'
import type { Position } from 'screen-algebra/Rect'

const [HEIGHT, WIDTH, ORANGE] = [5, 24, 16]

const steps = new Map<number, readonly [number, number]>([
  [N.KEY_UP, [-1, 0]],
  [N.KEY_DOWN, [1, 0]],
  [N.KEY_LEFT, [0, -1]],
  [N.KEY_RIGHT, [0, 1]],
])

const colors = C.gen(function* () {
  if (!(yield* C.has_colors())) return
  yield* C.sequence(C.start_color(), C.use_default_colors(), C.init_color(ORANGE, 1000, 600, 0))
  yield* C.sequence(C.init_pair(1, C.COLOR_BLACK, ORANGE), C.init_pair(2, C.COLOR_WHITE, C.COLOR_BLUE))
})

const note = (count: number, text: string): C.Program<C.Panel> =>
  C.gen(function* () {
    const win = yield* C.newwin(HEIGHT, WIDTH, 1 + 2 * (count % 4), 2 + 6 * (count % 6))
    yield* C.wbkgd(win, C.COLOR_PAIR(1 + (count % 2)))
    const [side, edge] = [C.WACS_D_VLINE, C.WACS_D_HLINE]
    yield* C.wborder_set(
      win,
      side,
      side,
      edge,
      edge,
      C.WACS_D_ULCORNER,
      C.WACS_D_URCORNER,
      C.WACS_D_LLCORNER,
      C.WACS_D_LRCORNER,
    )
    yield* C.mvwprintw(win, 0, 2, ' Note %02d ', count + 1)
    yield* C.mvwprintw(win, 2, 2, '%-14s%5.1f%%', text, (100 * text.length) / 14)
    return yield* C.new_panel(win)
  })

const raiseAt = (y: number, x: number): C.Program<void> =>
  C.gen(function* () {
    for (let panel = yield* C.panel_below(null); panel; panel = yield* C.panel_below(panel))
      if (yield* C.wenclose(yield* C.panel_window(panel), y, x)) return yield* C.top_panel(panel)
  })

const onTop = (act: (panel: C.Panel, win: C.Win) => C.Program<unknown>): C.Program<void> =>
  C.gen(function* () {
    const panel = yield* C.panel_below(null)
    if (panel) yield* act(panel, yield* C.panel_window(panel))
  })

const shift = ([down, right]: readonly [number, number]): C.Program<void> =>
  onTop((panel, win) => C.flatMap(({ y, x }: Position) => C.move_panel(panel, y + down, x + right))(C.getbegyx(win)))

export const notes = async (terminal: N.Terminal): Promise<void> => {
  terminal.cbreak()
  terminal.noecho()
  terminal.keypad(C.stdscr, true)
  terminal.mousemask(N.BUTTON1_CLICKED)
  terminal.run(C.sequence(colors, note(0, 'Click a note'), note(1, 'to raise it')))
  for (let count = 2; ;) {
    terminal.run(C.lenient(C.mvprintw(terminal.LINES - 1, 0, 'n: new  d: delete  arrows: move  q: quit'), C.clrtoeol()))
    terminal.run(C.sequence(C.update_panels(), C.doupdate()))
    const key = await terminal.getch()
    const [step, mouse] = [steps.get(key), terminal.getmevent()]
    if (key === C.ch('q')) return
    if (step) terminal.run(shift(step))
    if (key === N.KEY_MOUSE && mouse && mouse.bstate & N.BUTTON1_CLICKED) terminal.run(raiseAt(mouse.y, mouse.x))
    if (key === C.ch('d')) terminal.run(onTop((panel, win) => C.sequence(C.del_panel(panel), C.delwin(win))))
    if (key === C.ch('n')) {
      terminal.run(C.sequence(C.mvprintw(terminal.LINES - 1, 0, 'Text: '), C.clrtoeol()))
      terminal.echo()
      const text = await terminal.getnstr(14)
      terminal.noecho()
      if (text !== N.ERR && E.isRight(terminal.run(note(count, text)))) count++
    }
  }
}

if (process.argv[1] === import.meta.filename) await N.main(N.runCurses(notes))

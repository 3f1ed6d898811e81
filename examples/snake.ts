// npx tsx examples/snake.ts
// The classic curses loop, as it would be ported from C: draw, getch with a timeout, move.
import * as C from 'screen-algebra/Curses'
import { KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_UP, main, runCurses, type Terminal } from 'screen-algebra/node'
import type { Position } from 'screen-algebra/Rect'

const headings = new Map<number, Position>([
  [KEY_UP, { y: -1, x: 0 }],
  [KEY_DOWN, { y: 1, x: 0 }],
  [KEY_LEFT, { y: 0, x: -1 }],
  [KEY_RIGHT, { y: 0, x: 1 }],
])

const isAt = (a: Position) => (b: Position) => a.y === b.y && a.x === b.x

const board = (body: ReadonlyArray<Position>, food: Position, caption: string): C.Program<void> =>
  C.lenient(
    C.erase(),
    C.box(C.stdscr, 0, 0),
    C.mvaddstr(0, 2, ` ${caption} `),
    C.mvaddch(food.y, food.x, C.ACS_DIAMOND | C.COLOR_PAIR(2)),
    ...body.map(({ y, x }, index) => C.mvaddch(y, x, C.ch(index === 0 ? '@' : 'o') | C.COLOR_PAIR(1))),
    C.refresh(),
  )

/** Plays one game, and gives the score. */
export const snake =
  (random: () => number, tick = 120) =>
  async (terminal: Terminal): Promise<number> => {
    const isInside = ({ y, x }: Position) => y > 0 && x > 0 && y < terminal.LINES - 1 && x < terminal.COLS - 1
    const anywhere = (length: number) => 1 + Math.floor(random() * (length - 2))
    const newFood = (): Position => ({ y: anywhere(terminal.LINES), x: anywhere(terminal.COLS) })
    let head: Position = { y: terminal.LINES >> 1, x: 3 }
    let tail = [2, 1].map((x) => ({ y: head.y, x }))
    let heading: Position = { y: 0, x: 1 }
    let food = newFood()
    const score = () => tail.length - 2

    terminal.run(C.lenient(C.curs_set(0), C.init_pair(1, C.COLOR_GREEN, -1), C.init_pair(2, C.COLOR_RED, -1)))
    terminal.timeout(tick)
    while (isInside(head) && !tail.some(isAt(head))) {
      if (!isInside(food)) food = newFood()
      terminal.run(board([head, ...tail], food, `Score ${score()}: arrows turn, q quits`))
      const key = await terminal.getch()
      if (key === C.ch('q')) return score()
      const turn = headings.get(key) ?? heading
      if (turn.y !== -heading.y || turn.x !== -heading.x) heading = turn
      tail = [head, ...tail]
      head = { y: head.y + heading.y, x: head.x + heading.x }
      if (isAt(head)(food)) food = newFood()
      else tail.pop()
    }

    terminal.run(C.lenient(C.beep(), board(tail, food, `Game over with ${score()}: press a key`)))
    await terminal.napms(4 * tick)
    terminal.flushinp()
    terminal.timeout(-1)
    await terminal.getch()
    return score()
  }

if (process.argv[1] === import.meta.filename) {
  const score = await main(runCurses(snake(Math.random)))
  if (score !== undefined) console.log(`Score: ${score}`)
}

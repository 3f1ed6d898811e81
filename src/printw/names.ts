// Generated from table.ts by `npm run generate`.
import type { Program } from '../curses/program.js'
import type { Win } from '../curses/screen.js'
import { call } from './call.js'

/** Adds what C's `printf` would write. If the values do not fit the format, it fails and adds nothing. On `stdscr`. */
export const printw: (format: string, ...values: ReadonlyArray<number | string>) => Program<void> = call('printw')
/** Adds what C's `printf` would write. If the values do not fit the format, it fails and adds nothing. */
export const wprintw: (win: Win, format: string, ...values: ReadonlyArray<number | string>) => Program<void> =
  call('wprintw')
/** Adds what C's `printf` would write. If the values do not fit the format, it fails and adds nothing. On `stdscr`, after `move(y, x)`. */
export const mvprintw: (
  y: number,
  x: number,
  format: string,
  ...values: ReadonlyArray<number | string>
) => Program<void> = call('mvprintw')
/** Adds what C's `printf` would write. If the values do not fit the format, it fails and adds nothing. After `wmove(win, y, x)`. */
export const mvwprintw: (
  win: Win,
  y: number,
  x: number,
  format: string,
  ...values: ReadonlyArray<number | string>
) => Program<void> = call('mvwprintw')

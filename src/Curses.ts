/**
 * X/Open Curses under its own names, as programs that run purely on a `Screen`.
 *
 * @packageDocumentation
 */
export * from './Acs.js'
export {
  A_ALTCHARSET,
  A_ATTRIBUTES,
  A_BLINK,
  A_BOLD,
  A_CHARTEXT,
  A_COLOR,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_NORMAL,
  A_PROTECT,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  ch,
  type Chtype,
  COLOR_PAIR,
  PAIR_NUMBER,
} from './cell/chtype.js'
export type { Fault } from './cell/fault.js'
export * from './cell/heavyLines.js'
export { capture, draw } from './curses/bridge.js'
export * from './curses/characters.js'
export { Eq, Show } from './curses/compare.js'
export * from './curses/names.js'
export {
  Applicative,
  attempt,
  bind,
  bindTo,
  Do,
  type Err,
  flatMap,
  forEach,
  fromEither,
  Functor,
  gen,
  ignore,
  lenient,
  let_ as let,
  map,
  Monad,
  of,
  orElse,
  type Program,
  sequence,
  tap,
  traverse,
  URI,
} from './curses/program.js'
export { type Ending, frames, type Run, run, trace } from './curses/run.js'
export { initscr, lastFrame, MAX_SCREEN_CELLS, type Screen, stdscr, type Win } from './curses/screen.js'
export type { Panel } from './curses/stack.js'
export * from './printw/names.js'

// From what a C program did to the calls of a script that does the same.
import { A_ALTCHARSET, A_ATTRIBUTES, A_CHARTEXT } from '../cell/chtype.js'
import type { Param } from '../curses/signature.js'
import { paramsOf } from '../script/codec.js'
import type { Argument, Call } from '../script/script.js'
import { signatures } from '../script/signatures.js'
import { bytesOf, type Complex, type Logged, type Span, type WindowEntry } from './log.js'
import { ccharJson, chtypeJson } from './notation.js'

/** What a translation depends on. */
export interface Setting {
  readonly rows: number
  readonly cols: number
  /** The rows that are left to the program, once lines have been ripped off. */
  readonly top: number
  readonly lines: number
  /** Gives the characters that some bytes complete. ncurses keeps the rest of one for the next call, too. */
  readonly decode: (bytes: Uint8Array) => string
}

/** All that such a call changes is the cursor. */
export const isMovingRead = (name: string): boolean => /^mvw?in(ch|_wch|n?w?str)/.test(name)

const aliases: Readonly<Record<string, string>> = {
  printw: 'addstr',
  wprintw: 'waddstr',
  mvprintw: 'mvaddstr',
  mvwprintw: 'mvwaddstr',
  doupdate_sp: 'doupdate',
  init_extended_pair: 'init_pair',
  alloc_pair: 'init_pair',
  init_extended_color: 'init_color',
}

/** What a null pointer stands for in a border. */
const usualLines: Readonly<Record<string, string>> = {
  ls: 'WACS_VLINE',
  rs: 'WACS_VLINE',
  vertical: 'WACS_VLINE',
  ts: 'WACS_HLINE',
  bs: 'WACS_HLINE',
  horizontal: 'WACS_HLINE',
  tl: 'WACS_ULCORNER',
  tr: 'WACS_URCORNER',
  bl: 'WACS_LLCORNER',
  br: 'WACS_LRCORNER',
}

const usualLine = (name: string, param: string): string | null =>
  usualLines[param] ?? (name.endsWith('line_set') ? (name.endsWith('hline_set') ? 'WACS_HLINE' : 'WACS_VLINE') : null)

const isScreenRow = (name: string, param: string): boolean =>
  /^(newwin|subwin|mvwin|move_panel)$/.test(name) ? param === 'y' : /^p.*refresh$/.test(name) && /^s.*row$/.test(param)

const argumentOf = (setting: Setting, name: string, { name: param, kind }: Param, logged: Logged): Argument | null => {
  if (logged === null) return kind === 'cchar' ? usualLine(name, param) : null
  if (kind === 'chtype' || kind === 'attrs') return chtypeJson(logged as number)
  if (kind === 'chtypes') return ((logged as ReadonlyArray<unknown>).slice(1) as ReadonlyArray<number>).map(chtypeJson)
  if (kind === 'cchar') return ccharJson(logged as Complex)
  if (kind === 'cchars') return ((logged as ReadonlyArray<unknown>).slice(1) as ReadonlyArray<Complex>).map(ccharJson)
  if (kind === 'string' && !name.endsWith('wstr')) return setting.decode(bytesOf(logged as string))
  return isScreenRow(name, param) ? (logged as number) + setting.top : logged
}

const moveOf = (name: string, [first, second, third]: ReadonlyArray<Logged>): Call =>
  (name.startsWith('mvw') ? ['wmove', first, second, third] : ['move', first, second]) as Call

/** `addch` takes a character a byte at a time. */
const byteAdded = ({ decode }: Setting, name: string, args: ReadonlyArray<Logged>): ReadonlyArray<Call> => {
  const chtype = args.at(-1) as number
  const text = decode(Uint8Array.of(chtype & A_CHARTEXT))
  if (text === '') return name.startsWith('mv') ? [moveOf(name, args)] : []
  const wide = name.replace('addch', 'add_wch').replace('echochar', 'echo_wchar')
  return [[wide, ...(args.slice(0, -1) as ReadonlyArray<Argument>), ccharJson([text, chtype & A_ATTRIBUTES, 0])]]
}

const isByte = (chtype: Logged | undefined): boolean =>
  typeof chtype === 'number' && (chtype & 0x80) !== 0 && (chtype & A_ALTCHARSET) === 0

/** The logged text is cut already, and may have more bytes in UTF-8 than it had. */
const withoutCut = (call: Call): Call => {
  const [text, n] = call.slice(-2)
  const isCut = typeof text === 'string' && typeof n === 'number' && n >= 0 && new TextEncoder().encode(text).length > n
  return isCut ? ([...call.slice(0, -1), -1] as unknown as Call) : call
}

/** A call's counterparts. One with a null pointer for a text has `null` there, which no script may. */
export const translate = (setting: Setting, called: string, args: ReadonlyArray<Logged>): ReadonlyArray<Call> => {
  const name = aliases[called] ?? called
  const signature = signatures.get(name)
  if (!signature) return []
  if (isMovingRead(name)) return [moveOf(name, args)]
  // curscr is a window here only while it is copied from.
  if (args[0] === 'curscr' && signature.params[0]?.kind === 'win' && signature.params[1]?.kind !== 'win')
    return name === 'wrefresh' ? [['doupdate']] : []
  if (/(addch|echochar)$/.test(name) && isByte(args.at(-1))) return byteAdded(setting, name, args)
  const given = paramsOf(signature).map((param, at) => argumentOf(setting, name, param, args[at] ?? null))
  if (name === 'newwin' && given[1] === 0 && setting.lines < setting.rows)
    given[1] = setting.lines - (args[3] as number)
  const call = [name, ...given] as Call
  return [/(add|ins)nstr$/.test(name) ? withoutCut(call) : call]
}

/** Gives `stdscr` the rows that were not ripped off. */
export const fittingStdscr = ({ rows, cols, top, lines }: Setting): ReadonlyArray<Call> =>
  lines < rows
    ? [
        ['wresize', 'stdscr', lines, cols],
        ['mvwin', 'stdscr', top, 0],
      ]
    : []

const filling = (name: string, [, y, x, ...cells]: Span): Call => [
  'mvwadd_wchstr',
  name,
  y,
  x,
  cells.flatMap((cell) => (cell ? [ccharJson(cell)] : [])),
]

/** The calls that make a window like one that has been described. */
export const recreating = (setting: Setting, entry: WindowEntry): ReadonlyArray<Call> => {
  const [, name, isPad, rows, cols, top, left, y, x, attrs, scrolls, background, ...spans] = entry
  const making: Call = isPad ? ['newpad', name, rows, cols] : ['newwin', name, rows, cols, top, left]
  const hasBackground = background[0].trim() !== '' || background[1] !== 0 || background[2] !== 0
  const settings: ReadonlyArray<Call | false> = [
    hasBackground && ['wbkgrndset', name, ccharJson(background)],
    attrs !== 0 && ['wattrset', name, chtypeJson(attrs)],
    scrolls === 1 && ['scrollok', name, true],
    (spans.length > 0 || y > 0 || x > 0) && ['wmove', name, y, x],
  ]
  return [
    ...(name === 'stdscr' ? fittingStdscr(setting) : [making]),
    ...spans.map((span) => filling(name, span)),
    ...settings.filter((call) => call !== false),
  ]
}

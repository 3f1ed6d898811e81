import { type Capabilities, plain } from './capabilities.js'
import { guess } from './guess.js'
import { describe } from './terminfo/describe.js'
import type { Terminfo } from './terminfo/entry.js'

/** Environment variables, such as `process.env` or those that an SSH client sent. An empty one counts as unset. */
export type Environment = Readonly<Record<string, string | undefined>>

type Colors = Capabilities['colors']

const forced: ReadonlyMap<string, Colors> = new Map<string, Colors>([
  ['0', 0],
  ['false', 0],
  ['2', 256],
  ['3', 'rgb'],
])

const readsUtf8 = (env: Environment): boolean => {
  const locale = [env['LC_ALL'], env['LC_CTYPE'], env['LANG']].find(Boolean)
  return locale === undefined || /utf-?8/i.test(locale)
}

const colors = (env: Environment, own: Colors): Colors => {
  if (env['FORCE_COLOR']) return forced.get(env['FORCE_COLOR']) ?? 16
  if (env['NO_COLOR']) return 0
  // COLORTERM is inherited, so it may speak of an outer terminal. tmux often calls itself screen.
  const term = env['TERM'] ?? ''
  const inherited = own === 0 || /^linux\b/.test(term) || (/^screen\b/.test(term) && !env['TMUX'])
  return !inherited && /^(truecolor|24bit)$/i.test(env['COLORTERM'] ?? '') ? 'rgb' : own
}

/** What goes wrong on a terminal, whatever its entry says. */
const quirks = (env: Environment): Partial<Capabilities> => {
  // These print the text of an OSC string, or hang on it.
  if (/^(linux|vt\d)/.test(env['TERM'] ?? '')) return { links: false, title: false, queries: false }
  // It calls itself xterm, but prints the last letter of a mode query.
  return env['TERM_PROGRAM'] === 'Apple_Terminal' ? { queries: false } : {}
}

/**
 * What a terminal can do, from its environment and its terminfo entry. With no entry, a careful guess from `TERM`.
 *
 * - `TERM` unset or `dumb`, or a terminal that does not speak ECMA-48, gets plain text.
 * - The first of `LC_ALL`, `LC_CTYPE` and `LANG` tells whether it reads UTF-8. With none of them, it does.
 * - `FORCE_COLOR` (0 for none, 1 for 16, 2 for 256, 3 for RGB) comes before `NO_COLOR`, and that before `COLORTERM`.
 */
export const detect = (env: Environment, entry?: Terminfo): Capabilities => {
  const term = env['TERM'] ?? ''
  const own = term === '' || term === 'dumb' ? plain : entry ? describe(entry) : guess(term)
  const unicode = readsUtf8(env)
  return {
    ...own,
    ...quirks(env),
    colors: own.ecma48 ? colors(env, own.colors) : 0,
    unicode,
    lines: unicode ? 'unicode' : own.lines === 'unicode' ? 'ascii' : own.lines,
  }
}

import { type Capabilities, plain } from './capabilities.js'
import { type Environment, forcedColors, readsUtf8 } from './environment.js'
import { guess, windowsConsole } from './guess.js'
import { isGnuScreen, quirks } from './quirks.js'
import { describe } from './terminfo/describe.js'
import type { Terminfo } from './terminfo/entry.js'

type Colors = Capabilities['colors']

const colors = (env: Environment, own: Colors): Colors => {
  const forced = forcedColors(env)
  if (forced !== undefined) return forced
  if (env['NO_COLOR']) return 0
  // COLORTERM is inherited, so it may speak of an outer terminal.
  if (own === 0 || /^linux\b/.test(env['TERM'] ?? '') || !/^(truecolor|24bit)$/i.test(env['COLORTERM'] ?? ''))
    return own
  return isGnuScreen(env) ? 256 : 'rgb'
}

const isWindows = (env: Environment): boolean => env['OS'] === 'Windows_NT'

const claimed = (env: Environment, entry: Terminfo | undefined): Capabilities => {
  const term = env['TERM'] ?? ''
  if (term === 'dumb') return plain
  const named = term === '' ? plain : entry ? describe(entry) : guess(term)
  return named.ecma48 || !(isWindows(env) || env['WT_SESSION']) ? named : windowsConsole
}

/**
 * What a terminal can do, from its environment and its terminfo entry. With no entry, a careful guess from `TERM`.
 *
 * - `TERM` unset or `dumb`, or a terminal that does not speak ECMA-48, gets plain text. Windows needs no `TERM`.
 * - It reads UTF-8 unless the first of `LC_ALL`, `LC_CTYPE` and `LANG` is `C` or `POSIX`, or names another encoding.
 * - `FORCE_COLOR` (0 for none, 1 for 16, 2 for 256, 3 for RGB) comes before `NO_COLOR`, and that before `COLORTERM`.
 */
export const detect = (env: Environment, entry?: Terminfo): Capabilities => {
  const own = claimed(env, entry)
  // Node writes to a Windows console in UTF-16, whatever the locale.
  const unicode = isWindows(env) || readsUtf8(env)
  return {
    ...own,
    ...(own.ecma48 && quirks(env)),
    colors: own.ecma48 ? colors(env, own.colors) : 0,
    unicode,
    lines: unicode ? 'unicode' : own.lines === 'unicode' ? 'ascii' : own.lines,
  }
}

import type { Capabilities } from './capabilities.js'
import type { Environment } from './environment.js'

/** It shows italics as reverse video, prints the end of a long link, and erases in colour only if it is set up to. */
export const gnuScreen: Partial<Capabilities> = {
  italic: false,
  links: false,
  styledUnderline: false,
  backgroundErase: false,
}

/** tmux often calls itself screen, and each inherits the other's variable. In doubt it is GNU screen, which can do less. */
export const isGnuScreen = ({ TERM = '', STY, TMUX }: Environment): boolean =>
  STY ? !/^tmux\b/.test(TERM) : /^screen\b/.test(TERM) && !TMUX

const known: ReadonlyArray<readonly [applies: (env: Environment) => boolean, Partial<Capabilities>]> = [
  // Most terminals that take this name are not xterm, and some of them, such as mosh, cannot repeat.
  [({ TERM = '' }) => /^xterm/.test(TERM), { repeat: false }],
  // Under this name tmux, too, shows italics as reverse video. Both pass over a query that they do not know.
  [({ TERM = '' }) => /^screen\b/.test(TERM), { italic: false, queries: true }],
  // Their entries do not say so.
  [({ TERM = '' }) => /^(screen|tmux)\b/.test(TERM), { wrapSwitch: true }],
  [isGnuScreen, gnuScreen],
  // These print the text of an OSC string, or hang on it.
  [({ TERM = '' }) => /^(linux|vt\d)/.test(TERM), { links: false, title: false, queries: false }],
  // It prints the last letter of a mode query.
  [({ TERM_PROGRAM }) => TERM_PROGRAM === 'Apple_Terminal', { queries: false }],
]

/** What goes wrong on a terminal, whatever its entry says. */
export const quirks = (env: Environment): Partial<Capabilities> =>
  known.reduce<Partial<Capabilities>>((all, [applies, quirk]) => (applies(env) ? { ...all, ...quirk } : all), {})

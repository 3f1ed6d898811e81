import { type Capabilities, plain } from '../capabilities.js'
import type { Terminfo } from './entry.js'
import { expand, unpadded } from './expand.js'

const CSI = '\x1b['

const sent = (entry: Terminfo, name: string, ...parameters: ReadonlyArray<number>): string =>
  expand(entry.strings.get(name) ?? '', parameters) ?? ''

const colors = (entry: Terminfo): Capabilities['colors'] => {
  const count = entry.numbers.get('colors') ?? 0
  const paints = (color: number, sgr: RegExp): boolean => count > color && sgr.test(sent(entry, 'setaf', color))
  if (paints(0x10203, /^\x1b\[38[;:]2[;:]+1[;:]2[;:]3m$/)) return 'rgb'
  if (paints(255, /^\x1b\[38[;:]5[;:]255m$/)) return entry.flags.has('Tc') || entry.flags.has('RGB') ? 'rgb' : 256
  if (paints(9, /^\x1b\[(91|38;5;9)m$/)) return 16
  return paints(1, /^\x1b\[(31(;22)?|38;5;1)m$/) ? 8 : 0
}

const lines = ({ strings }: Terminfo): Capabilities['lines'] => {
  const bare = (name: string): string => unpadded(strings.get(name) ?? '')
  const [enable, enter, exit] = [bare('enacs'), bare('smacs'), bare('rmacs')]
  const glyphs = (strings.get('acsc')?.match(/../gs) ?? [])
    .filter((pair) => /^[ -~]+$/.test(pair))
    .map((pair) => [pair.charAt(0), pair.charAt(1)] as const)
  // A font chosen by SGR would be lost at the next change of style.
  const usable = enter !== '' && exit !== '' && !/\x1b\[[\d;]*m|[\x80-\xff]/.test(enable + enter + exit)
  return usable && glyphs.length > 0 ? { enable, enter, exit, glyphs: Object.fromEntries(glyphs) } : 'ascii'
}

/**
 * What an entry promises, before the locale is known. The encoder sends its own sequences and never the entry's, so a
 * capability counts only where the two are the same.
 */
export const describe = (entry: Terminfo): Capabilities => {
  const sends = (name: string, sequence: string): boolean => sent(entry, name, 3, 14) === sequence
  const includes = (name: string, sequence: string): boolean => sent(entry, name).includes(sequence)
  if (!sends('cup', `${CSI}4;15H`)) return plain
  // A terminal that takes a title reads an OSC string to its end, and so passes over one that it does not know.
  const emulator = entry.flags.has('XT') || ['tsl', 'TS'].some((name) => /^\x1b\][02];/.test(sent(entry, name)))
  return {
    ...plain,
    ecma48: true,
    colors: colors(entry),
    lines: lines(entry),
    styledUnderline: sends('Smulx', `${CSI}4:3m`) || entry.flags.has('Su'),
    links: emulator,
    backgroundErase: entry.flags.has('bce'),
    scrollRegion: sends('csr', `${CSI}4;15r`) && sends('ri', '\x1bM'),
    insertLines: sends('il', `${CSI}3L`) && sends('dl', `${CSI}3M`),
    insertCharacters: sends('ich', `${CSI}3@`) && sends('dch', `${CSI}3P`),
    eraseCharacters: sends('ech', `${CSI}3X`),
    repeat: sent(entry, 'rep', 0x78, 5) === `x${CSI}4b`,
    axisAddress: sends('hpa', `${CSI}4G`) && sends('vpa', `${CSI}4d`),
    wrap: !entry.flags.has('am') ? 'never' : entry.flags.has('xenl') ? 'deferred' : 'immediate',
    wrapSwitch: sends('rmam', `${CSI}?7l`) && sends('smam', `${CSI}?7h`),
    hideCursor: includes('civis', `${CSI}?25l`),
    cursorShape: sends('Ss', `${CSI}3 q`),
    alternateScreen: includes('smcup', `${CSI}?1049h`),
    title: emulator,
    queries: emulator,
  }
}

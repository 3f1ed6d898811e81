import { describe, expect, test } from 'vitest'
import { type Capabilities, detect, type Environment, plain, type Terminfo, xterm } from '../../src/Capabilities.js'
import { capabilitiesOf } from '../../src/node/terminfo.js'
import { entryAt, fixture, installed } from './support.js'

const withStrings = (strings: Readonly<Record<string, string>>): Terminfo => ({
  names: ['made-up'],
  flags: new Set(),
  numbers: new Map([['colors', 8]]),
  strings: new Map(Object.entries({ cup: '\x1b[%i%p1%d;%p2%dH', ...strings })),
})

describe('an entry', () => {
  test.for<[Record<string, string>, Partial<Capabilities>]>([
    [{ cup: '%i\x1b[%p1%03d;%p2%03dH$<5*>' }, { ecma48: true }],
    [{ cup: '\x1b[%p1%d;%p2%dH' }, plain],
    [{ cup: '\x1b[%i%p2%d;%p1%dH' }, plain],
    [{ cup: '\x1b[%i%p1%2d;%p2%2dH' }, plain],
    [{ cup: '\x9b%i%p1%d;%p2%dH' }, plain],
    [{ cup: '\x1b[%i%p1%d;%p2%dH%s' }, plain],
    [{ hpa: '\x1b[%p1%{1}%+%dG', vpa: '\x1b[%i%p1%dd' }, { axisAddress: true }],
    [{ hpa: '\x1b[%i%p1%d`', vpa: '\x1b[%i%p1%dd' }, { axisAddress: false }],
    [{ csr: '\x1b[%i%p1%d;%p2%dr', ri: '\x1bM$<5>' }, { scrollRegion: true }],
    [{ csr: '\x1b[%i%p1%d;%p2%dr', ri: '\x1b[T' }, { scrollRegion: false }],
    [{ il: '\x1b[%p1%dL' }, { insertLines: false }],
    [{ ich: '\x1b[%p1%d@', dch: '\x1b[%p1%dp' }, { insertCharacters: false }],
    [{ ech: '\x1b[%p1%d@' }, { eraseCharacters: false }],
    [{ rep: '%p1%c\x1b[%p2%{1}%-%db' }, { repeat: true }],
    [{ rep: '%p1%c\x1b[%p2%db' }, { repeat: false }],
    [{ rmam: '\x1b[?7h', smam: '\x1b[?7l' }, { wrapSwitch: false }],
    [{ civis: '\x1b[?25l\x1b[?1c' }, { hideCursor: true }],
    [{ smcup: '\x1b7\x1b[?47h' }, { alternateScreen: false }],
    [{ tsl: '\x1b[2$~\x1b[1$}' }, { title: false }],
    [{ setaf: '\x1b[%?%p1%t%?%p2%t9%e3%;%e4%;%p1%dm' }, { colors: 8 }],
    [{ setaf: '\x1b[%?%p2%t%?%p1%t9%e4%;%e3%;%p1%dm' }, { colors: 8 }],
    [{ setaf: "\x1b%p1%'@'%+%c" }, { colors: 0 }],
  ])('counts only with our sequences: %j', ([strings, expected]) => {
    expect(detect({ TERM: 'made-up' }, withStrings(strings))).toMatchObject(expected)
  })

  test('gives line graphics without padding, and only those in printable ASCII', () => {
    expect(detect({ TERM: 'legacy', LANG: 'C' }, entryAt(fixture('legacy'))).lines).toEqual({
      enable: '\x1b)0',
      enter: '\x0e',
      exit: '\x0f',
      glyphs: { l: 'L', q: 'Q' },
    })
    const font = withStrings({ acsc: 'qD', smacs: '\x1b[12m', rmacs: '\x1b[10m' })
    expect(detect({ TERM: 'made-up', LANG: 'C' }, font).lines).toBe('ascii')
  })

  test('does not count when TERM is dumb or unset', () => {
    for (const TERM of ['dumb', '', undefined])
      expect(detect({ TERM, COLORTERM: 'truecolor', FORCE_COLOR: '3' }, entryAt(fixture('wide')))).toEqual(plain)
  })
})

test.for<[Environment, Partial<Capabilities>]>([
  [{}, { unicode: true, lines: 'unicode', colors: 256, queries: true }],
  [{ LANG: 'C' }, { unicode: false, lines: 'ascii' }],
  [{ LANG: 'en_US.UTF-8', LC_CTYPE: 'de_DE.ISO-8859-1' }, { unicode: false }],
  [{ LC_CTYPE: 'C', LC_ALL: 'C.utf8' }, { unicode: true }],
  [{ LC_ALL: '', LANG: 'POSIX' }, { unicode: false }],
  [{ COLORTERM: 'truecolor' }, { colors: 'rgb' }],
  [{ COLORTERM: 'truecolor', TERM: 'vt100' }, { colors: 0 }],
  [{ COLORTERM: 'truecolor', TERM: 'linux' }, { colors: 8 }],
  [{ COLORTERM: '24bit', TERM: 'screen-256color' }, { colors: 256 }],
  [{ COLORTERM: '24bit', TERM: 'screen-256color', TMUX: 'socket' }, { colors: 'rgb' }],
  [
    { COLORTERM: 'truecolor', NO_COLOR: '1' },
    { colors: 0, ecma48: true },
  ],
  [{ NO_COLOR: '', FORCE_COLOR: '' }, { colors: 256 }],
  [{ NO_COLOR: '1', FORCE_COLOR: '1' }, { colors: 16 }],
  [{ FORCE_COLOR: '0' }, { colors: 0 }],
  [{ FORCE_COLOR: '2', TERM: 'vt100' }, { colors: 256 }],
  [{ FORCE_COLOR: '3' }, { colors: 'rgb' }],
  [{ TERM_PROGRAM: 'Apple_Terminal' }, { queries: false }],
  [{ TERM: 'xterm-kitty' }, { colors: 256, alternateScreen: true, repeat: false }],
  [{ TERM: 'new-direct' }, { colors: 'rgb', alternateScreen: false }],
  [{ TERM: 'xterm-vt52' }, plain],
  [{ TERM: 'wyse50' }, plain],
  [
    { TERM: 'dumb', LANG: 'C' },
    { ecma48: false, unicode: false, lines: 'ascii' },
  ],
])('with no entry: %j', ([env, expected]) => {
  expect(detect({ TERM: 'xterm-256color', ...env })).toMatchObject(expected)
})

describe('the installed entries', () => {
  test.for<[string, Partial<Capabilities>]>([
    ['xterm-256color', { ...xterm, repeat: false }],
    ['xterm-direct', { colors: 'rgb' }],
    ['xterm-16color', { colors: 16 }],
    ['rxvt-unicode', { colors: 16, title: true }],
    ['tmux-256color', { colors: 256, backgroundErase: false, styledUnderline: true, title: true }],
    ['linux', { colors: 8, backgroundErase: true, alternateScreen: false, hideCursor: true }],
    ['vt100', { colors: 0, scrollRegion: true, insertLines: false, hideCursor: false, wrap: 'deferred' }],
    ['ansi', { wrap: 'immediate', scrollRegion: false }],
    ['vt52', plain],
  ])('%s', ([TERM, expected], context) => {
    installed(context)
    expect(capabilitiesOf({ TERM })).toMatchObject(expected)
  })

  test('the Linux console and DEC terminals get no OSC string and no query', (context) => {
    const consoles = installed(context).filter(({ name }) => /^(linux|vt\d)/.test(name))
    expect(consoles.length).toBeGreaterThan(20)
    for (const { name: TERM } of consoles)
      for (const capabilities of [
        capabilitiesOf({ TERM }),
        detect({ TERM }),
        detect({ TERM }, entryAt(fixture('wide'))),
      ])
        expect(capabilities, TERM).toMatchObject({ links: false, title: false, queries: false })
  })
})

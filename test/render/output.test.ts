import { serialize } from 'node:v8'
import { describe, expect, it } from 'vitest'
import * as Acs from 'screen-algebra/Acs'
import { type Capabilities, detect, plain, xterm } from 'screen-algebra/Capabilities'
import * as C from 'screen-algebra/Curses'
import * as Display from 'screen-algebra/Display'
import * as Frame from 'screen-algebra/Frame'
import type { Style } from 'screen-algebra/Style'
import * as W from 'screen-algebra/Window'
import { wrappingAtOnce, xtermJs } from '../support/emulators.js'
import { drawn, frameOf, ran } from '../support/windows.js'

/** The text of each frame. */
const sent = (frames: ReadonlyArray<Frame.Frame>, changes: Partial<Capabilities> = {}) => {
  let display = Display.fullScreen
  return frames.map((frame) => {
    const output = Display.render({ ...xterm, ...changes })(frame)(display)
    display = output.display
    return output.text
  })
}

/** What a change to a window sends. */
const change = (before: W.Window, transition: W.Transition, changes: Partial<Capabilities> = {}) =>
  sent([before, W.lenient(transition)(before)].map(Frame.fromWindow), changes)[1]

const played = async (
  frames: ReadonlyArray<Frame.Frame>,
  changes: Partial<Capabilities> = {},
  open = xtermJs as typeof wrappingAtOnce,
) => {
  const emulator = open(Frame.size(frames[0] ?? Frame.empty))
  await emulator.write(sent(frames, changes).join(''))
  return emulator
}

describe('output that breaks other libraries', () => {
  it('repaints both columns of a wide character', async () =>
    expect(
      (await played([frameOf(1, 4, W.addstr('中', { bg: 1 })), frameOf(1, 4, W.addstr('a'))])).cells()[0]?.[1],
    ).toEqual({ text: ' ', style: {} }))

  it.each(['☸\ufe0f', '👩\u200d🔬'])('keeps what follows %s in its columns', async (cluster) => {
    for (const cols of [4, 5, 9]) {
      const emulator = await played([frameOf(2, cols, W.addstr('top'), W.move(1, 0), W.addstr(`${cluster}ab`))])
      expect(
        emulator
          .cells()[1]
          ?.slice(2)
          .map(({ text }) => text)
          .join(''),
      ).toBe('ab'.padEnd(cols - 2))
      expect(emulator.lines()[0]).toBe('top'.padEnd(cols))
    }
  })

  it.each([
    [{}, 'def'],
    [{ wrap: 'immediate', wrapSwitch: false }, 'def'],
    [{ wrap: 'immediate', wrapSwitch: false, insertCharacters: false }, 'de '],
  ] as const)('fills every cell without scrolling: %j', async (changes, last) =>
    expect((await played([frameOf(2, 3, W.addstr('abcdef'))], changes, wrappingAtOnce)).lines()).toEqual(['abc', last]),
  )

  it('lets no character act as a control', () => {
    const controls = Array.from({ length: 0xa0 }, (_, code) => String.fromCharCode(code)).filter((text) =>
      /\p{Cc}/u.test(text),
    )
    for (const text of [...controls, '\x1b[2K', '\x9b2K', '\u202e', 'a\u202e', '\u2028']) {
      const alternate = { text, style: { altCharset: true } }
      const ways = [
        W.addstr(text),
        W.addch(text),
        W.addch(alternate),
        W.addchnstr(text),
        W.add_wchnstr([text]),
        W.insstr(text),
        W.insch(text),
        W.hline(2, text),
        W.bkgd(text),
        W.addLines([text]),
        W.addstr('a', { link: text }),
      ]
      for (const way of ways)
        for (const changes of [{}, { unicode: false }, plain]) {
          const ours = /\x1b\[[\d;]*[mHCGb]|\x1b\[2J|\x1b\]8;;[!-~]*\x1b\\|\x1b\[\?7[lh]|[\r\n\b]/g
          expect(sent([frameOf(1, 9, way)], changes)[0]?.replace(ours, '')).not.toMatch(/[\p{Cc}\u202e\u2028]/u)
        }
    }
  })

  it('sends one changed cell in a few bytes', () =>
    expect(change(drawn(24, 80, W.box()), W.sequence(W.move(10, 40), W.addch('x')))).toBe('\x1b[11;41Hx'))

  it('keeps bold when dim ends', async () =>
    expect(
      (
        await played([
          frameOf(1, 3, W.addstr('a', { bold: true, dim: true, fg: 200 }), W.addstr('b', { bold: true, fg: 200 })),
        ])
      ).cells()[0]?.[1]?.style,
    ).toEqual({ fg: 200, bold: true }))

  it('drops colour and keeps reverse under NO_COLOR', () =>
    expect(
      change(
        drawn(1, 3),
        W.addstr('x', { fg: 'red', reverse: true }),
        detect({ TERM: 'xterm-256color', NO_COLOR: '1' }),
      ),
    ).toBe('\x1b[7mx'))

  // The heap itself is measured by `npm run bench -- memory`.
  it('holds no more after thousands of frames with new text, colours and links than after a hundred', () => {
    let [window, display] = [drawn(5, 20, W.scrollok(true)), Display.fullScreen]
    const sizes = [100, 5000].map((frames) => {
      for (let index = 0; index < frames; index++) {
        window = W.lenient(
          W.addstr(`\n${1e4 + index}`, { fg: `#${1e5 + index}`, link: `https://a.example/${1e4 + index}` }),
        )(window)
        ;({ display } = Display.render(xterm)(Frame.fromWindow(window))(display))
      }
      return serialize([window, display]).length
    })
    expect(sizes[1]).toBeLessThan(1.1 * (sizes[0] ?? 0))
  })

  it('gives a dumb terminal plain text, once', () => {
    const frame = frameOf(2, 4, W.addstr('a', { bold: true }), W.addch(Acs.ACS_HLINE))
    expect(sent([frame, frame], detect({ TERM: 'dumb', LANG: 'C' }))).toEqual(['a-\n\n', ''])
  })
})

describe('styles', () => {
  const styled = (style: Style, changes: Partial<Capabilities>) => change(drawn(1, 3), W.addstr('x', style), changes)

  it.each([
    ['rgb', '\x1b[38;2;255;136;0mx'],
    [256, '\x1b[38;5;208mx'],
    [16, '\x1b[33mx'],
    [8, '\x1b[33mx'],
    [0, 'x'],
  ] as const)('orange with %s colours', (colors, text) => expect(styled({ fg: '#ff8800' }, { colors })).toBe(text))

  it('degrades greys to the ramp, and bright colours to their hue', () => {
    expect(styled({ bg: '#767676' }, { colors: 256 })).toBe('\x1b[48;5;243mx')
    expect(styled({ fg: 196 }, { colors: 16 })).toBe('\x1b[91mx')
    expect(styled({ fg: 'brightRed' }, { colors: 8 })).toBe('\x1b[31mx')
  })

  it('sends underline shapes and colours only where they are known', () => {
    expect(styled({ underline: 'curly', underlineColor: 1 }, { styledUnderline: true })).toBe('\x1b[4:3;58;5;1mx')
    expect(styled({ underline: 'curly', underlineColor: 1 }, {})).toBe('\x1b[4mx')
  })

  it('encodes a link, and closes it with the frame', () => {
    expect(styled({ link: 'https://é.example/\x07' }, {})).toBe(
      '\x1b]8;;https://%C3%A9.example/%07\x1b\\x\x1b]8;;\x1b\\',
    )
    expect(styled({ link: 'https://a.example' }, { links: false })).toBe('x')
  })

  it('recolours what is drawn when its pair changes', async () => {
    const { frames } = ran(
      1,
      4,
      C.sequence(
        C.init_pair(1, 1, -1),
        C.addch(C.ch('a') | C.COLOR_PAIR(1)),
        C.addch(C.ch('b')),
        C.refresh(),
        C.init_pair(1, 2, 4),
        C.refresh(),
      ),
    )
    expect(sent(frames)[1]).toBe('\r\x1b[32;44ma\x1b[C')
    expect((await played(frames)).cells()[0]?.[0]?.style).toEqual({ fg: 2, bg: 4 })
  })

  it('colours every other cell with the assumed colours', () =>
    expect(
      Frame.toCells(C.lastFrame(ran(1, 1, C.sequence(C.assume_default_colors(7, 4), C.refresh())).screen)),
    ).toEqual([[{ text: ' ', style: { fg: 7, bg: 4 } }]]))
})

describe('line graphics', () => {
  const constants = (prefix: string) =>
    Object.entries(Acs)
      .filter(([name]) => name.startsWith(prefix))
      .sort()
      .map(([, value]) => W.addch(value))
  const line = (prefix: string, changes: Partial<Capabilities>) =>
    sent([frameOf(1, 33, ...constants(prefix))], { ...changes, ecma48: false })[0]

  it.each(['ACS_', 'WACS_'])('%s has all 32 in Unicode', (prefix) =>
    expect(line(prefix, {})).toBe('▮▒┴·▒↓°◆≥─☃←≤└┘├≠π±┼→┤⎺⎻⎼⎽£┬↑┌┐│\n'),
  )

  it('falls back to ASCII', () => {
    expect(line('ACS_', { unicode: false, lines: 'ascii' })).toBe("##+o:v'+>-#<<+++!*#+>+---_f+^++|\n")
    expect(line('WACS_', { unicode: false, lines: 'ascii' })).toBe("#:+o:v'+>-#<<+++!*#+>+---_f+^++|\n")
  })

  it('uses the alternate character set for the letters that it has', () =>
    expect(
      change(
        drawn(1, 9),
        W.sequence(W.addch(Acs.ACS_HLINE), W.addch(Acs.WACS_HLINE), W.addch(Acs.ACS_PI), W.addstr('é字')),
        {
          unicode: false,
          lines: { enable: '', enter: '\x0e', exit: '\x0f', glyphs: { q: 'q' } },
        },
      ),
    ).toBe('\x0eqq\x0f*???'))
})

describe('few bytes', () => {
  const words = [
    'alpha alpha alpha',
    'bravo bravo bravo',
    'charlie charlie',
    'delta delta delta',
    'echo echo echo echo',
    'foxtrot foxtrot',
  ]
  const list = drawn(6, 30, W.scrollok(true), W.addLines(words), W.move(5, 0))
  const scrolled = W.sequence(W.setscrreg(1, 4), W.scrl(1))

  it.each([
    ['a line feed scrolls the screen', W.scrl(1), {}, '\n'],
    ['a reverse index scrolls it back', W.sequence(W.scrl(-1), W.move(0, 0)), {}, '\x1b[H\x1bM'],
    ['a region scrolls by deleting and inserting', scrolled, {}, '\x1b[2H\x1b[M\n\n\n\x1b[L\n'],
    ['or in a scrolling region', scrolled, { insertLines: false }, '\x1b[2;5r\x1b[5H\n\x1b[r\x1b[6H'],
    ['rows drawn anew scroll too', W.sequence(W.erase, W.addLines(words.slice(2)), W.move(5, 0)), {}, '\n\n'],
    ['a character is inserted', W.sequence(W.move(5, 1), W.insch('X')), {}, 'f\x1b[@X\b'],
    ['a character is deleted', W.delch, {}, '\x1b[P'],
    ['the rest of a row is erased', W.clrtoeol, {}, '\x1b[K'],
    ['the rest of the screen is erased', W.sequence(W.move(3, 0), W.clrtobot), {}, '\x1b[4H\x1b[J'],
    ['a run is repeated', W.addstr('='.repeat(20)), {}, '=\x1b[19b'],
    ['a run of blanks is erased', W.addstr(' '.repeat(13)), { repeat: false }, '\x1b[13X\x1b[13C'],
    [
      'a coloured row is erased',
      W.sequence(W.bkgdset({ text: ' ', style: { bg: 4 } }), W.clrtoeol),
      {},
      '\x1b[44m\x1b[K',
    ],
  ])('%s', (_, transition, changes, text) => expect(change(list, transition, changes)).toBe(text))

  it("uses the terminal's own wrapping", () => expect(change(drawn(3, 3), W.addstr('abcde'))).toBe('abcde'))

  it('synchronizes only a large frame, on a terminal that has announced it', () => {
    const large = W.addstr('0123456789'.repeat(150))
    expect(change(drawn(24, 80), large, { synchronizedOutput: true })).toMatch(/^\x1b\[\?2026h\d+\x1b\[\?2026l$/)
    expect(change(drawn(24, 80), large)).not.toContain('2026')
    expect(change(drawn(24, 80), W.addstr('a'), { synchronizedOutput: true })).toBe('a')
  })
})

it('passes on the bell, the cursor and a repaint, once each', () => {
  const steps = [
    C.addstr('a'),
    C.beep(),
    C.curs_set(0),
    C.curs_set(2),
    C.clearok(C.stdscr, true),
    C.idlok(C.stdscr, true),
  ]
  const { frames } = ran(1, 3, C.forEach((step: C.Program<unknown>) => C.sequence(step, C.refresh()))(steps))
  expect(sent(frames).slice(1)).toEqual(['\x07', '\x1b[?25l', '\x1b[?25h\x1b[?12h', '\x1b[H\x1b[2Ja', ''])
})

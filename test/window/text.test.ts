import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, it } from 'vitest'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as W from 'screen-algebra/Window'
import { drawn, ran } from '../support/windows.js'

const texts = (window: W.Window) => W.toCells(window).map((row) => row.map(({ text }) => text))

const shown = (rows: number, cols: number, body: () => Generator<C.Program<unknown>, void>) =>
  Frame.toLines(C.lastFrame(ran(rows, cols, C.gen(body)).screen))

describe('text that breaks other libraries', () => {
  it("blanks the half that a popup's edge leaves", () =>
    expect(
      shown(1, 6, function* () {
        yield* C.sequence(C.addstr('字字'), C.refresh())
        const popup = yield* C.newwin(1, 2, 0, 1)
        yield* C.lenient(C.waddstr(popup, '||'), C.wrefresh(popup))
      }),
    ).toEqual([' ||   ']))

  it('wraps a wide character whole', () => {
    const window = drawn(2, 4, W.addstr('abc中'))
    expect([W.toLines(window), W.cursor(window)]).toEqual([['abc ', '中  '], { y: 1, x: 2 }])
  })

  it('shows one character and one blank through a viewport of three columns', () =>
    expect(
      shown(1, 3, function* () {
        const pad = yield* C.newpad(1, 9)
        yield* C.sequence(C.waddstr(pad, 'ユニ'), C.prefresh(pad, 0, 0, 0, 0, 0, 2))
      }),
    ).toEqual(['ユ ']))

  it('gives a flag two columns', () => expect(texts(drawn(1, 4, W.addstr('🇩🇪x')))).toEqual([['🇩🇪', '', 'x', ' ']]))

  it('puts a mark on the lower-right character', () =>
    expect(texts(drawn(1, 3, ...['a', 'b', 'e', '\u0301'].map(W.add_wch)))).toEqual([['a', 'b', 'e\u0301']]))

  it('has pads past 32,767 rows', () =>
    expect(
      shown(1, 3, function* () {
        const pad = yield* C.newpad(W.MAX_ROWS, 200)
        yield* C.sequence(C.mvwaddstr(pad, 9_999_999, 0, 'end'), C.prefresh(pad, 9_999_999, 0, 0, 0, 0, 2))
      }),
    ).toEqual(['end']))
})

describe('a grapheme cluster is one cell, whole or in pieces', () => {
  const clusters = [
    ['👩\u200d👩\u200d👧', 2],
    ['👍🏽', 2],
    ['❤\ufe0f', 2],
    ['1\ufe0f\u20e3', 2],
    ['🇯🇵', 2],
    ['\u1112\u1161\u11ab', 2],
    ['कि', 2],
    ['a\u0301\u0323', 1],
    ['❤\ufe0e', 1],
    ['\u00ad', 1],
  ] as const
  it.each(clusters)('%s', (cluster, width) => {
    for (const start of [0, 2, 3]) {
      const whole = drawn(2, 4, W.move(0, start), W.addstr(cluster))
      expect(
        texts(whole)
          .flat()
          .filter((text) => text !== ' '),
      ).toEqual([cluster, ''].slice(0, width))
      expect(String(drawn(2, 4, W.move(0, start), ...Array.from(cluster, W.add_wch)))).toBe(String(whole))
      expect(String(drawn(2, 4, W.move(0, start), W.add_wch(cluster)))).toBe(String(whole))
    }
  })

  it('pairs regional indicators from the left', () =>
    expect(texts(drawn(1, 6, W.addstr('🇩🇪🇫🇷🇩')))).toEqual([['🇩🇪', '', '🇫🇷', '', '🇩', ' ']]))

  it('keeps marks up to 64 code units', () =>
    expect(texts(drawn(1, 3, W.addstr(`a${'\u0301'.repeat(10_000)}b`)))).toEqual([
      [`a${'\u0301'.repeat(63)}`, 'b', ' '],
    ]))

  it('reads half a surrogate pair as U+FFFD', () =>
    expect(W.toLines(drawn(1, 3, W.addstr('\ud83da')))).toEqual(['\ufffda ']))
})

describe('where ncurses is not followed', () => {
  it('a wide character that wraps on the bottom row scrolls once', () =>
    expect(W.toLines(drawn(3, 3, W.scrollok(true), W.addstr('1\n2\nab字')))).toEqual(['2  ', 'ab ', '字 ']))

  it('add_wchnstr changes nothing when nothing fits', () =>
    expect(W.toLines(drawn(1, 2, W.addstr('字'), W.move(0, 1), W.add_wchnstr(['漢'])))).toEqual(['字']))

  it('a mark joins a wide character', () =>
    expect(texts(drawn(1, 3, W.addch('字'), W.addch('\u0301\u0302')))).toEqual([['字\u0301\u0302', '', ' ']]))

  it('a newline below the region stays in the window', () =>
    expect(W.cursor(drawn(3, 3, W.setscrreg(0, 1), W.move(2, 1), W.add_wch('\n')))).toEqual({ y: 2, x: 0 }))

  it('a C1 control is drawn in ~ notation, and a chtype of 160-255 is that code point', () =>
    expect(W.toLines(drawn(1, 4, W.add_wch('\x85'), W.addch(0xe9)))).toEqual(['~Eé ']))

  it('a control that addchnstr stored stays in its cell, and has a stand-in', () => {
    const window = drawn(1, 3, W.addchnstr([0x1b, 0x7f, 0x9b]))
    expect([texts(window), W.toLines(window)]).toEqual([[['\x1b', '\x7f', '\x9b']], ['␛␡\ufffd']])
  })

  it('an echo that fails refreshes all the same', () => {
    const { result, frames } = ran(1, 1, C.echochar(C.ch('a')))
    expect([result, frames.map(Frame.toText)]).toMatchObject([
      { left: { _tag: 'CannotScroll', call: 'echochar' } },
      ['a\n'],
    ])
  })

  it('wrefresh refuses a pad', () =>
    expect(ran(1, 1, C.flatMap(C.wrefresh)(C.newpad(1, 1))).result).toMatchObject({ left: { _tag: 'WrongWindow' } }))
})

describe('editing leaves no half character', () => {
  const after = (...transitions: ReadonlyArray<W.Transition>) =>
    W.toLines(drawn(1, 5, W.addstr('a字漢'), ...transitions))[0]
  it.each([
    ['insch at the start', [W.move(0, 0), W.insch('x')], 'xa字 '],
    ['insch in a character', [W.move(0, 2), W.insch('x')], 'a x  '],
    ['insch of a wide character', [W.move(0, 1), W.insch('한')], 'a한字'],
    ['insch of one that does not fit', [W.move(0, 4), W.insch('한')], 'a字  '],
    ['delch on either half', [W.move(0, 2), W.delch], 'a漢  '],
    ['clrtoeol', [W.move(0, 2), W.clrtoeol], 'a    '],
    ['vline', [W.move(0, 3), W.vline(1)], 'a字│ '],
    ['resize', [W.resize({ rows: 1, cols: 4 })], 'a字 '],
  ])('%s', (_, transitions, expected) => expect(after(...transitions)).toBe(expected))

  it('chgat restyles both halves', () =>
    expect(W.cellAt(0, 0)(drawn(1, 3, W.addstr('字'), W.move(0, 1), W.chgat(1, { bold: true })))).toEqual(
      O.some({ text: '字', style: { bold: true } }),
    ))
})

describe('nonsense is a failure value', () => {
  const numbers = [NaN, 1.5, Infinity, -Infinity]
  it.each([...numbers, -1, 0, 1e9])('a size of %d', (size) => {
    for (const made of [W.make(size, 1), W.make(1, size), C.initscr(size, 1), ran(1, 1, C.newpad(size, 1)).result])
      expect(made).toMatchObject({ left: { _tag: 'InvalidArgument' } })
  })

  it.each(numbers)('an argument of %d', (n) => {
    const window = drawn(2, 2)
    const transitions = [
      W.move(n, 0),
      W.move(0, n),
      W.addch(n),
      W.addchnstr([n]),
      W.addchnstr('a', n),
      W.add_wchnstr(['a'], n),
      W.scrl(n),
      W.insdelln(n),
      W.hline(n),
      W.vline(n),
      W.chgat(n, 0),
      W.attron(n),
      W.color_set(n),
      W.set_tabsize(n),
      W.resize({ rows: n, cols: 1 }),
      W.pad(n),
      W.crop({ y: n, x: 0, rows: 1, cols: 1 }),
      W.overwrite(window, { y: n, x: 0 }),
      W.addstr('a', { fg: n }),
    ]
    for (const transition of transitions)
      expect(transition(window)).toMatchObject({ left: { _tag: 'InvalidArgument', window } })
    expect(ran(2, 2, C.mvwin(C.stdscr, n, 0)).result).toMatchObject({
      left: { message: `y must be a whole number, not ${n}` },
    })
  })

  it('a style with a wrong field names it', () =>
    expect(E.mapLeft(({ message }: W.Failure) => message)(W.addstr('a', { fg: '#ff' })(drawn(1, 2)))).toEqual(
      E.left('a style cannot have fg: "#ff"'),
    ))
})

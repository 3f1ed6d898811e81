import * as E from 'fp-ts/lib/Either.js'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as N from 'screen-algebra/node'
import { describe, expect, test } from 'vitest'
import { expectRestored, remote } from '../interpreter/support.js'
import { orThrow } from '../support/windows.js'

/** Runs on a 3x6 terminal. `type` returns once the keys are waiting to be read. */
const session = async <A>(
  body: (terminal: N.Terminal, type: (bytes: string) => Promise<void>, far: ReturnType<typeof remote>) => Promise<A>,
  env = {},
) => {
  const far = remote({ rows: 3, cols: 6, env })
  const running = N.runCurses(async (terminal) => {
    const type = async (bytes: string) => {
      far.streams.input.write(bytes)
      while (terminal.typeahead.isEmpty) await terminal.napms(1)
    }
    return body(terminal, type, far)
  }, far.streams)
  return orThrow(await running())
}

const shown = ({ screen }: N.Terminal) => {
  const frame = C.lastFrame(screen)
  return [Frame.toText(frame), Frame.cursor(frame).y, Frame.cursor(frame).x]
}

const keys = async (terminal: N.Terminal, count: number, win = C.stdscr) => {
  const read = []
  while (read.length < count) read.push(await terminal.get_wch(win))
  return read
}

describe('getstr', () => {
  test.for([
    ['ab\r', 'ab', '>ab\n\n\n', 1],
    ['abx\x7fc\r', 'abc', '>abc\n\n\n', 1],
    ['abcdefg\x15h\r', 'h', '>h\n\n\n', 1],
    ['abcd字\x7f\x7fe\r', 'abce', '>abce\n\n\n', 1],
    ['ae\u0301\x7f\x7f\x7fb\r', 'b', '>b\n\n\n', 1],
    ['a\x01\x1b[A\x1b[D\x02\r', 'a\x02', '>a^B\n\n\n', 1],
    ['abcdefghijklmnopqrs\r', 'abcdefghijklmnop', '>abcde\nfghijk\nlmnop\n', 2],
  ] as const)('reads and echoes %j', async ([typed, line, text, row]) => {
    const result = await session(async (terminal, type) => {
      terminal.echo()
      terminal.run(C.addstr('>'))
      await type(typed)
      return [await terminal.getstr(), ...shown(terminal)]
    })
    expect(result).toEqual([line, text, row, 0])
  })

  test('erases across a row that has scrolled', async () => {
    const result = await session(async (terminal, type) => {
      terminal.echo()
      terminal.run(C.scrollok(C.stdscr, true))
      await type('abc\x7f\x7f\r')
      return [await terminal.mvgetstr(2, 4), ...shown(terminal)]
    })
    expect(result).toEqual(['a', '\n    a\n\n', 2, 0])
  })

  test('counts bytes, and shows nothing without echo', async () => {
    const result = await session(async (terminal, type) => {
      await type('aé字bc\r')
      return [await terminal.getnstr(4), ...shown(terminal)]
    })
    expect(result).toEqual(['aéb', '\n\n\n', 1, 0])
  })

  test('gives ERR outside the window, and when time is up', async () => {
    const result = await session(async (terminal) => {
      const outside = [await terminal.mvgetstr(3, 0), await terminal.mvgetch(0, 6)]
      terminal.timeout(1)
      return [...outside, await terminal.getstr()]
    })
    expect(result).toEqual([N.ERR, N.ERR, N.ERR])
  })

  test('goes on through a resize, which is the next key', async () => {
    const result = await session(async (terminal, _, { resize, streams }) => {
      const reading = terminal.getstr()
      resize(4, 9)
      while (terminal.LINES !== 4) await terminal.napms(1)
      streams.input.write('ok\r')
      return [await reading, await terminal.getch()]
    })
    expect(result).toEqual(['ok', N.KEY_RESIZE])
  })

  test('hides from observers what it does not echo', async () => {
    const { streams } = remote()
    const told: Array<unknown> = []
    const body = (terminal: N.Terminal) => {
      const reading = terminal.getstr()
      streams.input.write('zq\r')
      return reading
    }
    const result = await N.runCurses(body, {
      ...streams,
      observer: { frame: ({ messages }) => told.push(...messages) },
    })()
    expect([result, told]).toMatchObject([E.right('zq'), [{ key: '•' }, { key: '•' }, { key: 'Enter' }]])
  })
})

describe('modes', () => {
  test('echo shows what mvgetch reads, once, until noecho', async () => {
    const result = await session(async (terminal, type) => {
      terminal.echo()
      await type('éx')
      const bytes = [await terminal.mvgetch(1, 2), await terminal.getch()]
      terminal.noecho()
      return [...bytes, await terminal.getch(), ...shown(terminal)]
    })
    expect(result).toEqual([0xc3, 0xa9, 120, '\n  é\n\n', 1, 3])
  })

  test('reading leaves the cursor in the top panel, until its own window is moved in', async () => {
    const result = await session(async (terminal, type) => {
      const popup = C.flatMap(C.new_panel)(C.newwin(1, 1, 2, 4))
      terminal.run(C.sequence(C.addstr('ab'), popup, C.update_panels(), C.doupdate()))
      await type('xy')
      await terminal.getch()
      const first = shown(terminal)
      await terminal.mvgetch(0, 2)
      return [first.slice(1), shown(terminal).slice(1)]
    })
    expect(result).toEqual([
      [2, 4],
      [0, 2],
    ])
  })

  test('halfdelay does not hurry a line', async () => {
    const result = await session(async (terminal, _, { streams }) => {
      terminal.halfdelay(1)
      const reading = terminal.getstr()
      await terminal.napms(150)
      streams.input.write('ab\r')
      return [await reading, await terminal.getch()]
    })
    expect(result).toEqual(['ab', N.ERR])
  })

  test('wtimeout is for one window, and halfdelay for all until cbreak', async () => {
    const result = await session(async (terminal, _, { streams }) => {
      const win = orThrow(terminal.run(C.newwin(1, 1, 0, 0)))
      terminal.wtimeout(win, 0)
      const late = [await terminal.wgetch(win)]
      terminal.halfdelay(1)
      late.push(await terminal.getch())
      terminal.cbreak()
      const reading = terminal.getch()
      await terminal.napms(150)
      streams.input.write('a')
      return [...late, await reading, terminal.halfdelay(0)]
    })
    expect(result).toMatchObject([N.ERR, N.ERR, 97, E.left({ call: 'halfdelay' })])
  })

  test('nocbreak gives a line after it is edited, and nonl a carriage return', async () => {
    const result = await session(async (terminal, type) => {
      terminal.nocbreak()
      terminal.nodelay(true)
      await type('ax')
      expect(await terminal.getch()).toBe(N.ERR)
      terminal.nodelay(false)
      await type('\x7fb\r')
      const line = await keys(terminal, 3)
      terminal.cbreak()
      terminal.nonl()
      await type('\r')
      return [...line, await terminal.get_wch()]
    })
    expect(result).toEqual(['a', 'b', '\n', '\r'])
  })

  test('without keypad, a window gets the characters of a key', async () => {
    const typed = '\x1b[A\x1b[1;2D\x1b[15~\x1b[Z\x7f'
    const result = await session(async (terminal, type) => {
      const win = orThrow(terminal.run(C.newwin(1, 1, 0, 0)))
      terminal.keypad(win, false)
      await type(`${typed}\x1b[A`)
      return [(await keys(terminal, typed.length, win)).join(''), await terminal.getch()]
    })
    expect(result).toEqual([typed, N.KEY_UP])
  })

  test('raw reads Ctrl-C, whatever else setModes sets, until cbreak', async () => {
    const read: Array<number> = []
    const running = session(async (terminal, type) => {
      terminal.raw()
      terminal.setModes({ title: 'raw' })
      await type('\x03')
      read.push(await terminal.getch())
      terminal.cbreak()
      await type('\x03')
    })
    await expect(running).rejects.toThrow(/interrupt/i)
    expect(read).toEqual([3])
  })

  test.for([
    [{}, true],
    [{ NO_COLOR: '1' }, false],
  ] as const)('has_colors with %j is %s', async ([env, has]) =>
    expect(await session((terminal) => Promise.resolve(terminal.run(C.has_colors())), env)).toEqual(E.right(has)),
  )
})

describe('mousemask', () => {
  const [press, release] = ['\x1b[<0;3;2M', '\x1b[<0;3;2m']
  const click = press + release

  test.for([
    ['a click', N.ALL_MOUSE_EVENTS, click, [N.BUTTON1_CLICKED]],
    ['four clicks', N.ALL_MOUSE_EVENTS, click.repeat(4), [N.BUTTON1_TRIPLE_CLICKED, N.BUTTON1_CLICKED]],
    ['two clicks, where doubles are not wanted', N.BUTTON1_CLICKED, click + click, [4, 4]],
    ['a click and a press', N.ALL_MOUSE_EVENTS, click + press, [N.BUTTON1_CLICKED, N.BUTTON1_PRESSED]],
    ['a click, where clicks are not wanted', N.BUTTON1_PRESSED | N.BUTTON1_RELEASED, click, [2, 1]],
    ['another button', N.BUTTON3_CLICKED, `${click}\x1b[<18;3;2M\x1b[<18;3;2m`, [N.BUTTON3_CLICKED | N.BUTTON_CTRL]],
    ['the wheel', N.ALL_MOUSE_EVENTS, '\x1b[<64;3;2M\x1b[<65;3;2M', [N.BUTTON4_PRESSED, N.BUTTON5_PRESSED]],
    ['a move', N.REPORT_MOUSE_POSITION, `${click}\x1b[<35;3;2M`, [N.REPORT_MOUSE_POSITION]],
  ] as const)('%s', async ([, mask, reports, states]) => {
    const events = await session(async (terminal, type) => {
      terminal.mousemask(mask)
      await type(`${reports}q`)
      const read = []
      while ((await terminal.getch()) === N.KEY_MOUSE) read.push(terminal.getmevent())
      return read
    })
    expect(events).toEqual(states.map((bstate) => ({ y: 1, x: 2, bstate })))
  })

  test('a press that is held is no click, and the terminal is restored', async () => {
    const [state, tracking, far] = await session(async (terminal, type, far) => {
      terminal.mousemask(N.ALL_MOUSE_EVENTS)
      terminal.mouseinterval(1)
      terminal.run(C.sequence(C.init_color(1, 0, 0, 1000), C.attron({ fg: 1 }), C.addstr('hi'), C.refresh()))
      await far.shows('hi')
      await type(press)
      await terminal.getch()
      return [terminal.getmevent()?.bstate, far.terminal.modes.mouseTrackingMode, far] as const
    })
    expect([state, tracking]).toEqual([N.BUTTON1_PRESSED, 'vt200'])
    expect(far.writes.join('')).not.toMatch(/\x1b\](10)?4/)
    expectRestored(far.terminal, far.writes.join(''))
  })
})

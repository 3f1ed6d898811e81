import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Capabilities } from 'screen-algebra/Capabilities'
import type * as Cell from 'screen-algebra/Cell'
import * as Display from 'screen-algebra/Display'
import * as Frame from 'screen-algebra/Frame'
import * as Patch from 'screen-algebra/Patch'
import type { Size } from 'screen-algebra/Rect'
import * as Style from 'screen-algebra/Style'
import * as W from 'screen-algebra/Window'
import { type Emulator, wrappingAtOnce, xtermJs } from '../support/emulators.js'
import { ghostty } from '../support/ghostty.js'
import { drawn } from '../support/windows.js'
import { agreed, disputed, frameSequences, terminals } from './sessions.js'

const numRuns = Number(process.env['RUNS'] ?? 150)

const looks = ({ text, style: { altCharset, fg, bg, ...flags } }: Cell.Cell) => {
  const shown = altCharset
    ? (W.toLines(drawn(1, 2, W.addch({ text, style: { altCharset } })))[0]?.trimEnd() ?? '') || text
    : text
  const [foreground, background] = [fg, bg].map((color) => Style.toHex(color ?? 'default') ?? '')
  // A wide character's second column has no look of its own.
  return text === '' ? '' : [shown.normalize(), foreground, background, ...Object.keys(flags).sort()].join()
}

const isDisputed = (row: ReadonlyArray<Cell.Cell>, x: number) =>
  disputed.includes((row[x]?.text || row[x - 1]?.text) ?? '')

/** The emulator shows the frame, from row `top`, in every column but those of disputed characters. */
const expectToShow = (emulator: Emulator, frame: Frame.Frame, top = 0) => {
  const wanted = Frame.toCells(frame)
  const masked = (cells: typeof wanted) =>
    wanted.map((row, y) => cells[y]?.map((cell, x) => (isDisputed(row, x) ? '?' : looks(cell))))
  expect(masked(emulator.cells().slice(top))).toEqual(masked(wanted))
  const { y, x } = Frame.cursor(frame)
  expect(emulator.cursor()).toEqual({ y: top + y, x })
}

const shows =
  (
    open: (size: Size, capabilities: Capabilities) => Emulator | Promise<Emulator>,
    changes: Partial<Capabilities> = {},
  ) =>
  async (frames: ReadonlyArray<Frame.Frame>, terminal: Capabilities) => {
    const capabilities = { ...terminal, ...changes }
    const emulator = await open(Frame.size(frames[0] ?? Frame.empty), capabilities)
    await emulator.write('\x1b[41mleft over')
    let display = Display.fullScreen
    for (const frame of frames) {
      const output = Display.render(capabilities)(frame)(display)
      display = output.display
      await emulator.write(output.text)
      expectToShow(emulator, frame)
      expect(Display.render(capabilities)(frame)(display).text).toBe('')
    }
  }

const onXtermJs = (size: Size, { bareLineFeed }: Capabilities) => xtermJs(size, { convertEol: !bareLineFeed })

const onGhostty = (size: Size) => ghostty(size)

const measuringClusters = async (size: Size) => {
  const emulator = await ghostty(size)
  await emulator.write('\x1b[?2027h')
  return emulator
}

// xterm.js has no screen of one column, and in one Ghostty drops marks.
const sequences = frameSequences(agreed, 2)

const holds = (frames: typeof sequences, check: ReturnType<typeof shows>) => () =>
  fc.assert(fc.asyncProperty(frames, terminals, check), { numRuns })

describe('after each frame, the terminal shows its text, styles and cursor, and a second render sends nothing', () => {
  it('on xterm.js', holds(sequences, shows(onXtermJs)))
  it('on Ghostty', holds(sequences, shows(onGhostty)))
  it('on xterm.js, around disputed characters', holds(frameSequences([...agreed, ...disputed], 2), shows(onXtermJs)))
  it('on Ghostty, around disputed characters', holds(frameSequences([...agreed, ...disputed], 2), shows(onGhostty)))
  it(
    'on Ghostty when it measures by cluster, emoji sequences included',
    holds(
      frameSequences([...agreed.slice(0, -1), '👨\u200d👩\u200d👧', '🇫🇷', '👋🏿', '🧪'], 2),
      shows(measuringClusters, { graphemes: true }),
    ),
  )
  it(
    'on a terminal that wraps at once, and says that it does not',
    holds(frameSequences(agreed.slice(0, -1), 2), shows(wrappingAtOnce)),
  )
  it('on a terminal that wraps at once', holds(sequences, shows(wrappingAtOnce, { wrap: 'immediate' })))
  it(
    'on one that cannot stop wrapping',
    holds(
      frameSequences(agreed, 5),
      shows(wrappingAtOnce, { wrap: 'immediate', wrapSwitch: false, insertCharacters: true, wideEmoji: true }),
    ),
  )
  it(
    'with lines in the alternate character set',
    holds(
      sequences,
      shows(onXtermJs, {
        lines: {
          enable: '\x1b)0',
          enter: '\x0e',
          exit: '\x0f',
          glyphs: Object.fromEntries(Array.from('lkmjqxn', (letter) => [letter, letter])),
        },
      }),
    ),
  )
})

it('inline, frames of any height leave the rows above them alone', () =>
  fc.assert(
    fc.asyncProperty(
      sequences,
      terminals,
      fc.array(fc.integer({ min: 1, max: 7 }), { maxLength: 4 }),
      async (frames, capabilities, heights) => {
        const { cols } = Frame.size(frames[0] ?? Frame.empty)
        const emulator = onXtermJs({ rows: 9, cols }, capabilities)
        await emulator.write('$\r\n')
        let display = Display.inline
        for (const [index, whole] of frames.entries()) {
          const frame = Frame.resize({ rows: heights[index] ?? Frame.size(whole).rows, cols })(whole)
          const output = Display.render(capabilities)(frame)(display)
          display = output.display
          await emulator.write(output.text)
          expectToShow(emulator, frame, 1)
        }
        await emulator.write(Display.erase(capabilities)(display).text)
        expect(emulator.lines().join('').trim()).toBe('$')
        expect(emulator.cursor()).toEqual({ y: 1, x: 0 })
      },
    ),
    { numRuns },
  ))

it('encoding the patches, one by one or joined, shows the last frame', () =>
  fc.assert(
    fc.asyncProperty(sequences, terminals, fc.boolean(), async (frames, capabilities, isJoined) => {
      const last = frames.at(-1) ?? Frame.empty
      const emulator = onXtermJs(Frame.size(last), capabilities)
      const patches = frames.map((frame, index) => Patch.diff(frames[index - 1] ?? Frame.empty, frame))
      let display = Display.fullScreen
      for (const patch of isJoined ? [patches.reduce(Patch.Monoid.concat)] : patches) {
        const output = Display.encode(capabilities)(patch)(display)
        display = output.display
        await emulator.write(output.text)
      }
      expectToShow(emulator, last)
    }),
    { numRuns },
  ))

import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as C from '../../src/Curses.js'
import type { Frame } from '../../src/Frame.js'
import * as History from '../../src/History.js'
import type { Style } from '../../src/Style.js'
import * as W from '../../src/Window.js'

const text = fc
  .array(
    fc.constantFrom('a', 'word ', ' ', '\n', '"\\', '漢', 'e\u0301', '\u0301', '😀', '🇩', '👩‍🔬', '─', '\u2028', '\x1b'),
    {
      maxLength: 6,
    },
  )
  .map((pieces) => pieces.join(''))

const style = fc.constantFrom<Style>(
  {},
  { bold: true },
  { pair: 1 },
  { altCharset: true },
  { fg: '#102030', bg: 200 },
  { underline: 'curly', underlineColor: 'default', link: 'https://example.com/' },
)

const small = fc.nat(7)

const call: fc.Arbitrary<C.Program<unknown>> = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(text, style).map((args) => C.draw(C.stdscr, W.addstr(...args))) },
  { weight: 2, arbitrary: fc.tuple(small, small).map(([y, x]) => C.move(y, x)) },
  { weight: 2, arbitrary: fc.integer({ min: -2, max: 2 }).map(C.scrl) },
  fc.nat(255).map((code) => C.addchstr([code])),
  fc.tuple(small, small).map(([fg, bg]) => C.init_pair(1, fg, bg)),
  fc.tuple(small, small).map(([rows, cols]) => C.resizeterm(rows + 1, 3 * cols + 1)),
  fc.nat(2).map(C.curs_set),
  fc.constantFrom(C.erase(), C.delch(), C.insertln(), C.clrtoeol()),
)

/** What `History.append` takes. */
export interface Step {
  readonly frame: Frame
  readonly details: History.Details
}

const details: fc.Arbitrary<History.Details> = fc.record(
  {
    time: fc.nat(5000),
    label: text,
    // A long one brings on a checkpoint.
    messages: fc.array(fc.oneof(text, fc.nat(), fc.constant('.'.repeat(40_000))), { maxLength: 2 }),
  },
  { requiredKeys: [] },
)

/** At least one frame of a traced program that writes, scrolls, recolours and resizes. */
export const steps: fc.Arbitrary<ReadonlyArray<Step>> = fc
  .array(fc.tuple(fc.array(call, { maxLength: 4 }), details), { minLength: 1, maxLength: 40, size: 'medium' })
  .map((plan) => {
    const program = C.lenient(C.scrollok(C.stdscr, true), ...plan.flatMap(([calls]) => [...calls, C.refresh()]))
    const run = (screen: C.Screen): ReadonlyArray<Frame> => C.run(program)(C.trace(screen)).frames
    const frames = E.match(() => [], run)(C.initscr(5, 16))
    return frames.map((frame, index) => ({ frame, details: plan[index]?.[1] ?? {} }))
  })

/** Histories that stand at their last frame, some of which have dropped their first. */
export const histories: fc.Arbitrary<History.History> = fc
  .tuple(steps, fc.constantFrom(3, Infinity, Infinity))
  .map(([script, capacity]) =>
    script.reduce(
      (history, step) => History.append(step.frame, step.details)(history),
      History.bounded(capacity)(History.empty),
    ),
  )

import { PassThrough, Writable } from 'node:stream'
import { expect, vi } from 'vitest'
import { type Widths, xtermJs } from '../support/emulators.js'

type Terminal = ReturnType<typeof xtermJs>['terminal']

/** All that a program can leave broken. */
export const expectRestored = (terminal: Terminal, written: string) => {
  expect(terminal.buffer.active.type).toBe('normal')
  expect(terminal.modes).toMatchObject({
    mouseTrackingMode: 'none',
    sendFocusMode: false,
    bracketedPasteMode: false,
    wraparoundMode: true,
  })
  expect(written.lastIndexOf('\x1b[?25l')).toBeLessThanOrEqual(written.lastIndexOf('\x1b[?25h'))
  expect(written.lastIndexOf('\x1b[22;2t')).toBeLessThanOrEqual(written.lastIndexOf('\x1b[23;2t'))
  expect([...written.matchAll(/\x1b\[(\d) q/g)].at(-1)?.[1] ?? '0').toBe('0')
}

/** A pair of streams with an emulator behind them, as an SSH channel is. */
export const remote = ({
  rows = 5,
  cols = 20,
  answers = true,
  highWaterMark = 16_384,
  env = {},
  widths = undefined as Widths | undefined,
  reads = (text: string) => text,
} = {}) => {
  const emulator = xtermJs({ rows, cols }, { widths })
  const input = new PassThrough()
  const writes: Array<string> = []
  const output = Object.assign(
    new Writable({
      highWaterMark,
      write: (chunk: Buffer, _, done) => {
        writes.push(chunk.toString())
        emulator.terminal.write(reads(chunk.toString()), done)
      },
    }),
    { isTTY: true, rows, columns: cols },
  )
  if (answers) emulator.terminal.onData((text) => input.write(text))
  const lines = () => emulator.lines().map((line) => line.trimEnd())
  return {
    ...emulator,
    streams: { input, output, env: { TERM: 'xterm-256color', ...env } },
    writes,
    lines,
    /** The scrollback and the screen, up to the last row that holds something. */
    history: () => {
      const buffer = emulator.terminal.buffer.active
      const all = Array.from(
        { length: buffer.length },
        (_, y) => buffer.getLine(y)?.translateToString().trimEnd() ?? '',
      )
      return all.slice(0, all.findLastIndex(Boolean) + 1)
    },
    shows: (text: string) =>
      vi.waitFor(() => expect(lines().join('\n')).toContain(text), { timeout: 20_000, interval: 2 }),
    resize: (height: number, width: number) => {
      emulator.terminal.resize(width, height)
      Object.assign(output, { rows: height, columns: width }).emit('resize')
    },
  }
}

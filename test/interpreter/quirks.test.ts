import fc from 'fast-check'
import * as App from 'screen-algebra/App'
import * as Frame from 'screen-algebra/Frame'
import { runApp } from 'screen-algebra/node'
import * as W from 'screen-algebra/Window'
import { expect, test, vi } from 'vitest'
import { agreed, disputed, frameSequences } from '../render/sessions.js'
import { expectRestored, remote } from './support.js'

const QUERY = /\x1b\[(\?\d+\$p|\?u|>c|>4(;1)?m|6n|c)/g

/** Each rewrites what is sent into what such a terminal makes of it. */
const misreadings = {
  'no REP': (text: string) => text.replace(/\x1b\[\d*b/g, ''),
  'only what a VT102 has': (text: string) => text.replace(/\x1b\[\d*[bXGd]/g, ''),
  'ignores queries': (text: string) => text.replace(/\x1b\[(\?\d+\$p|\?u|>c|6n)/g, ''),
  'prints new queries': (text: string) => text.replace(QUERY, (all, body: string) => (/^[?>]/.test(body) ? body : all)),
  'prints all but DA': (text: string) => text.replace(QUERY, (all, body: string) => (body === 'c' ? all : body)),
  'restores the cursor': (text: string) => text.replaceAll('\x1b[?u', '\x1b8'),
  'takes a key mode for a style': (text: string) => text.replaceAll('\x1b[>4', '\x1b[4'),
}

const quirks = fc.record({
  misreads: fc.subarray(Object.keys(misreadings) as Array<keyof typeof misreadings>, { maxLength: 3 }),
  widths: fc.constantFrom('6' as const, '11' as const),
  extra: fc.constantFrom({ rows: 0, cols: 0 }, { rows: 0, cols: 7 }, { rows: 3, cols: 20 }),
  isInline: fc.boolean(),
})

const isUnsure = (text = '') => [...disputed, '😀'].includes(text)

test('on a terminal with random quirks, each frame shows, and nothing else does', () =>
  fc.assert(
    fc.asyncProperty(
      frameSequences([...agreed, '🫠'], 30),
      quirks,
      async (frames, { misreads, widths, extra, isInline }) => {
        const { rows, cols } = Frame.size(frames[0] ?? Frame.empty)
        const top = isInline ? 1 : 0
        const terminal = remote({
          rows: top + rows + extra.rows,
          cols: cols + extra.cols,
          widths,
          env: { COLORTERM: 'truecolor', LINES: `${top + rows}`, COLUMNS: `${cols}` },
          reads: (text) => misreads.reduce((read, name) => misreadings[name](read), text),
        })
        const { input, output } = terminal.streams
        // A wrong width may be reported in good faith. A wrong height is only ever a guess.
        Object.assign(output, extra.rows > 0 ? { rows: 0, columns: 0 } : { columns: cols })
        await terminal.write(extra.rows > 0 ? '$' : '$\r\n')
        const app: App.App<number> = {
          init: [0],
          update: (event, n) => (event._tag !== 'Key' ? [n] : event.key === 'q' ? [n, App.quit] : [n + 1]),
          view: (n) => W.overwrite(Frame.toWindow(frames[n] ?? Frame.empty)),
          ...(isInline && { inline: () => rows }),
        }
        let drawn = 0
        const running = runApp(app, { ...terminal.streams, observer: { frame: () => drawn++ } })()
        for (const [index, frame] of frames.entries()) {
          if (index > 0) input.write('n')
          await vi.waitFor(() => expect([drawn, output.writableLength]).toEqual([index + 1, 0]), { interval: 1 })
          const wanted = Frame.toCells(frame)
          const seen = terminal.cells().slice(top)
          const read = (cells: typeof wanted) =>
            seen.map((row, y) =>
              row.map((_, x) => {
                const { text = ' ', style = {} } = cells[y]?.[x] ?? {}
                const isMasked = isUnsure(wanted[y]?.[x]?.text || wanted[y]?.[x - 1]?.text)
                const isLine = wanted[y]?.[x]?.style.altCharset
                const hasBackground = (style.bg ?? 'default') !== 'default'
                return isMasked || text === ''
                  ? ''
                  : [isLine ? '+' : text.normalize(), hasBackground, !!style.underline]
              }),
            )
          expect(read(seen)).toEqual(read(wanted))
        }
        input.write('q')
        await running
        expectRestored(terminal.terminal, terminal.writes.join(''))
        const left = terminal.history().filter(Boolean)
        expect(left[0]).toBe('$')
        expect(left.length).toBeLessThanOrEqual(isInline ? 1 + rows : 1)
      },
    ),
    { numRuns: Number(process.env['RUNS'] ?? 120), endOnFailure: true },
  ))

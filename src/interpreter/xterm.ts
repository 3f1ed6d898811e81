import { xterm } from '../capabilities/capabilities.js'
import type { Clock } from './clock.js'
import type { Port } from './port.js'

/** The part of an xterm.js `Terminal` that a port needs. */
export interface Xterm {
  readonly rows: number
  readonly cols: number
  readonly write: (text: string, written: () => void) => void
  readonly onData: (listener: (data: string) => void) => { readonly dispose: () => void }
  readonly onResize: (listener: () => void) => { readonly dispose: () => void }
}

/** Characters that xterm.js may have yet to parse before frames are skipped. */
const BACKLOG = 1 << 16

/** The port of an xterm.js terminal in a page: `App.run(app)(App.fromXterm(terminal, App.clockOf(window)))`. */
export const fromXterm = (terminal: Xterm, clock: Clock): Port => {
  const encoder = new TextEncoder()
  let backlog = 0
  let unused: Array<Uint8Array> = []
  return {
    capabilities: { ...xterm, colors: 'rgb', styledUnderline: true, size: 'measured' },
    clock,
    isTerminal: true,
    hasInput: true,
    size: () => ({ rows: terminal.rows, cols: terminal.cols }),
    write: (text, written) => {
      backlog += text.length
      terminal.write(text, () => {
        backlog -= text.length
        written()
      })
      return backlog < BACKLOG
    },
    watch: ({ resized }) => {
      const listening = terminal.onResize(resized)
      return () => listening.dispose()
    },
    hold: ({ read }) => {
      const waiting = unused
      unused = []
      const readWaiting = (): void => waiting.splice(0).forEach((bytes) => read(bytes))
      const cancel = clock.after(0, readWaiting)
      const listening = terminal.onData((text) => {
        readWaiting()
        read(encoder.encode(text))
      })
      return () => {
        cancel()
        listening.dispose()
        unused.push(...waiting)
      }
    },
    unread: (bytes) => {
      if (bytes.length > 0) unused.push(bytes)
    },
  }
}

import type { Position, Size } from 'screen-algebra/Rect'

export const KEYS = {
  Up: '\x1b[A',
  Home: '\x1b[H',
  F5: '\x1b[15~',
  Escape: '\x1b',
  'Ctrl+a': '\x01',
  Backspace: '\x7f',
  'Shift+Enter': '\x1b[27;2;13~',
}

/** A terminal with a shell script running in it, as a person meets it. */
export interface Terminal {
  readonly lines: () => Promise<ReadonlyArray<string>>
  /** As `#rrggbb`. */
  readonly backgroundAt: (place: Position) => Promise<string | undefined>
  readonly type: (text: string) => void
  readonly press: (key: keyof typeof KEYS) => void
  readonly click: (place: Position) => void
  readonly resize: (size: Size) => void
}

/** Starts a terminal on a script's file. It is closed when the test ends. */
export type Open = (script: string, size: Size) => Promise<Terminal>

export const environment = { PATH: process.env['PATH'] ?? '', LANG: 'C.UTF-8' }

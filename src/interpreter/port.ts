import type { Task } from 'fp-ts/lib/Task.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import type { Size } from '../geometry/rect.js'
import type { Clock } from './clock.js'

/** What must be done to a terminal, at once, by a process that is dying. */
export interface Farewell {
  readonly text: string
  /** Input is to be discarded up to this many device-attribute replies, or for `patience` milliseconds. */
  readonly replies: number
  readonly patience: number
}

/** What a port tells a session, for as long as that lasts. */
export interface Watcher {
  readonly resized: () => void
  /** Nothing more can be written. */
  readonly closed: (cause?: unknown) => void
  /** The process ends now. `isBehind` says that some of what was written will never arrive. */
  readonly dying: (isBehind: boolean) => Farewell
}

/** What a port tells a session while that has the terminal. */
export interface Holder {
  readonly read: (bytes: Uint8Array) => void
  /** How many more bytes can be read now with no risk of taking some that are meant for the next reader. */
  readonly wanted?: () => number
  /** Other code has written this to the terminal, and the port has held it back. */
  readonly written?: (text: string) => void
  readonly inputEnded: () => void
  /** Someone has asked the process to stop. The session restores the terminal, and then calls `stop`. */
  readonly stopping: (stop: Task<void>) => void
  /** The process was stopped without warning, and the terminal may be in any state. */
  readonly continued: () => void
}

/** What only the terminal that a process was started on can do. */
export interface JobControl {
  /** Stops the job as Ctrl-Z does, and ends when it continues. */
  readonly suspend: Task<void>
  /** Runs a task during which Ctrl-C is meant for another process. */
  readonly shield: <A>(task: Task<A>) => Promise<A>
}

/** A terminal, as a session needs it. `screen-algebra/node` makes one from streams, and `fromXterm` from xterm.js. */
export interface Port {
  readonly capabilities: Capabilities
  readonly clock: Clock
  /** False for a pipe or a file, which gets printed lines and then only the last frame. */
  readonly isTerminal: boolean
  readonly hasInput: boolean
  readonly size: () => Size
  /** Calls back when the text has left or failed to. Gives false if the stream is now full. */
  readonly write: (text: string, written: () => void) => boolean
  /** Returns the function that stops watching. */
  readonly watch: (watcher: Watcher) => () => void
  /** Enters raw mode and reads. Returns the function that undoes both. */
  readonly hold: (holder: Holder) => () => void
  /** How much of what was written has yet to leave. While it shrinks, the terminal is slow and not stalled. */
  readonly backlog?: () => number
  /** Whether input was already waiting at the last `hold`. */
  readonly hasTypeahead?: () => boolean
  /** Stops reading until the next `hold`, and keeps these bytes, which the session had no use for, for the next reader. */
  readonly unread?: (bytes: Uint8Array) => void
  /** Absent where the terminal is not the process's own. */
  readonly job?: JobControl | undefined
}

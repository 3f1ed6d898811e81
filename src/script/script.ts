/** A chtype in a script: a number, one character, a constant's name, or an array of those to OR. */
export type ChtypeJson = number | string | ReadonlyArray<number | string>

/** A complex character in a script. */
export interface CcharJson {
  readonly text: string
  readonly attrs?: ChtypeJson
}

/** Anything that a call can take. */
export type Argument = ChtypeJson | boolean | CcharJson | ReadonlyArray<ChtypeJson> | ReadonlyArray<CcharJson>

/** A C function's name, then its arguments in C's order. One that makes a window or a panel takes the new one's name first. */
export type Call = readonly [name: string, ...args: ReadonlyArray<Argument>]

/** A curses program with no control flow, as JSON. It starts on a blank `stdscr` of `rows` by `cols`. */
export interface Script {
  readonly version?: 1
  readonly rows: number
  readonly cols: number
  readonly calls: ReadonlyArray<Call>
}

/** A cell as it is stored: its characters, `''` in a wide one's second column, and its attributes with its pair. */
export type SnapshotCell = readonly [text: string, attrs: number]

/** A window, or the virtual screen, as JSON. */
export interface Snapshot {
  readonly cursor: readonly [y: number, x: number]
  readonly cells: ReadonlyArray<ReadonlyArray<SnapshotCell>>
}

/** What a reading call gives where C fills in an argument: a text, numbers, a cell or cells. */
export type Reading = string | ReadonlyArray<number | string> | ReadonlyArray<SnapshotCell>

/** What a curses made of a script. */
export interface Answer {
  /** One a call: 0 for OK, -1 for ERR, or the number that it returns. */
  readonly results: ReadonlyArray<number>
  /** By the index of the call. It is left out when there are none. */
  readonly outputs?: Readonly<Record<string, Reading>>
  readonly windows: Readonly<Record<string, Snapshot>>
  readonly screen: Snapshot
}

/** Why a text or a value is no script, and where. */
export interface ScriptError {
  readonly _tag: 'InvalidScript'
  readonly message: string
}

export const scriptError = (message: string): ScriptError => ({ _tag: 'InvalidScript', message })

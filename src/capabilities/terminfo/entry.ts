/** A terminal's description, by terminfo's short names. A cancelled capability is absent. */
export interface Terminfo {
  /** Its name, its aliases, and usually a description. */
  readonly names: ReadonlyArray<string>
  readonly flags: ReadonlySet<string>
  readonly numbers: ReadonlyMap<string, number>
  /** One character a byte, with parameters and padding as they were written. */
  readonly strings: ReadonlyMap<string, string>
}

/** Why some bytes are not a compiled entry. */
export interface TerminfoError {
  readonly _tag: 'NotTerminfo' | 'Truncated' | 'Damaged'
}

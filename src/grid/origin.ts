/** The code that wrote a cell, as far as it is known. */
export interface Origin {
  /** The path of the innermost widget, such as `diff/scrollbar`. */
  readonly widget?: string
  /** The function that made the call, in a traced program. */
  readonly caller?: string
  /** Relative to the project. In a traced program with no debug information, it is the binary and an offset. */
  readonly file?: string
  /** Counted from 1. */
  readonly line?: number
}

export const sameOrigin = (a: Origin | undefined, b: Origin | undefined): boolean =>
  a === b || (a?.line === b?.line && a?.file === b?.file && a?.widget === b?.widget && a?.caller === b?.caller)

/** As in `Key End; diff/scrollbar, kit.ts:41`. */
export const withOrigin = (label: string, { widget, caller, file, line }: Origin = {}): string => {
  const source = file !== undefined && line !== undefined ? `${file}:${line}` : file
  const known = [widget, caller, source].filter(Boolean)
  return known.length > 0 ? `${label}; ${known.join(', ')}` : label
}

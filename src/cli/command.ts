import { parseArgs, type ParseArgsConfig } from 'node:util'

/** A subcommand. It resolves to its exit status. */
export type Command = (args: ReadonlyArray<string>) => Promise<number>

/** The user's input is at fault. `main` prints the message alone, and exits with status 2. */
export class Refusal extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

type Options = NonNullable<ParseArgsConfig['options']>

export interface Parsed<O extends Options, Names extends ReadonlyArray<string>> {
  readonly flags: ReturnType<typeof parseArgs<{ readonly options: O; readonly allowPositionals: true }>>['values']
  readonly operands: { readonly [Index in keyof Names]: string }
}

/** Reads flags, and exactly the named operands. */
export const parse = <const O extends Options, const Names extends ReadonlyArray<string>>(
  args: ReadonlyArray<string>,
  names: Names,
  options: O,
): Parsed<O, Names> => {
  let parsed
  try {
    parsed = parseArgs({ args: [...args], options, allowPositionals: true })
  } catch (error) {
    throw new Refusal(`${messageOf(error).replace(/(\. To specify|\n).*/s, '')}: see --help`)
  }
  const { values, positionals } = parsed
  if (positionals.length < names.length) throw new Refusal(`${names[positionals.length] ?? ''} is missing: see --help`)
  if (positionals.length > names.length)
    throw new Refusal(`unexpected argument '${positionals[names.length] ?? ''}': see --help`)
  return { flags: values, operands: positionals as unknown as Parsed<O, Names>['operands'] }
}

export const wholeNumber = (name: string, text: string, low = 0, high = Number.MAX_SAFE_INTEGER): number => {
  const value = /^-?\d+$/.test(text) ? Number(text) : NaN
  if (value >= low && value <= high) return value
  const range = high === Number.MAX_SAFE_INTEGER ? `${low} or more` : `from ${low} to ${high}`
  throw new Refusal(`${name} must be a whole number, ${range}, not '${text}'`)
}

/** Writes to standard output, and waits while it is full. */
export const print = async (text: string): Promise<void> => {
  if (!process.stdout.write(text)) await new Promise((resolve) => process.stdout.once('drain', resolve))
}

import { parseArgs, type ParseArgsConfig } from 'node:util'
import { toError } from 'fp-ts/lib/Either.js'

/** A subcommand. It resolves to its exit status. */
export type Command = (args: ReadonlyArray<string>) => Promise<number>

/** The user's input is at fault. `main` prints the message alone, and exits with status 2. */
export class Refusal extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>

export interface Parsed<O extends Options, Names extends ReadonlyArray<string>> {
  readonly flags: ReturnType<typeof parseArgs<{ readonly options: O; readonly allowPositionals: true }>>['values']
  readonly operands: { readonly [Index in keyof Names]: string }
}

// parseArgs takes a negative number for a flag. No argument can hold a NUL, so one in front hides it.
const hidden = (argument: string): string => argument.replace(/^(?=-\d)/, '\0')
const shown = <A>(value: A): A => (typeof value === 'string' ? (value.replace(/^\0/, '') as A) : value)

/** Reads flags, and exactly the named operands. */
export const parse = <const O extends Options, const Names extends ReadonlyArray<string>>(
  args: ReadonlyArray<string>,
  names: Names,
  options: O,
): Parsed<O, Names> => {
  let parsed
  try {
    parsed = parseArgs({ args: args.map(hidden), options, allowPositionals: true })
  } catch (error) {
    throw new Refusal(`${toError(error).message.replace(/(\. To specify|\.?\n).*/s, '')}: see --help`)
  }
  const values = Object.fromEntries(Object.entries(parsed.values).map(([name, value]) => [name, shown(value)]))
  const positionals = parsed.positionals.map(shown)
  if (positionals.length < names.length) throw new Refusal(`${names[positionals.length] ?? ''} is missing: see --help`)
  if (positionals.length > names.length)
    throw new Refusal(`unexpected argument '${positionals[names.length] ?? ''}': see --help`)
  return { flags: values, operands: positionals } as unknown as Parsed<O, Names>
}

export const wholeNumber = (name: string, text: string, low = 0, high = Number.MAX_SAFE_INTEGER): number => {
  const value = /^-?\d+$/.test(text) ? Number(text) : NaN
  if (value >= low && value <= high) return value
  const range = high === Number.MAX_SAFE_INTEGER && !(value > high) ? `${low} or more` : `from ${low} to ${high}`
  throw new Refusal(`${name} must be a whole number, ${range}, not '${text}'`)
}

export const nameOf = (file: string): string => (file === '-' ? 'standard input' : file)

/** Messages quote file names and arguments, which may hold controls. */
export const tell = (message: string): void => {
  const text = `screen-algebra: ${message.replace(/[^\P{Cc}\n]/gu, '\ufffd')}\n`
  // A traced program may have died with the terminal raw.
  process.stderr.write(process.stderr.isTTY ? text.replaceAll('\n', '\r\n') : text)
}

export const warn = (message: string): void => tell(`warning: ${message}`)

/** Writes to standard output, and waits while it is full. */
export const print = async (text: string): Promise<void> => {
  if (!process.stdout.write(text)) await new Promise((resolve) => process.stdout.once('drain', resolve))
}

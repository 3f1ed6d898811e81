#!/usr/bin/env node
import { createRequire } from 'node:module'
import { toError } from 'fp-ts/lib/Either.js'
import { reasonOf } from '../node/fileError.js'
import { type Command, print, Refusal, tell } from './command.js'

interface Entry {
  readonly usage: string
  readonly summary: string
  /** Loaded on demand, so that each command starts fast and only `verify` needs fast-check. */
  readonly load: () => Promise<{ readonly command: Command }>
}

const commands: ReadonlyMap<string, Entry> = new Map(
  Object.entries({
    demo: { usage: '', summary: 'See what the library can do', load: () => import('./demo.js') },
    run: {
      usage: 'FILE [--json | --ansi] [--record OUT]',
      summary: 'Play the curses scripts in FILE, or in standard input if it is -',
      load: () => import('./run.js'),
    },
    verify: {
      usage:
        '[--against ncurses | --driver COMMAND] [--all] [--authority KIND] [--only TEXT] [--runs N] [--seed N] [--json] [--laws FILE] [--timeout SECONDS]',
      summary: 'Check the curses laws on this library, on ncurses, or on another through its driver',
      load: () => import('./verify.js'),
    },
    trace: {
      usage: '-o OUT [--script FILE] -- COMMAND…',
      summary: 'Run any ncurses program, and record its frames and who drew them',
      load: () => import('./trace.js'),
    },
    replay: {
      usage: 'FILE [--frame N]',
      summary: 'Step through a recording in the debugger',
      load: () => import('./replay.js'),
    },
    show: {
      usage: 'FILE [--frame N]',
      summary: 'Print a frame of a recording, by default the last',
      load: () => import('./show.js'),
    },
    blame: {
      usage: 'FILE Y X [--frame N] [--all]',
      summary: 'Name the call or message that wrote a cell, and its line. --all adds the earlier writers',
      load: () => import('./blame.js'),
    },
    export: {
      usage: 'FILE [--format html|cast|svg|text] [--frame N] [-o OUT]',
      summary: 'Convert a recording, to standard output by default',
      load: () => import('./export.js'),
    },
  }),
)

const helpFor = ([name, { usage, summary }]: readonly [string, Entry]): string =>
  `  ${`screen-algebra ${name} ${usage}`.trimEnd()}\n      ${summary}\n`

const help = (entries: Iterable<readonly [string, Entry]>): string => `Usage:\n${[...entries].map(helpFor).join('')}`

const isHelp = (argument: string): boolean => argument === '--help' || argument === '-h'

/** What follows `--` is an operand, or another program's. */
const ownArguments = (args: ReadonlyArray<string>): ReadonlyArray<string> =>
  args.includes('--') ? args.slice(0, args.indexOf('--')) : args

const main = async ([name = '', ...args]: ReadonlyArray<string>): Promise<number> => {
  const entry = commands.get(name)
  if (entry && !ownArguments(args).some(isHelp)) return (await entry.load()).command(args)
  if (name === 'help' && commands.has(args[0] ?? '')) return main([...args, '--help'])
  if (entry) await print(help([[name, entry]]))
  else if (isHelp(name) || name === 'help') await print(help(commands))
  else if (name === '--version' || name === '-v')
    await print(
      `${(createRequire(import.meta.url)('screen-algebra/package.json') as { readonly version: string }).version}\n`,
    )
  else
    throw new Refusal(
      `${name === '' ? 'a command is missing' : `there is no command '${name}'`}\n\n${help(commands).trimEnd()}`,
    )
  return 0
}

const complain = (error: unknown): number => {
  tell(toError(error).message)
  return error instanceof Refusal ? 2 : 1
}

// A reader that has had enough, as `head` does, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : complain(`cannot write standard output: ${reasonOf(error)}`)),
)
// With nowhere to complain, the work and the exit status still stand.
process.stderr.on('error', () => undefined)

process.exitCode = await main(process.argv.slice(2)).catch(complain)

import { accessSync, constants as modes, existsSync, mkdtempSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { constants, tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { reasonOf } from '../node/fileError.js'
import { counted } from '../trace/findings.js'
import { type Command, parse, Refusal, tell, warn } from './command.js'
import { built } from './native.js'
import { save } from './output.js'
import { withProgress } from './progress.js'
import { type Ending, runChild } from './trace/child.js'
import { Conversion } from './trace/conversion.js'
import { checkTraceable } from './trace/executable.js'

/** It must not bring in a curses beside the program's own, so libraries are linked only as they are needed. */
const AS_PRELOAD = ['-shared', '-fPIC', '-fvisibility=hidden', '-pthread', '-Wl,--as-needed', '-ldl']

/** Milliseconds between looks at a log that has not grown. */
const POLL = 20

const options = { out: { type: 'string', short: 'o' }, script: { type: 'string' } } as const

/** The command begins after `--`, or else at the first word that is no flag of ours or its value. */
const split = (args: ReadonlyArray<string>): readonly [own: ReadonlyArray<string>, command: ReadonlyArray<string>] => {
  let at = 0
  while (args[at]?.startsWith('-') && args[at] !== '--') at += /^(-o|--out|--script)$/.test(args[at] ?? '') ? 2 : 1
  return [args.slice(0, at), args.slice(args[at] === '--' ? at + 1 : at)]
}

/** Before the program runs, since a session with it may be hard to repeat. */
const checkWritable = (path: string): void => {
  if (path === '-') throw new Refusal('the program has standard output, so name a file to write to')
  if (existsSync(path) && statSync(path).isDirectory()) throw new Refusal(`cannot write ${path}: it is a folder`)
  try {
    accessSync(existsSync(path) ? path : dirname(path), modes.W_OK)
  } catch (error) {
    throw new Refusal(`cannot write ${path}: ${reasonOf(error)}`)
  }
}

const environmentFor = (tracer: string, folder: string, log: string): NodeJS.ProcessEnv => {
  const { LD_PRELOAD, ASAN_OPTIONS } = process.env
  // The loader splits its list at spaces and colons.
  const preloaded = /[ :]/.test(tracer) ? join(folder, 'tracer.so') : tracer
  if (preloaded !== tracer) symlinkSync(tracer, preloaded)
  return {
    ...process.env,
    LD_PRELOAD: [LD_PRELOAD, preloaded].filter(Boolean).join(':'),
    // AddressSanitizer otherwise refuses to start behind a preloaded library.
    ASAN_OPTIONS: ['verify_asan_link_order=0', ASAN_OPTIONS].filter(Boolean).join(':'),
    SCREEN_ALGEBRA_TRACE: log,
  }
}

/** A failure to record waits for the program's end, since the terminal is the program's until then. */
const follow = async (conversion: Conversion, running: Promise<Ending>): Promise<Ending> => {
  const ended = running.then(() => true)
  try {
    while (!(await Promise.race([ended, conversion.advance() ? setImmediate(false) : setTimeout(POLL, false)])));
  } catch (error) {
    await running
    throw error
  }
  return running
}

const report = ({ frames, findings, symbols, damagedLines }: Conversion, out: string, ending: Ending): void => {
  const lines = [`${counted(frames, 'frame')} in ${out}`, ...findings.toLines()]
  if (!symbols.hasLines && !symbols.isToolMissing)
    lines.push('Blame has no lines, since the program has no debug information (cc -g).')
  if ('signal' in ending) {
    lines.push(`The program was ended by ${ending.signal}.`)
    // It had no chance to move the cursor out of its screen.
    if (process.stderr.isTTY) process.stderr.write('\r\n')
  }
  tell(lines.join('\n'))
  if (symbols.isToolMissing) warn('blame has no lines, because addr2line is missing: install binutils')
  if (damagedLines > 0) warn(`${counted(damagedLines, 'line')} of the log could not be read: is ${tmpdir()} full?`)
}

/** Those that leave no core. For the others, the status is what a shell would report. */
const RAISED: ReadonlyArray<string> = ['SIGHUP', 'SIGINT', 'SIGTERM', 'SIGKILL']

const statusOf = (ending: Ending): number => {
  if ('status' in ending) return ending.status
  if (RAISED.includes(ending.signal)) process.once('exit', () => process.kill(process.pid, ending.signal))
  return 128 + constants.signals[ending.signal]
}

export const command: Command = async (args) => {
  const [own, [program, ...operands]] = split(args)
  const { out, script } = parse(own, [], options).flags
  if (out === undefined) throw new Refusal('-o OUT is missing: see --help')
  if (program === undefined) throw new Refusal('COMMAND is missing: see --help')
  if (process.platform !== 'linux') throw new Refusal('trace works only on Linux. A container or WSL will do')
  if (script !== undefined && resolve(script) === resolve(out)) throw new Refusal('-o and --script name the same file')
  for (const path of [out, script]) if (path !== undefined) checkWritable(path)
  checkTraceable(program)
  const tracer = built('trace', AS_PRELOAD)
  const folder = mkdtempSync(join(resolve(tmpdir()), 'screen-algebra-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const log = join(folder, 'log')
  const conversion = new Conversion(log, out, script === undefined ? undefined : folder)
  const ending = await follow(conversion, runChild(program, operands, environmentFor(tracer, folder, log)))
  // What a program leaves running behind it is not waited for.
  const { size } = statSync(log)
  await withProgress('Recording', (progress) => {
    while (conversion.bytesRead < size && conversion.advance()) progress(Math.min(1, conversion.bytesRead / size))
  })
  conversion.close()
  if (conversion.screens === 0) {
    tell(`${program} never started curses, or not through a shared ncurses 6. Nothing was recorded`)
    return statusOf(ending) || 2
  }
  if (script !== undefined)
    await save(
      script,
      (function* () {
        for (const draft of conversion.scripts) yield* draft.texts()
      })(),
    )
  report(conversion, out, ending)
  return statusOf(ending)
}

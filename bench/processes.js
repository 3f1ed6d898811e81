import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { workload } from './workloads.js'

export const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const folder = mkdtempSync(join(tmpdir(), 'screen-algebra-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true }))

export const scratch = (name) => join(folder, name)

export const ncurses = scratch('ncurses')
execFileSync('cc', [
  '-O2',
  '-D_XOPEN_SOURCE=700',
  '-D_DEFAULT_SOURCE',
  '-o',
  ncurses,
  here('contenders/ncurses.c'),
  '-lncursesw',
  '-ltinfo',
])

buildSync({ entryPoints: [here('../examples/git.ts')], outfile: here('node_modules/.cache/git.mjs') })

/** From the one package of Bun that npm has installed for this system. */
const bun = here(`node_modules/@oven/${readdirSync(here('node_modules/@oven'))[0]}/bin/bun`)

/** A process that answers a line with a line of JSON. */
export const serve = (command, args, descriptor = 1, more = {}) => {
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    CI: 'false',
    LANG: 'C.UTF-8',
    NODE_NO_WARNINGS: '1',
    FORCE_COLOR: '3',
    TERM: 'xterm-256color',
    COLORTERM: 'truecolor',
    ...more,
  }
  const stdio = ['pipe', descriptor === 1 ? 'pipe' : 'ignore', more.TRACE ? 'ignore' : 'inherit', 'pipe']
  const child = spawn(command, args, { env, stdio })
  const lines = createInterface(child.stdio[descriptor])[Symbol.asyncIterator]()
  return {
    ask: async (request) => {
      child.stdin.write(`${request}\n`)
      return JSON.parse((await lines.next()).value)
    },
    close: () => (child.stdin.end(), once(child, 'close')),
  }
}

/** The slow contenders draw only the first frames. */
const shares = { 'terminal-kit': 0.05, ink: 0.003 }

const forC = ({ rows, cols, setup, frames }) => {
  const line = ({ kind, y = 0, x = 0, fg = 0, colors, text = '' }) =>
    `${kind} ${y} ${x} ${fg} ${colors?.length ?? 0} ${colors?.join(' ') ?? ''}|${text}\n`
  const shown = (ops) => (['echo', 'view'].includes(ops.at(-1)?.kind) ? ops : [...ops, { kind: 'refresh' }])
  const all = [...shown(setup), { kind: 'timed' }, ...frames.flatMap(shown)]
  return `${rows} ${cols} ${all.length}\n${all.map(line).join('')}`
}

/** A contender, in a process of its own with the workload loaded. */
export const enter = (contender, name, rows, cols, env = {}) => {
  const share = shares[contender] ?? 1
  const data = workload(name, rows, cols, share)
  if (contender !== 'ncurses')
    return {
      contender,
      data,
      ...serve(
        contender.endsWith('opentui') ? bun : process.execPath,
        [here('worker.js'), contender, name, rows, cols, share].map(String),
        3,
        env,
      ),
    }
  writeFileSync(scratch('workload'), forC(data))
  const tracer = env.TRACE ? [process.execPath, here('../dist/src/cli/main.js'), 'trace', '-o', env.TRACE, '--'] : []
  const [command, ...args] = [...tracer, ncurses, scratch('workload')]
  return { contender, data, ...serve(command, args, 1, env) }
}

import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openRecording } from 'screen-algebra/node'
import { bundled, onPty, scratch } from '../node/pty.js'
import { must } from '../support/histories.js'

const root = join(import.meta.dirname, '../..')

/** A folder with a terminal in it, where `cli` is the command. */
export const workplace = () => {
  const command = bundled(join(root, 'src/cli/main.ts'))
  // The command finds its C through its own package.
  const modules = join(/'([^']*)main.mjs'/.exec(command)?.[1] ?? '', 'node_modules')
  mkdirSync(modules)
  symlinkSync(root, join(modules, 'screen-algebra'))
  const folder = scratch()
  const file = (name: string) => join(folder, name)
  const env = { LANG: 'C.UTF-8', HOME: folder, XDG_CACHE_HOME: file('my cache') }
  return {
    command,
    file,
    env,
    terminal: (script: string, size = { rows: 24, cols: 80 }) =>
      onPty(`cd '${folder}'; cli() { ${command} "$@"; }; ${script}`, { ...size, env }),
    compile: (name: string, source: string, flags = '-g -lncursesw') => {
      writeFileSync(file(`${name}.c`), source)
      execFileSync('cc', [`${name}.c`, '-o', name, ...flags.split(' ')], { cwd: folder })
    },
    open: async (name = 'out') => must(await openRecording(file(name))()),
  }
}

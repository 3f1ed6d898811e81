import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { bundled, scratch } from '../node/pty.js'

/** A folder, and a shell in it that has the command as `cli`. */
export const shell = () => {
  const cli = bundled(join(import.meta.dirname, '../../src/cli/main.ts'))
  const folder = scratch()
  const prelude = `cd '${folder}'; cli() { ${cli} "$@"; };`
  return {
    prelude,
    file: (name: string) => join(folder, name),
    sh: (script: string) => spawnSync('bash', ['--norc', '-c', `${prelude} ${script}`], { encoding: 'utf8' }),
  }
}

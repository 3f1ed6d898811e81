import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as E from 'fp-ts/lib/Either.js'
import type { TestContext } from 'vitest'
import { readTerminfo, type Terminfo } from '../../src/Capabilities.js'

export const fixtures = fileURLToPath(new URL('fixtures', import.meta.url))

export const fixture = (name: string): string => join(fixtures, name.charAt(0), name)

export const entryAt = (path: string): Terminfo => {
  const entry = readTerminfo(readFileSync(path))
  if (E.isLeft(entry)) throw new Error(`${path}: ${entry.left._tag}`)
  return entry.right
}

export interface Installed {
  readonly folder: string
  readonly name: string
  readonly path: string
}

/** Every entry on this machine, aliases aside. Without ncurses-term and infocmp the test is skipped, but fails in CI. */
export const installed = (context: TestContext): ReadonlyArray<Installed> => {
  const entries = ['/lib/terminfo', '/usr/share/terminfo']
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((file) => file.isFile() && basename(file.parentPath).length <= 2)
    .map(({ name, parentPath }) => ({ name, folder: dirname(parentPath), path: join(parentPath, name) }))
  if (entries.length > 1000 && spawnSync('infocmp', ['-V']).status === 0) return entries
  const reason = 'needs infocmp and the entries of ncurses-term'
  if (process.env['CI'] === 'true') throw new Error(reason)
  return context.skip(reason)
}

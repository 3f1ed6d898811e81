import { readFileSync, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import { detect } from '../capabilities/detect.js'
import { type Environment, forcedColors } from '../capabilities/environment.js'
import type { Terminfo } from '../capabilities/terminfo/entry.js'
import { readTerminfo } from '../capabilities/terminfo/read.js'

const system = [
  '/etc/terminfo',
  '/lib/terminfo',
  '/usr/share/terminfo',
  '/usr/lib/terminfo',
  '/usr/share/lib/terminfo',
  '/usr/local/share/terminfo',
]

/** The most that tic writes. */
const largestEntry = 32_768

const folders = (env: Environment): ReadonlyArray<string> => [
  ...(env['TERMINFO'] ? [env['TERMINFO']] : []),
  ...(env['HOME'] ? [join(env['HOME'], '.terminfo')] : []),
  // As in ncurses, an empty member stands for the system's folders.
  ...(env['TERMINFO_DIRS'] ?? '').split(delimiter).flatMap((folder) => (folder === '' ? system : [folder])),
  ...system,
]

/** Reading a pipe or a device might never end, so look before opening. */
const load = (path: string): O.Option<Terminfo> =>
  pipe(
    O.tryCatch(() => statSync(path)),
    O.filter((stats) => stats.isFile() && stats.size <= largestEntry),
    O.flatMap(() => O.tryCatch(() => readFileSync(path))),
    O.flatMap((bytes) => O.fromEither(readTerminfo(bytes))),
  )

/** The first sound entry for `TERM` in `TERMINFO`, `~/.terminfo`, `TERMINFO_DIRS` and the system's folders. */
export const terminfoOf = (env: Environment): O.Option<Terminfo> => {
  const name = env['TERM'] ?? ''
  if (!/^[^./\\][^/\\]*$/.test(name)) return O.none
  // File systems that ignore case, as on macOS, name the subfolder in hexadecimal.
  const subfolders = [name.charAt(0), name.charCodeAt(0).toString(16)]
  return pipe(
    [...new Set(folders(env))].flatMap((folder) => subfolders.map((subfolder) => join(folder, subfolder, name))),
    RA.findFirstMap(load),
  )
}

/** What the terminal of this environment can do. It reads the terminfo entry, asks the terminal nothing, and cannot fail. */
export const capabilitiesOf = (env: Environment): Capabilities => {
  const detected = detect(
    process.platform === 'win32' ? { ...env, OS: 'Windows_NT' } : env,
    O.toUndefined(terminfoOf(env)),
  )
  const forced = forcedColors(env)
  return detected.ecma48 || !forced ? detected : { ...detected, colors: forced, styledText: true }
}

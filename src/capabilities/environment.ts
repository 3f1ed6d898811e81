import type { Capabilities } from './capabilities.js'

/** Environment variables, such as `process.env` or those that an SSH client sent. An empty one counts as unset. */
export type Environment = Readonly<Record<string, string | undefined>>

type Colors = Capabilities['colors']

const levels: ReadonlyMap<string, Colors> = new Map<string, Colors>([
  ['0', 0],
  ['false', 0],
  ['2', 256],
  ['3', 'rgb'],
])

export const forcedColors = ({ FORCE_COLOR: level }: Environment): Colors | undefined =>
  level ? (levels.get(level) ?? 16) : undefined

/** A locale that names no encoding, such as `en_IN`, says nothing against UTF-8. `@euro` stands for ISO 8859-15. */
export const readsUtf8 = (env: Environment): boolean => {
  const locale = [env['LC_ALL'], env['LC_CTYPE'], env['LANG']].find(Boolean) ?? ''
  return /utf-?8/i.test(locale) || !/^(C|POSIX)$|\.|@euro$/.test(locale)
}

/** Whether a build service runs the process. Azure Pipelines, Jenkins and TeamCity do not set `CI`. */
export const isCi = (env: Environment): boolean =>
  ['CI', 'TF_BUILD', 'JENKINS_URL', 'TEAMCITY_VERSION'].some((name) => !/^(|0|false)$/i.test(env[name] ?? ''))

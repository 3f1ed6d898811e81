// From a stack to the line of the user's source.
import { readFileSync } from 'node:fs'
import { findSourceMap, SourceMap, type SourceMapPayload } from 'node:module'
import { isAbsolute, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import * as O from 'fp-ts/lib/Option.js'
import type { Origin } from '../grid/origin.js'
import { projectPath } from './project.js'

/** Both count from 1. */
interface Place {
  readonly file: string
  readonly line: number
  readonly column: number
}

const attempt = <A>(action: () => A): A | undefined => O.toUndefined(O.tryCatch(action))

const pathOf = (name: string): string =>
  name.startsWith('file:') ? (attempt(() => fileURLToPath(name)) ?? name) : name

const remembered = <A>(table: Map<string, A>, key: string, compute: () => A): A => {
  if (!table.has(key)) table.set(key, compute())
  return table.get(key) as A
}

/** Node keeps a file's map only if it was started with `--enable-source-maps`. */
const readMap = (file: string): SourceMap | undefined => {
  const link = /\/\/[#@] sourceMappingURL=(\S+)\s*$/.exec(readFileSync(file, 'utf8'))?.[1]
  if (link === undefined) return undefined
  const isInline = link.startsWith('data:')
  const base = isInline ? pathToFileURL(file) : new URL(link, pathToFileURL(file))
  const text = isInline
    ? Buffer.from(link.slice(link.indexOf(',') + 1), 'base64').toString()
    : readFileSync(base, 'utf8')
  const payload = JSON.parse(text) as SourceMapPayload
  const root = payload.sourceRoot ? payload.sourceRoot.replace(/\/?$/, '/') : ''
  return new SourceMap({ ...payload, sources: payload.sources.map((source) => new URL(root + source, base).href) })
}

const maps = new Map<string, SourceMap | undefined>()

const mapped = (place: Place): Place => {
  const map = remembered(maps, place.file, () => findSourceMap(place.file) ?? attempt(() => readMap(place.file)))
  const entry = map?.findEntry(place.line - 1, place.column - 1)
  return entry && 'originalSource' in entry
    ? { file: pathOf(entry.originalSource), line: entry.originalLine + 1, column: entry.originalColumn + 1 }
    : place
}

/** A test runner or another runtime that compiles files in memory tells their places only as it formats a stack. */
const formatted = (frame: NodeJS.CallSite): Place | undefined => {
  const text: unknown = attempt(() => Error.prepareStackTrace(new Error(''), [frame]) as unknown)
  const [, file, line, column] =
    /^\s*at (?:.*? \()?(.+):(\d+):(\d+)\)?$/m.exec(typeof text === 'string' ? text : '') ?? []
  return file === undefined ? undefined : { file: pathOf(file), line: Number(line), column: Number(column) }
}

const sourceOf = (frame: NodeJS.CallSite, place: Place): Place => {
  const told = formatted(frame)
  const isMoved = told && (told.file !== place.file || told.line !== place.line || told.column !== place.column)
  return isMoved ? told : mapped(place)
}

const framesOf = (captured: { readonly stack?: unknown }): ReadonlyArray<NodeJS.CallSite> => {
  const format: unknown = Reflect.get(Error, 'prepareStackTrace')
  Reflect.set(Error, 'prepareStackTrace', (_: Error, frames: ReadonlyArray<NodeJS.CallSite>) => frames)
  const { stack } = captured
  Reflect.set(Error, 'prepareStackTrace', format)
  return Array.isArray(stack) ? (stack as ReadonlyArray<NodeJS.CallSite>) : []
}

const placeOf = (frame: NodeJS.CallSite): Place => ({
  file: pathOf(frame.getFileName() ?? ''),
  line: frame.getLineNumber() ?? 1,
  column: frame.getColumnNumber() ?? 1,
})

const homeOf = (file: string): string | undefined =>
  /^(.*[\\/](?:dist(?=[\\/]chunks[\\/])|src(?=[\\/]node[\\/]))[\\/])\w+[\\/]sources\.\w+$/.exec(file)?.[1]

/** Where this package's files are. In a bundle with no source map, that is all of the bundle. */
const findHome = (): string => {
  const own = pathOf(import.meta.url)
  const [frame] = homeOf(own) === undefined ? framesOf(new Error()) : []
  return homeOf(frame ? sourceOf(frame, placeOf(frame)).file : own) ?? own
}

const home = findHome()

const isOurs = (file: string): boolean =>
  file.startsWith(home) || /node_modules[\\/](screen-algebra|fp-ts)[\\/]/.test(file)

interface Caller {
  readonly origin: Origin
  readonly isInstalled: boolean
}

const callerAt = (frame: NodeJS.CallSite): Caller | undefined => {
  const place = placeOf(frame)
  if (!isAbsolute(place.file) || isOurs(place.file)) return undefined
  const { file, line } = sourceOf(frame, place)
  if (isOurs(file)) return undefined
  return { origin: { file: projectPath(file), line }, isInstalled: file.includes(`${sep}node_modules${sep}`) }
}

/** By file and then place. There are only as many as the program has calls. */
const callers = new Map<string, Map<string, Caller | undefined>>()

const callerOf = (frame: NodeJS.CallSite): Caller | undefined => {
  const name = frame.getFileName()
  if (!name || frame.isAsync()) return undefined
  const inFile = remembered(callers, name, () => new Map<string, Caller | undefined>())
  return remembered(inFile, `${frame.getLineNumber()}:${frame.getColumnNumber()}`, () => callerAt(frame))
}

/** The innermost line of a captured stack that is the project's own, or else that of another package. */
export const originOf = (captured: object): Origin | undefined => {
  let installed: Origin | undefined
  for (const frame of framesOf(captured)) {
    const caller = callerOf(frame)
    if (caller && !caller.isInstalled) return caller.origin
    installed ??= caller?.origin
  }
  return installed
}

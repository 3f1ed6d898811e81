// From addresses to functions, files and lines.
import { spawnSync } from 'node:child_process'
import { basename } from 'node:path'
import type { Origin } from '../../History.js'
import { projectPath } from '../../node/project.js'
import { bytesOf, type SiteEntry } from '../../trace/log.js'
import { hasSymbolTable } from './executable.js'

const hex = (offset: number): string => `0x${offset.toString(16)}`

const textOf = (logged: string): string => new TextDecoder().decode(bytesOf(logged))

export class Symbols {
  /** Whether `addr2line` was needed, and is not installed. */
  isToolMissing = false
  /** Whether any site has had a line. */
  hasLines = false

  /** One run of `addr2line` serves all the sites of a binary. */
  originsOf(sites: ReadonlyArray<SiteEntry>): ReadonlyMap<SiteEntry, Origin> {
    const binaries = new Set(sites.map(([, , binary]) => binary))
    return new Map(
      [...binaries].flatMap((binary) =>
        this.inBinary(
          textOf(binary),
          sites.filter((site) => site[2] === binary),
        ),
      ),
    )
  }

  private inBinary(binary: string, sites: ReadonlyArray<SiteEntry>): ReadonlyArray<readonly [SiteEntry, Origin]> {
    const { error, stdout } = spawnSync('addr2line', ['--functions', '--demangle', '--exe', binary], {
      input: sites.map(([, , , offset]) => `${hex(offset)}\n`).join(''),
      encoding: 'utf8',
      // Debug information is not fetched from a server.
      env: { ...process.env, DEBUGINFOD_URLS: '' },
      // Out of the way of the Ctrl-C that is meant for the program.
      ...{ detached: true },
    })
    this.isToolMissing ||= error !== undefined
    const said = error ? [] : stdout.split('\n')
    // In a stripped binary, addr2line names the nearest exported function, which is seldom the right one.
    const isNamed = hasSymbolTable(binary)
    return sites.map((site, at) => {
      const [, , , offset, exported] = site
      const [name = '??', place = ''] = said.slice(2 * at, 2 * at + 2)
      const [, file, line] = /^(?!\?\?)(.+):([1-9]\d*)(?: \(.*\))?$/.exec(place) ?? []
      const caller = name !== '??' && (isNamed || file !== undefined) ? name : textOf(exported)
      this.hasLines ||= file !== undefined
      const source =
        file === undefined
          ? { file: `${basename(binary)}+${hex(offset)}` }
          : { file: projectPath(file), line: Number(line) }
      return [site, { ...(caller !== '' && { caller }), ...source }]
    })
  }
}

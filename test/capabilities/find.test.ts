import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import * as O from 'fp-ts/lib/Option.js'
import { afterAll, expect, test } from 'vitest'
import type { Environment } from '../../src/Capabilities.js'
import { capabilitiesOf, terminfoOf } from '../../src/node/terminfo.js'
import { fixture, fixtures } from './support.js'

const root = mkdtempSync(join(tmpdir(), 'terminfo-'))
afterAll(() => rmSync(root, { recursive: true }))

const at = (path: string): string => join(root, path)

const put = (path: string, bytes: Uint8Array): void => {
  mkdirSync(dirname(at(path)), { recursive: true })
  writeFileSync(at(path), bytes)
}

const found = (env: Environment): string | undefined => O.toUndefined(terminfoOf({ TERM: 'mine', ...env }))?.names[0]

const legacy = readFileSync(fixture('legacy'))
put('own/m/mine', legacy)
put('home/.terminfo/6d/mine', readFileSync(fixture('wide')))
put('listed/m/mine', readFileSync(fixture('cancelled')))

const TERMINFO_DIRS = [at('missing'), '', at('listed')].join(delimiter)

test('TERMINFO comes first, then the home folder, then TERMINFO_DIRS', () => {
  expect(found({ TERMINFO: at('own'), HOME: at('home'), TERMINFO_DIRS })).toBe('legacy')
  expect(found({ HOME: at('home'), TERMINFO_DIRS })).toBe('wide')
  expect(found({ TERMINFO_DIRS })).toBe('cancelled')
  expect(found({})).toBeUndefined()
})

test('TERM is a name, never a path', () => {
  for (const TERM of ['m/../mine', './m/mine', '../own/m/mine', '/m/mine', 'mine\0', '..', ''])
    expect(found({ TERM, TERMINFO: at('own') }), TERM).toBeUndefined()
})

test('what is damaged, huge or not a regular file is passed over', () => {
  put('damaged/m/mine', legacy.subarray(0, 40))
  put('huge/m/mine', Buffer.concat([legacy, Buffer.alloc(40_000)]))
  mkdirSync(at('folder/m/mine'), { recursive: true })
  mkdirSync(at('pipe/m'), { recursive: true })
  if (process.platform !== 'win32') execFileSync('mkfifo', [at('pipe/m/mine')])
  for (const folder of ['damaged', 'huge', 'folder', 'pipe'])
    expect(found({ TERMINFO: at(folder), TERMINFO_DIRS }), folder).toBe('cancelled')
})

test('capabilities come from the entry, or else from the name', () => {
  expect(capabilitiesOf({ TERM: 'wide', TERMINFO: fixtures })).toMatchObject({ colors: 'rgb', styledUnderline: true })
  expect(capabilitiesOf({ TERM: 'xterm-unheard-of' })).toMatchObject({ ecma48: true, colors: 8 })
})

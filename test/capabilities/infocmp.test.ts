import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import type { Terminfo } from '../../src/Capabilities.js'
import { entryAt, installed } from './support.js'

const escapes: Readonly<Record<string, string>> = { E: '\x1b', n: '\n', r: '\r', s: ' ', 0: '\x80' }

/** Undoes terminfo's source notation. After `%`, a caret is an operator. */
const unescape = (source: string): string =>
  source.replace(/%[%^]|\\[0-7]{3}|\\.|\^./g, (token) => {
    if (token.startsWith('%')) return token
    if (token.startsWith('^')) return token === '^?' ? '\x7f' : String.fromCharCode(token.charCodeAt(1) & 0x1f)
    if (token.length === 4) return String.fromCharCode(parseInt(token.slice(1), 8))
    return escapes[token.charAt(1)] ?? token.charAt(1)
  })

const parse = (listing: string): Terminfo => {
  const [title = '', ...fields] = listing
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.trimStart().slice(0, -1))
  const valued = <A>(pattern: RegExp, read: (value: string) => A): Map<string, A> =>
    new Map(
      fields.flatMap((field) => {
        const [, name, value = ''] = pattern.exec(field) ?? []
        return name === undefined ? [] : [[name, read(value)] as const]
      }),
    )
  return {
    names: title.split('|'),
    flags: new Set(fields.filter((field) => /^\w+$/.test(field))),
    numbers: valued(/^(\w+)#(.*)$/, Number),
    strings: valued(/^([^=#]+)=(.*)$/, unescape),
  }
}

/** One line a capability. infocmp sorts the pairs of acsc, so their order cannot be compared. */
const listed = ({ names, flags, numbers, strings }: Terminfo): ReadonlyArray<string> =>
  [
    names.join('|'),
    ...flags,
    ...[...numbers].map(([name, value]) => `${name}#${value}`),
    ...[...strings].map(
      ([name, value]) => `${name}=${JSON.stringify(name === 'acsc' ? value.match(/..?/gs)?.sort() : value)}`,
    ),
  ].sort()

test('the reader agrees with infocmp on every installed entry', async (context) => {
  const entries = installed(context)
  let compared = 0
  const differences = entries.flatMap(({ folder, name, path }) => {
    const theirs = listed(parse(execFileSync('infocmp', ['-x', '-1', '-A', folder, name], { encoding: 'latin1' })))
    const ours = listed(entryAt(path))
    compared += theirs.length - 1
    return [
      ...theirs.filter((line) => !ours.includes(line)).map((line) => `${name} lacks ${line}`),
      ...ours.filter((line) => !theirs.includes(line)).map((line) => `${name} adds ${line}`),
    ]
  })
  await context.annotate(`${entries.length} entries, ${compared} capabilities`)
  expect(differences).toEqual([])
})

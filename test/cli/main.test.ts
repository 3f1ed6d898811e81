import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { parse, wholeNumber } from '../../src/cli/command.js'
import { shell } from './support.js'

const { sh } = shell()

test('--help lists every command, and help on one only that', () => {
  const listed = (command: string) => sh(command).stdout.match(/(?<=screen-algebra )\w+/g)
  expect(listed('cli --help')).toEqual(['demo', 'run', 'verify', 'trace', 'replay', 'show', 'blame', 'export'])
  expect(listed('cli help show')).toEqual(['show'])
})

test('--version is that of the package', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string }
  expect(execFileSync(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', '--version']).toString()).toBe(
    `${version}\n`,
  )
})

test.for([
  ['', 'a command is missing\n\nUsage:'],
  [String.raw`$'\e[2J'`, "there is no command '\ufffd[2J'"],
  ['run .', 'cannot read .: illegal operation on a directory\n'],
  ['run x --json --ansi', '--json and --ansi cannot be used together\n'],
])('screen-algebra %s is refused', ([args, message]) => {
  const { status, stdout, stderr } = sh(`cli ${args}`)
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toContain(`screen-algebra: ${message}`)
})

test.runIf(existsSync('/dev/full'))('a full disk is reported, and under standard error changes no status', () =>
  expect(sh('cli --help >/dev/full; echo $?; cli nothing 2>/dev/full; echo $?')).toMatchObject({
    stdout: '1\n2\n',
    stderr: 'screen-algebra: cannot write standard output: no space left on device\n',
  }),
)

describe('arguments', () => {
  const read = (line: string) => parse(line.split(' '), ['Y'], { frame: { type: 'string' }, json: { type: 'boolean' } })

  test('a negative number is a value, and no flag', () =>
    expect(read('-1 --frame -2 --json')).toEqual({ operands: ['-1'], flags: { frame: '-2', json: true } }))

  test.for([
    ['--json', 'Y is missing: see --help'],
    ['1 -2', "unexpected argument '-2': see --help"],
    ['1 --fame', "Unknown option '--fame': see --help"],
    ['1 --frame --json', "Option '--frame' argument is ambiguous: see --help"],
  ] as const)('%s', ([line, message]) => expect(() => read(line)).toThrow(message))

  test.for([
    ['-1', '0 or more'],
    ['1e1', '0 or more'],
    ['9'.repeat(20), 'from 0 to'],
  ] as const)('%s is no row', ([text, range]) => expect(() => wholeNumber('Y', text)).toThrow(range))
})

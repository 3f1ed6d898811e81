import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import type { Answer } from 'screen-algebra/Script'
import { expect, test } from 'vitest'
import { xtermJs } from '../support/emulators.js'
import { shell } from './support.js'

const { file, prelude, sh } = shell()

const script = (...calls: ReadonlyArray<unknown>) => JSON.stringify({ rows: 2, cols: 6, calls })
const saying = (text: string) => script(['addstr', text], ['refresh'])

const two = `${saying('é漢')}\n${saying('b')}\n`
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

writeFileSync(file('two'), two)

test.for([
  ['a byte-order mark, CRLF and blank lines', `\ufeff\r\n${two.replaceAll('\n', '\r\n\r\n')}`],
  ['UTF-16LE with a mark', utf16(`\ufeff${two}`)],
  ['UTF-16BE without one', utf16(two).swap16()],
] as const)('to a pipe, it prints the last screen of each script in %s', ([, contents]) => {
  writeFileSync(file('odd'), contents)
  expect(sh('cli run odd')).toMatchObject({ status: 0, stdout: 'é漢\n\nb\n\n', stderr: '' })
})

test('to a pipe, the screen is that of --json, with what was staged and never updated', () => {
  writeFileSync(file('staged'), script(['addstr', 'a'], ['wnoutrefresh', 'stdscr'], ['addstr', 'b']))
  expect(sh('cli run staged').stdout).toBe('a\n\n')
})

test('--ansi draws on the terminal that TERM names', async () => {
  writeFileSync(file('bold'), script(['addstr', 'old'], ['refresh'], ['mvaddch', 0, 1, ['x', 'A_BOLD']], ['refresh']))
  const { terminal, lines, cells } = xtermJs({ rows: 2, cols: 6 })
  await new Promise<void>((done) => terminal.write(sh('TERM=xterm cli run bold --ansi').stdout, done))
  expect([lines()[0]?.trimEnd(), cells()[0]?.[1]?.style]).toEqual(['oxd', { bold: true }])
})

test('--json keeps a control in its cell, and away from the terminal', () => {
  writeFileSync(file('controls'), script(['newpad', '\x9b2J\x7f', 1, 1], ['addchstr', [0x9b]]))
  const { stdout } = sh('cli run controls --json')
  const { windows } = JSON.parse(stdout) as Answer
  expect(stdout.trimEnd()).not.toMatch(/\p{Cc}/u)
  expect([Object.keys(windows), windows['stdscr']?.cells[0]?.[0]]).toEqual([
    ['stdscr', '\x9b2J\x7f'],
    ['\x9b', 0],
  ])
})

test('as a driver, it answers each script and stops at a bad one, while its input is still open', async () => {
  const child = spawn('bash', ['--norc', '-c', `${prelude} cli run --json -`])
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]()
  const ask = async (call: unknown) => {
    child.stdin.write(`${script(call)}\n`)
    return (JSON.parse(String((await answers.next()).value)) as Answer).results
  }
  expect([await ask(['move', 1, 1]), await ask(['move', 9, 9])]).toEqual([[0], [-1]])
  child.stdin.write('{}\n')
  expect(await once(child, 'exit')).toEqual([2, null])
})

test.for([
  ['', 'the input is empty'],
  [Buffer.from(`\n\n${saying('é')}`, 'latin1'), 'line 3: the text is not valid UTF-8'],
  [saying('a').slice(0, -3), 'line 1: the JSON that starts here is cut off'],
  [`{"a":${'['.repeat(100_000)}`, 'line 1: the JSON is nested more than'],
  ['{"rows":1e9,"cols":1,"calls":[]}', 'not 1000000000'],
  [`\n${script(['refresh'], ['\x1b[2J'])}`, 'line 2, call 2'],
] as const)('bad input %# is refused in one line', ([contents, message]) => {
  writeFileSync(file('bad'), contents)
  const { status, stdout, stderr } = sh('cli run bad')
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(/^screen-algebra: bad: \P{Cc}+\n$/u)
  expect(stderr).toContain(message)
})

test('a reader that has had enough ends it in silence', () =>
  expect(sh('yes "$(cat two)" 2>&- | cli run - | head -n 1; exit ${PIPESTATUS[1]}')).toMatchObject({
    status: 0,
    stdout: 'é漢\n',
    stderr: '',
  }))

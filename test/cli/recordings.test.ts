import { existsSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import * as O from 'fp-ts/lib/Option.js'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import { openRecording } from 'screen-algebra/node'
import { describe, expect, test } from 'vitest'
import { expectRestored } from '../interpreter/support.js'
import { frameAt, HEADER, must } from '../support/histories.js'
import { onPty } from '../node/pty.js'
import { shell } from './support.js'

const { file, prelude, sh } = shell()

const script = (...words: ReadonlyArray<string>) =>
  JSON.stringify({
    rows: 2,
    cols: 12,
    calls: words.flatMap((word) => [['attrset', 'A_BOLD'], ['addstr', word], ['refresh']]),
  })

writeFileSync(file('two.json'), `${script('one ', 'two')}\n${script('three')}\n`)
writeFileSync(file('long.json'), script(...Array<string>(40).fill('\rword')))
const recorded = sh('umask 0; cli run two.json --record two.jsonl')
const recording = readFileSync(file('two.jsonl'), 'utf8')

describe('run --record', () => {
  test('plays as ever, and writes a private file', () => {
    expect(recorded).toMatchObject({ status: 0, stdout: 'one two\n\nthree\n\n', stderr: '' })
    expect(statSync(file('two.jsonl')).mode & 0o777).toBe(0o600)
  })

  test.for(['--json', '--ansi'])('records the same with %s, over a file that others could read', (flag) => {
    const { stdout } = sh(`echo old > over; chmod 644 over; cli run two.json ${flag} --record over`)
    expect([stdout, readFileSync(file('over'), 'utf8')]).toEqual([sh(`cli run two.json ${flag}`).stdout, recording])
    expect(statSync(file('over')).mode & 0o777).toBe(0o600)
  })

  test.runIf(existsSync('/dev/full'))('fails on a full disk', () =>
    expect(sh('cli run long.json --record /dev/full')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no space left') as string,
    }),
  )

  test('reads what is gzipped, and names damage', () => {
    expect(
      sh('gzip -c long.json | cli run - --record plain >/dev/null; gzip -c plain >packed; cli show packed').stdout,
    ).toBe('word\n\n')
    expect(sh('gzip -c long.json | head -c 40 | cli run -')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('gzip data is damaged') as string,
    })
  })

  test('refuses a script that the heap cannot hold', () =>
    expect(
      sh(`export NODE_OPTIONS=--max-old-space-size=64; { echo '{"calls":['; yes '["erase"],'; } | cli run -`),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('too large for a heap') as string,
    }))

  test('goes on when the file can grow no more', () => {
    const { status, stdout, stderr } = sh(`ulimit -f 1; cli run long.json --record full`)
    expect([status, stdout]).toEqual([2, 'word\n\n'])
    expect(stderr).toMatch(/the recording stopped at frame \d+: cannot write full: file too large/)
    expect(sh('cli show full')).toMatchObject({ status: 0, stdout: 'word\n\n' })
  })

  test('leaves an old recording alone when the script is invalid', () => {
    expect(sh('echo "{}" | cli run - --record two.jsonl').status).toBe(2)
    expect(readFileSync(file('two.jsonl'), 'utf8')).toBe(recording)
  })
})

test.for([
  ['show two.jsonl', 'three\n\n'],
  ['show - --frame 0 < two.jsonl', 'one\n\n'],
  ['blame two.jsonl 0 1 --frame 1', 'frame 0: call 2: addstr("one ")\n'],
  ['blame two.jsonl 0 1', 'frame 2: call 2: addstr("three")\n'],
  ['blame two.jsonl 0 6', 'nothing has written this cell\n'],
  ['export two.jsonl --format text --frame 1', 'one two\n\n'],
  ['export two.jsonl --format cast --frame 1 | tail -n 1', '[0.05,"o","two"]\n'],
  ['export two.jsonl -o out.svg && grep -c ">three<" out.svg', '1\n'],
  ['export two.jsonl --format html --frame 1 | grep -o "<pre>.*"', '<pre>one two\n'],
])('%s', ([command, stdout]) => expect(sh(`cli ${command}`)).toMatchObject({ status: 0, stdout, stderr: '' }))

symlinkSync(file('two.jsonl'), file('alias'))
writeFileSync(file('none.jsonl'), `${HEADER}\n{"end":0}\n`)
writeFileSync(file('damaged.jsonl'), recording.replace('"frame":1,', '"frame":1'))

test.for([
  ['show missing', 'cannot read missing: no such file'],
  ['show none.jsonl', 'none.jsonl: the recording has no frames'],
  ['show two.jsonl --frame 3', "--frame must be a whole number, from 0 to 2, not '3'"],
  ['blame two.jsonl 2 0', '(2, 0) is outside frame 2, which has 2 rows and 12 columns'],
  ['export two.jsonl --format gif', "--format must be html, cast, svg or text, not 'gif'"],
  ['export two.jsonl --format text -o alias', 'alias is the file that is being read'],
  ['export damaged.jsonl --format text -o never', 'damaged.jsonl: line 3: the recording is damaged'],
  ['replay two.jsonl', 'replay needs a terminal'],
  ['run two.json --record ./two.json', './two.json is the file that is being read'],
  ['run two.json --record no/where', 'cannot write no/where: no such file'],
])('%s is refused', ([command, message]) => {
  const { status, stdout, stderr } = sh(`cli ${command}`)
  expect([status, stdout, existsSync(file('never'))]).toEqual([2, '', false])
  expect(stderr).toContain(message)
})

test('a cut recording is shown with a warning', () => {
  expect(sh('head -c -20 two.jsonl | cli show -')).toMatchObject({
    status: 0,
    stdout: 'one two\n\n',
    stderr: expect.stringMatching(
      /warning: standard input: line 4: the recording was cut off.* frame is 1\n/,
    ) as unknown,
  })
})

test('an export that fails half way leaves the old file, and nothing else', () => {
  const { status } = sh(`mkdir out; echo old > out/page; ulimit -f 1; cli export two.jsonl --format html -o out/page`)
  expect([status, readdirSync(file('out')), readFileSync(file('out/page'), 'utf8')]).toEqual([2, ['page'], 'old\n'])
})

test('a large file is read as it is needed, with progress, and may then be cut', async () => {
  const line = (n: number) =>
    JSON.stringify({ frame: n, time: 0, size: [1, 4], label: '.'.repeat(1e6), writes: [[0, 0, `${n}`, [4, 0]]] })
  writeFileSync(file('large'), [HEADER, ...Array.from({ length: 20 }, (_, n) => line(n))].join('\n'))
  const fractions: Array<number> = []
  const { history } = must(await openRecording(file('large'), (fraction) => fractions.push(fraction))())
  expect([fractions.length > 10, fractions.toSorted()]).toEqual([true, fractions])
  truncateSync(file('large'), 1e7)
  expect([Frame.toText(frameAt(history, 7)), History.at(15)(history)]).toEqual(['7\n', O.none])
})

describe('on a terminal', () => {
  test('show keeps the styles', async () => {
    const session = onPty(`${prelude} cli show two.jsonl; echo next`)
    await session.exited
    expect(
      session
        .lines()
        .slice(0, 3)
        .map((line) => line.trimEnd()),
    ).toEqual(['three', '', 'next'])
    expect([session.cells()[0]?.[0]?.style, session.cells()[2]?.[0]?.style]).toEqual([{ bold: true }, {}])
  })

  test('a run outlives a file that can grow no more', async () => {
    const session = onPty(`${prelude} ulimit -f 1; cli run long.json --record limited; echo "status $?"`)
    await session.exited
    expect(session.text()).toMatch(/word.*the recording stopped.*status 2/s)
  })

  test('replay steps, and restores it', async () => {
    const session = onPty(`${prelude} cat two.jsonl | cli replay -`)
    await session.shows('frame 0/2')
    session.pty.write('\x1b[C')
    await session.shows('one two')
    session.pty.write('q')
    expect((await session.exited).exitCode).toBe(0)
    expectRestored(session.terminal, session.written())
  })
})

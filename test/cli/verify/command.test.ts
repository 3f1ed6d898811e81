import { execFile } from 'node:child_process'
import * as E from 'fp-ts/lib/Either.js'
import { decode } from 'screen-algebra/Script'
import { expect, test } from 'vitest'

const tsx = `"${process.execPath}" --import tsx`

const verify = (args: ReadonlyArray<string>, preload: ReadonlyArray<string> = []) =>
  new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(
      process.execPath,
      [...preload, '--import', 'tsx', 'src/cli/main.ts', 'verify', ...args],
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  )

const faulty = ['--driver', `${tsx} test/cli/verify/wrapper.ts`, '--timeout', '100', '--runs', '20']

test('with --json, a line a law and nothing else, and the seed replays it', async () => {
  const first = await verify([...faulty, '--only', 'TAB:', '--json'])
  const lines = first.stdout.trimEnd().split('\n')
  const reports = lines.map((line) => JSON.parse(line) as { law: string; ok: boolean; counterexample?: unknown })
  expect(first.status).toBe(1)
  expect(reports[0]).toEqual({
    law: 'tab: every eight columns at first',
    ok: true,
    authority: 'manual',
    page: 'curs_addch(3X)',
    section: 'Adding characters',
  })
  expect(reports[2]?.ok).toBe(false)
  for (const { ok, counterexample } of reports) expect(E.isRight(decode(counterexample))).toBe(!ok)

  const seed = /--seed (\d+)/.exec(first.stderr)?.[1] ?? ''
  const again = await verify([...faulty, '--only', reports[2]?.law ?? '', '--seed', seed])
  const script = /\{"rows".*\]\}/s.exec(again.stdout)?.[0] ?? ''
  expect(JSON.parse(script)).toEqual(reports[2]?.counterexample)
  expect(again.stdout).toMatch(
    /^ncurses's manual\nBROKEN {2}tab: .*See curs_variables.*expected +actual.*0 of 1 laws hold, 1 broken/s,
  )
})

test("a user's laws hold on the run command", async () => {
  const driver = `${tsx} src/cli/main.ts run --json -`
  expect(
    await verify(['--laws', 'test/cli/verify/own.ts', '--driver', driver, '--timeout', '100', '--seed', '7']),
  ).toEqual({
    status: 0,
    stdout: 'holds   erase forgets\n\n1 of 1 laws hold (--seed 7 --runs 32)\n',
    stderr: '',
  })
})

test.for([
  [['--only', 'no such thing'], /no law has 'no such thing'/],
  [['--runs', '0'], /--runs must be a whole number/],
  [['--laws', 'test/cli/verify/withoutFastCheck.js'], /exports no law/],
  [['--driver', 'exit 3', '--json'], /the driver 'exit 3' exited with status 3/],
  [['--authority', 'posix'], /--authority takes xopen, manual, ncurses, own/],
  [['--against', 'pdcurses'], /another curses needs a --driver/],
] as const)('%j is refused', async ([args, message]) => {
  const { status, stdout, stderr } = await verify(args)
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('without fast-check, it says how to get it', async () => {
  const { status, stderr } = await verify([], ['--import', './test/cli/verify/withoutFastCheck.js'])
  expect([status, stderr]).toEqual([2, expect.stringContaining('npm install --save-dev fast-check')])
})

import { execFileSync } from 'node:child_process'
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import { driverOf } from '../../../src/cli/verify/driver.js'

const script = { rows: 1, cols: 1, calls: [] }
const snapshot = { cursor: [0, 0], cells: [[[' ', 0]]] }
const answer = { results: [], windows: { stdscr: snapshot }, screen: snapshot }
const saying = (value: unknown) => `while read line; do echo '${JSON.stringify(value)}'; done`

/** What stops a driver from answering twice. */
const complaint = async (command: string, seconds = 60) => {
  const { stop, ...driver } = driverOf(command, seconds)
  const subject = driver.subject()
  const first = await subject(script)()
  const outcome = E.isLeft(first) ? first : await subject(script)()
  await stop()
  return E.isLeft(outcome) ? outcome.left.message : 'none'
}

test.for([
  [saying(answer), /^none$/],
  [
    `while read line; do printf '{"results":[],'; sleep 0.05; echo '${JSON.stringify(answer).slice(14)}'; done`,
    /^none$/,
  ],
  ['./no-such-driver', /could not be started.*not found|could not be started.*No such file/s],
  ['read line; echo out of memory >&2; exit 4', /exited with status 4 before it answered.*ended with:\nout of memory/s],
  ['kill -SEGV $$', /was killed by SIGSEGV/],
  [`read line; echo '${JSON.stringify(answer)}'`, /^none$/],
  ['yes', /is not JSON: y/],
  [`yes '${JSON.stringify(answer)}'`, /a line that no script asked for/],
  ['cat /dev/zero', /more than 64 MiB without ending the line/],
  ['cat', /no answer, as results is missing/],
  [saying(null), /no answer, as it is not an object/],
  [saying({ ...answer, screen: { ...snapshot, cells: [[[1, 0]]] } }), /screen\.cells\.0\.0\.0 is of the wrong type/],
  [saying({ ...answer, results: [0] }), /1 results for a script of 0 calls/],
] as const)('%s', async ([command, message]) => {
  expect(await complaint(command)).toMatch(message)
})

test('a driver that hangs is reported, and ended with all that it started', async () => {
  const message = await complaint('trap "" TERM; sleep 600 & echo $! >&2; wait', 1)
  expect(message).toMatch(/did not answer within 1 s/)
  const pid = /(\d+)$/.exec(message)?.[1] ?? ''
  expect(pid).not.toBe('')
  // Where no init process collects orphans, one that has ended stays as a zombie.
  const state = () => execFileSync('sh', ['-c', `ps -o stat= -p ${pid} || true`]).toString()
  await expect.poll(state, { timeout: 10_000 }).toMatch(/^\s*(Z.*)?\s*$/)
})

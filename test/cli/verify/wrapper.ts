// A driver whose tab stops are one column too far apart.
import { createInterface } from 'node:readline'
import * as E from 'fp-ts/lib/Either.js'
import { type Call, run, type Script } from 'screen-algebra/Script'

for await (const line of createInterface({ input: process.stdin })) {
  const script = JSON.parse(line) as Script
  const calls = script.calls.map((call): Call =>
    call[0] === 'set_tabsize' && call[1] ? [call[0], Number(call[1]) + 1] : call,
  )
  process.stdout.write(`${JSON.stringify(E.toUnion(run({ ...script, calls })))}\r\n\n`)
}

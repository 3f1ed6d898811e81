import assert from 'node:assert/strict'
import * as Input from 'screen-algebra/Input'
import { mutateBytes, repeatedly } from './mutate.js'
import { floods, type Target } from './target.js'

const samples = [
  ...['a', 'é字😀', '\x01', '\x1b', '\x1bx', '\x1b\x1b[A', '\x1bOP', '\x1bO2R', '\x1b[[A', '\x1b[1;5C', '\x1b[15;2~'],
  ...['\x1b[3$', '\x1b[27;5;97~', '\x1b[97:65:97;2:1;65u', '\x1b[57399u', '\x1b[<0;10;5M', '\x1b[32;1;1M', '\x1b[M !!'],
  ...['\x1b[I', '\x1b[200~pasted\r\n字\x1b[201~', '\x1b[?2026;2$y', '\x1b[?62;4c', '\x1b[12;40R', '\x1b[?1u'],
  ...['\x1b]11;rgb:00/00/00\x07', '\x1bP>|xterm(390)\x1b\\', '\x1b_Gi=1;OK\x1b\\'],
]

const CAPACITY = 1024

const eventsOf = (bytes: Buffer, chunk: number) => {
  const batches = []
  let decoder = Input.decoder(CAPACITY)
  for (let at = 0; at < bytes.length; at += chunk) {
    const [events, next] = Input.decode(bytes.subarray(at, at + chunk))(decoder)
    assert.ok(Input.held(next) <= CAPACITY + 16, 'it holds more than its capacity')
    batches.push(events)
    decoder = next
  }
  const [rest, flushed] = Input.flush(decoder)
  assert.equal(Input.held(flushed), 0)
  return [...batches, rest].flat()
}

export const input: Target = {
  mutant: (choices) =>
    repeatedly(
      choices,
      4,
      Buffer.from(repeatedly(choices, 5, '', (text) => text + choices.pick(samples))),
      mutateBytes(choices, [...samples, ';', ':', '\x1b[', '\x1b]', '\x1bP', '\x1b[200~']),
    ),
  extremes: floods([
    ['', '\x1b'],
    ['', '\x1b['],
    ['', '\x1b]'],
    ['', '\x1bPx'],
    ['', '\x1bO1'],
    ['', '\x1b[M'],
    ['\x1b[', '1;', 'u'],
    ['\x1b]', '1', '\x07'],
    ['\x1b[200~', '字'],
    ['\x1b[200~', '\x1b[201'],
    ['', '\x1b[200~'],
  ]),
  check: (bytes) => {
    const events = eventsOf(bytes, Infinity)
    assert.ok(JSON.stringify(eventsOf(bytes, 1 + (bytes.length % 7))) === JSON.stringify(events), 'chunks matter')
    for (const event of events) {
      if (event._tag === 'Key') assert.doesNotMatch(event.key, /^$|\p{Cc}|\p{Cs}/u)
      if (event._tag === 'Mouse') assert.ok([event.y, event.x].every((n) => Number.isInteger(n) && n >= 0))
    }
    return events.length > 0
  },
}

import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, it } from 'vitest'
import * as Script from 'screen-algebra/Script'
import { scripts } from '../oracle/scripts.js'
import { orThrow } from '../support/windows.js'

const complaint = (text: string) =>
  E.toUnion(
    E.bimap(
      ({ message }: Script.ScriptError) => message,
      () => 'accepted',
    )(Script.parse(text)),
  )

const withCall = (call: string) => `{"rows": 2, "cols": 9, "calls": [\n["erase"],\n${call}]}`

describe('a bad script is refused with its place', () => {
  it.each([
    ['["adch", 1]', 'line 3, call 2: "adch" is not the name'],
    ['["constructor"]', 'line 3, call 2: "constructor" is not the name'],
    ['[]', 'line 3, call 2: nothing is not the name'],
    ['7', 'line 3, call 2: expected [name, ...arguments], found 7'],
    ['["mvaddch", 1, "a"]', 'line 3, call 2 (mvaddch): takes 3 arguments (y, x, ch), and was given 2'],
    ['["move", 1.5, 0]', 'line 3, call 2 (move), argument 1 (y): expected a 32-bit whole number, found 1.5'],
    ['["move", 0, 1e999]', 'argument 2 (x): expected a 32-bit whole number, found Infinity'],
    ['["addch", "A_BOLDER"]', 'argument 1 (ch): expected a chtype'],
    ['["addch", "字"]', 'a character up to U+00FF'],
    ['["addchstr", ["a", ["b", null]]]', 'element 2: element 2: expected a chtype'],
    ['["add_wch", {"attrs": 1}]', 'expected a complex character'],
    ['["scrollok", "stdscr", 2]', 'argument 2 (scrolls): expected true, false, 1 or 0, found 2'],
    ['["newpad", "p", 1000000000, 1]', 'argument 2 (rows): expected a whole number of rows, at most 10000000'],
    ['["resizeterm", 30000, 30000]', 'call 2 (resizeterm): a 30000x30000 screen has more than'],
    ['["addstr", oops]', 'line 3: invalid JSON'],
    ['["addstr", "a",]', 'line 3: invalid JSON'],
    [`["addch", ${'['.repeat(1e5)}`, 'line 3: the JSON is nested more than 64 deep'],
  ])('%.40s', (call, expected) => expect(complaint(withCall(call))).toContain(expected))

  it.each([
    ['', 'the input is empty'],
    ['[]', 'line 1: expected a script'],
    ['\n\n{"rows": 1, "cols": 1, "calls": [', 'line 3: the JSON that starts here is cut off'],
    ['{"rows": 1, "cols": 1, "calls": [["addstr", "a\n{"rows": 1}', 'line 1: the JSON is cut off inside a string'],
    ['{"version": 2}', 'has version 2'],
    ['{"rows": 0, "cols": 1, "calls": []}', "a screen's rows must be a whole number from 1"],
    ['{"rows": 1, "cols": "1", "calls": []}', '"cols": expected a number, found "1"'],
    ['{"rows": 1, "cols": 1}', '"calls": expected an array, found nothing'],
  ])('%j', (text, expected) => expect(complaint(text)).toContain(expected))

  it('quotes no control from the file', () =>
    expect(complaint(withCall('["\\u001b[2J\\u009b"]'))).not.toMatch(/\p{Cc}/u))
})

it('reads the same scripts however they are laid out and cut', () =>
  fc.assert(
    fc.property(
      fc.array(scripts, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(0, 2),
      fc.integer({ min: 1, max: 50 }),
      (written, indent, size) => {
        const text = `\ufeff${written.map((script) => JSON.stringify(script, null, indent)).join('\r\n\r\n')}`
        const read: Array<Script.Script> = []
        let { reader } = Script
        for (let at = 0; at < text.length; at += size) {
          const progress = reader.read(text.slice(at, at + size))
          read.push(...progress.scripts.map(({ script }) => script))
          reader = orThrow(progress.next)
        }
        expect(read).toEqual(written)
        expect(E.isRight(reader.end)).toBe(true)
      },
    ),
    { numRuns: 30 },
  ))

it('a window may have any name, and a name that none has fails the call', () => {
  const answer = orThrow(
    Script.run({
      rows: 1,
      cols: 2,
      calls: [
        ['newpad', '__proto__', 1, 2],
        ['waddch', '__proto__', 'a'],
        ['waddch', 'toString', 'a'],
      ],
    }),
  )
  expect(answer.results).toEqual([0, 0, -1])
  expect(Object.keys(answer.windows)).toEqual(['stdscr', '__proto__'])
})

it('the io-ts codecs accept scripts and answers, and nothing else', () => {
  const script: Script.Script = {
    rows: 1,
    cols: 3,
    calls: [
      ['addstr', 'a'],
      ['getyx', 'stdscr'],
    ],
  }
  expect(Script.ScriptCodec.decode({ ...script, note: 1 })).toEqual(E.right(script))
  expect(Script.ScriptCodec.is({ ...script, calls: [['nope']] })).toBe(false)
  const answer = orThrow(Script.run(script))
  expect(answer.outputs).toEqual({ 1: [0, 1] })
  expect(Script.AnswerCodec.is(answer)).toBe(true)
  expect(Script.AnswerCodec.is({ ...answer, screen: {} })).toBe(false)
})

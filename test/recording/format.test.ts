import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import * as Recording from 'screen-algebra/Recording'
import { describe, expect, test } from 'vitest'
import { blameAt, frameAt, frameOf, HEADER, labelled, must, reopened, traced } from '../support/histories.js'

const fixture = readFileSync(new URL('../fixtures/recording-v1.jsonl', import.meta.url))

describe('the recording of version 1, which every release must read', () => {
  const { history, warning } = must(Recording.decode(fixture))

  test('has its frames', () => {
    expect([History.size(history), warning]).toEqual([5, undefined])
    expect(Frame.toText(frameAt(history, 1))).toBe('first line here\nsecond line here\nthird 漢e\u0301👩‍🔬\n┌──\n')
    expect(Frame.toText(frameAt(history, 2))).toBe('second line here\nthird 漢e\u0301👩‍🔬\n┌──\nlink\n')
    expect(Frame.size(frameAt(history, 3))).toEqual({ rows: 2, cols: 12 })
    expect(Frame.cursor(frameAt(history, 3))).toEqual({ y: 1, x: 2, visibility: 'hidden' })
    expect(O.toUndefined(History.present(history))).toMatchObject({
      time: 200,
      label: 'Saved',
      messages: [{ _tag: 'Message', value: { _tag: 'Saved' } }],
    })
  })

  test('has its styles and blame', () => {
    const styleAt = (y: number, x: number) => O.toUndefined(Frame.cellAt(y, x)(frameAt(history, 2)))?.style
    expect(styleAt(1, 0)).toEqual({ fg: 1, bg: 4, bold: true })
    expect(styleAt(3, 0)).toEqual({
      fg: '#ff8800',
      underline: 'curly',
      underlineColor: 2,
      link: 'https://example.com/',
    })
    expect(blameAt(history, 1, 7, 2)).toBe('1: addstr("third 漢e\u0301👩‍🔬\\n")')
    expect(blameAt(history, 0, 0)).toBe('4: Saved')
  })

  test('cut at each byte is a prefix, or is refused at line 1', () => {
    for (let cut = 0; cut < fixture.length - 1; cut++) {
      const opened = Recording.decode(fixture.subarray(0, cut))
      if (E.isLeft(opened)) expect([cut < HEADER.length, opened.left.message.slice(0, 7)]).toEqual([true, 'line 1:'])
      else {
        const { history: prefix, warning } = opened.right
        expect(warning).toMatch(/^line \d: the recording was cut off/)
        expect(History.Eq.equals(prefix, History.branch(History.seek(History.size(prefix) - 1)(history)))).toBe(
          History.size(prefix) > 0,
        )
      }
    }
  })

  const text = fixture.toString()
  test.for([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['CRLF and blank lines', Buffer.from(`\r\n${text.replaceAll('\n', '\r\n \r\n')}`)],
    ['no last line feed', Buffer.from(text.trimEnd())],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['fields that it does not know', Buffer.from(text.replaceAll('{"frame"', '{"later":[1],"frame"'))],
  ] as const)('reads the same with %s', ([, bytes]) => {
    const opened = must(Recording.decode(bytes))
    expect([History.Eq.equals(opened.history, history), opened.warning]).toEqual([true, undefined])
  })

  test('with any bytes changed is refused at a line, or shows frames that hold no control', () => {
    const change = fc.tuple(fc.nat(fixture.length - 1), fc.oneof(fc.nat(255), fc.integer({ min: 0x30, max: 0x39 })))
    const property = fc.property(fc.array(change, { maxLength: 2 }), (changes) => {
      const bytes = Uint8Array.from(fixture)
      for (const [at, byte] of changes) bytes[at] = byte
      const opened = Recording.decode(bytes)
      if (E.isLeft(opened)) return /^line \d+: \P{Cc}+$/u.test(opened.left.message)
      const shown = [...History.moments(opened.right.history)].map(({ frame }) => Frame.toLines(frame).join(''))
      return shown.length === History.size(opened.right.history) && !/\p{Cc}/u.test(shown.join(''))
    })
    fc.assert(property, { numRuns: 2000 })
  })
})

const FIRST = '{"frame":0,"time":5,"size":[2,4]}'
const second = (fields: string) => [HEADER, FIRST, `{"frame":1,"time":5,${fields}}`]
const erasing = (frame: number) =>
  `{"frame":${frame},"time":5,"writes":[${Array(200).fill('[0,0,"",[30000,0]]').join()}]}`

test.for<readonly [ReadonlyArray<string>, string]>([
  [[], 'line 1: this is not a recording: it is empty'],
  [['{"rows":1,"cols":1,"calls":[]}'], 'line 1: this is not a recording: it is a script'],
  [
    [HEADER.replace('1', '2'), 'anything'],
    'line 1: the recording has version 2, and this release reads only version 1',
  ],
  [[HEADER.replace('1', '"1"')], 'line 1: version: expected 1, found "1"'],
  [[HEADER, '', '{"frame":0,', FIRST], 'line 3: the recording is damaged: this is not JSON'],
  [[HEADER, 'null'], 'line 2: this is no line of a recording'],
  [[HEADER, '{"frame":0,"time":0}'], 'line 2: the first frame has no size'],
  [[HEADER, FIRST, FIRST], 'line 3: expected frame 1, found frame 0'],
  [[HEADER, FIRST, '{"end":2}'], 'line 3: the end comes at frame 1, and says 2'],
  [[HEADER, FIRST, '{"end":1}', HEADER], 'line 4: there is more after the end'],
  [[HEADER, FIRST, '{"frame":1,"time":4}'], 'line 3: time goes back from 5 to 4'],
  [second('"size":[1000000000,1]'), "line 3: a screen's rows must be a whole number from 1 to 32767"],
  [second('"size":[30000,30000]'), 'line 3: a 30000x30000 screen has more than 16000000 cells'],
  [second('"writes":[[0,0,"",[9000000000000,0]]]'), 'line 3: a span of 9000000000000 columns at (0, 0) leaves the 2x4'],
  [second('"writes":[[0,-1,"a",[1,0]]]'), 'line 3: writes.0.1: expected a whole number from 0, found -1'],
  [second('"writes":[[0,0,"ab",[1,0]]]'), 'line 3: the text at (0, 0) is wider than its runs'],
  [second('"writes":[[0,0,"a",[1,1]]]'), 'line 3: there is no style 1 on this line'],
  [second('"blame":[[0,0,[1,2]]],"marks":[0,"a"]'), 'line 3: there is no mark 2 on this line'],
  [second('"styles":[{"fg":"red;x"}]'), 'line 3: a style cannot have fg: "red;x"'],
  [second('"scrolls":[[0,3,1]]'), 'line 3: a scroll of rows 0-3 leaves the 2x4 frame'],
  [second('"cursor":[2,0]'), 'line 3: the cursor leaves the 2x4 frame'],
  [
    [HEADER, FIRST.replace('4]', '30000]'), ...Array.from({ length: 20 }, (_, n) => erasing(n + 1))],
    'line 19: more than 100000000 cells',
  ],
])('case %# is refused with its line', ([lines, message]) => {
  const opened = Recording.decode(lines.map((line) => `${line}\n`).join(''))
  expect(E.isLeft(opened) && opened.left.message).toContain(message)
})

test('a recording with origins, which every release must read, has them', () => {
  const { history } = must(Recording.decode(readFileSync('test/fixtures/recording-v1-traced.jsonl')))
  expect([...History.writers(3, 33)(reopened(history))]).toEqual([
    { frame: 10, label: "waddch(w1, '#')", caller: 'draw_bar', file: 'examples/meter.c', line: 9 },
    { frame: 0, label: 'wborder(w1, 0, 0, 0, 0, 0, 0, 0, 0)', caller: 'main', file: 'examples/meter.c', line: 21 },
  ])
})

test('a line past the limit is refused', () => {
  const bytes = Buffer.concat([Buffer.from(`${HEADER}\n`), Buffer.alloc(2 ** 26 + 9, 'x')])
  expect(Recording.decode(bytes)).toEqual(
    E.left({ _tag: 'TooLarge', message: 'line 2: it is longer than 67108864 bytes' }),
  )
})

test('a cell that is not one character of its width is replaced', () => {
  const writes = '"writes":[[0,0,["a\\u001b[2J","漢","b",""],[4,0]],[1,0,["漢","","字",""],[4,0]],[1,1,"x",[1,0]]]'
  const { history } = must(Recording.decode(second(writes).join('\n')))
  expect(Frame.toLines(frameAt(history))).toEqual(['\ufffd'.repeat(4), ' x字'])
})

test('attribute bits that no terminal shows are kept', () => {
  const history = traced(1, 2, C.echochar(C.ch('a') | (1 << 27)))
  expect(History.Eq.equals(reopened(history), history)).toBe(true)
})

test('a long recording is patches with a few checkpoints, and is read in any order', () => {
  const log = C.forEach((n: number) => C.sequence(C.addstr(`\nthis is line ${n} `.padEnd(30, String(n))), C.refresh()))
  const history = traced(20, 80, C.sequence(C.scrollok(C.stdscr, true), log([...Array(2000).keys()])))
  const text = must(Recording.encode(history))
  expect(text.length / 2000).toBeLessThan(320)
  expect(text.match(/"size"/g)?.length).toBeGreaterThan(5)
  const decoded = must(Recording.decode(text)).history
  for (let n = 0, step = 0; step < 60; n = (n * 31 + 977) % 2000, step++) {
    expect(Frame.Eq.equals(frameAt(decoded, n), frameAt(history, n))).toBe(true)
    expect(blameAt(decoded, 3, 3, n)).toBe(blameAt(history, 3, 3, n))
  }
})

describe('a recorder', () => {
  test('stops at a write that fails, and what it wrote still opens', () => {
    let text = ''
    const recorder = Recording.recorder({
      write: (line) => {
        text = (text + line).slice(0, 400)
        if (text.length === 400) throw new Error('no space left on device')
      },
    })
    for (let n = 0; n < 20; n++) recorder.append(frameOf(1, 4, String(n)))
    const { history, warning } = must(Recording.decode(text))
    expect(O.toUndefined(recorder.close())?.message).toBe(
      `the recording stopped at frame ${History.size(history)}: no space left on device`,
    )
    expect(warning).toContain('cut off')
  })

  test('writes what encode does, frames with no cells included', () => {
    const history = labelled([frameOf(1, 4, 'a'), Frame.empty, Frame.empty, frameOf(2, 4, 'ab')])
    const lines: Array<string> = []
    const recorder = Recording.recorder({ write: (line) => lines.push(line) })
    for (const moment of History.moments(history)) recorder.append(moment.frame, moment)
    expect([recorder.close(), lines.join('')]).toEqual([O.none, must(Recording.encode(history))])
    expect(History.Eq.equals(reopened(history), history)).toBe(true)
  })
})

test('what could not be read back is not written', () => {
  const refusal = (history: History.History) => O.toUndefined(O.getLeft(Recording.encode(history)))?.message
  expect(refusal(History.fromFrames([frameOf(40_000, 1)]))).toContain('frame 0: a screen')
  expect(refusal(History.append(Frame.empty, { messages: [1n] })(History.empty))).toContain('cannot be written as JSON')
})

import fc from 'fast-check'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import * as Text from 'screen-algebra/Text'
import { describe, expect, test } from 'vitest'
import { histories } from '../../laws/values/histories.js'
import { xtermJs } from '../support/emulators.js'
import { frameAt, frameOf, hostile, labelled } from '../support/histories.js'

const parsed = (text: string) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line) as [number, string, string])

/** Plays a cast in xterm.js, and gives the emulator after each frame. */
async function* played(history: History.History) {
  const [header = '', ...pieces] = History.toCast(history)
  const { width, height } = JSON.parse(header) as { width: number; height: number }
  const emulator = xtermJs({ rows: height, cols: width })
  for (const piece of pieces) {
    for (const [, code, data] of parsed(piece))
      if (code === 'o') await emulator.write(data)
      else emulator.terminal.resize(...(data.split('x').map(Number) as [number, number]))
    yield emulator
  }
}

describe('a cast', () => {
  test('has a header, times in seconds, and resizes', () => {
    const history = labelled([frameOf(2, 10, 'a'), frameOf(2, 10, 'ab'), frameOf(3, 12, 'ab')])
    const [header, ...events] = parsed([...History.toCast(history)].join(''))
    expect(header).toMatchObject({ version: 2, width: 10, height: 2 })
    expect(events.slice(1, 3)).toEqual([
      [0.1, 'o', 'b'],
      [0.2, 'r', '12x3'],
    ])
  })

  // The emulator measures these clusters in its own way, and has no width of one.
  const isComparable = (frame: Frame.Frame) => Frame.size(frame).cols > 1 && !/[🇦-🇿🔬]/u.test(Frame.toText(frame))

  test('replays to each frame in an emulator', async () => {
    const property = fc.asyncProperty(histories, async (history) => {
      let number = History.range(history).first
      for await (const emulator of played(history)) {
        const frame = frameAt(history, number++)
        if (!isComparable(frame)) return
        const { y, x } = Frame.cursor(frame)
        expect([emulator.lines(), emulator.cursor()]).toEqual([Frame.toLines(frame), { y, x }])
      }
    })
    await fc.assert(property, { numRuns: 60 })
  })

  test('keeps colours', async () => {
    const style = { fg: '#102030', bg: 200, bold: true } as const
    const shown = await played(labelled([frameOf(1, 4, Text.styled(style)('a'))])).next()
    expect(shown.value?.cells()[0]?.[0]).toEqual({ text: 'a', style })
  })

  test('keeps text inert, and only web and mail links', async () => {
    const text = [...History.toCast(hostile)].join('')
    expect((await played(hostile).next()).value?.lines()).toEqual(Frame.toLines(frameAt(hostile)))
    expect([...text.matchAll(/]8;[^;]*;(\w+):/g)].map((link) => link[1])).toEqual(['https', 'mailto'])
    expect(text).not.toMatch(/hunter2|onerror/)
  })
})

describe('a picture', () => {
  test('puts text and wide characters on their columns', () => {
    const svg = Frame.toSvg(frameOf(2, 20, '漢ab c  d', Text.styled({ bg: '#123456' })('─')))
    expect(svg).toContain(
      '<text x="9" y="14" text-anchor="middle">漢</text><text x="18" y="14" textLength="36">ab c</text><text x="72"',
    )
    expect(svg).toContain('<rect x="0" y="19" width="9" height="19" fill="#123456"/>')
    expect(svg).toMatch(/<path id="u2500".*<use href="#u2500" x="0" y="19"\/>/s)
  })

  test('leaves out invisible text', () => {
    expect(Frame.toSvg(frameOf(1, 9, Text.styled({ invisible: true })('secret')))).not.toContain('secret')
  })

  test('keeps text inert, and only web and mail links', () => {
    const svg = Frame.toSvg(frameAt(hostile))
    expect(svg).not.toMatch(/<script|<!--|\]\]>|[^\P{Cc}\n]/u)
    expect([...svg.matchAll(/<a href="([^"]*)"/g)].map((link) => link[1])).toEqual([
      'https://example.invalid/?a=&quot;&gt;&lt;b&gt;&amp;c',
      'mailto:a@example.invalid',
    ])
  })
})

test('a page has no markup from the recording, and none of its messages', () => {
  const page = [...History.toHtml(hostile, '</title><b>')].join('')
  expect(page.match(/<\/?script/g)).toHaveLength(4)
  expect(page).not.toMatch(/<img|<b>|<!--|hunter2|"href":"(?!https:|mailto:)|[^\P{Cc}\n]/u)
})

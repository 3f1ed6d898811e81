// The apps of the matrix, run inside each terminal. The first argument picks one.
import * as App from 'screen-algebra/App'
import * as Input from 'screen-algebra/Input'
import { main, runApp } from 'screen-algebra/node'
import * as Rect from 'screen-algebra/Rect'
import * as Text from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'

type Lines = ReadonlyArray<Text.Text | string>

const boxed = (lines: Lines, size: Rect.Size) =>
  W.sequence(W.box(), W.within(Rect.inset(1)(Rect.fromSize(size)))(W.addLines(lines)))

/** Counts `j` up and `k` down, logs at `l`, and quits at `q`. */
const counting = (view: App.App<number>['view']): App.App<number> => ({
  init: [0],
  update: (event, count) => {
    const chord = Input.chord(event)
    if (chord === 'l') console.log(`logged ${count}`)
    return chord === 'q' ? [count, App.quit] : [count + Number(chord === 'j') - Number(chord === 'k')]
  },
  view,
})

const link = Text.styled({ link: `https://example.com/${'a'.repeat(800)}` })

const text = counting((n, size) =>
  boxed(
    [
      `balance ${n === 0 ? 1000000 : 2555555555}`,
      `${'>'.repeat(n)}café, and a line that slides to the right`,
      Text.concat(link(`link ${n}`), ' ', Text.styled({ italic: true })('italic')),
      n === 0 ? 'x'.repeat(30) : `x${' '.repeat(28)}x`,
    ],
    size,
  ),
)

const colours = counting((n, { cols }) =>
  W.all(
    ([196, 21, '#00ff00'] as const).map((_, y, all) =>
      W.within({ y, x: 0, rows: 1, cols })(
        W.sequence(W.bkgd({ text: ' ', style: { bg: all[(y + n) % 3] } }), W.addLines([`bar ${n}`])),
      ),
    ),
  ),
)

const scrolling = counting((n, { rows }) =>
  W.addLines([
    'header',
    ...Array.from({ length: rows - 2 }, (_, y) => `row ${n + y} ${String.fromCharCode(97 + n + y).repeat(30)}`),
    'footer',
  ]),
)

const wide = counting((n, size) =>
  boxed(
    ['🚀', '字한', '⭐✅', '🫠', '❤\ufe0f', '👩\u200d🔬', 'e\u0301'].map((glyph) => `${glyph}    count ${n}`),
    size,
  ),
)

const inline = (rows: number): App.App<number> => ({
  ...counting((n, size) =>
    boxed(
      Array.from({ length: rows }, (_, y) => `row ${y} of ${n}`),
      size,
    ),
  ),
  inline: () => rows + 2,
})

/** Shows each key and click, up to Enter. */
const keys = (rows?: number): App.App<string> => ({
  init: ['got'],
  update: (event, got) => {
    if (event._tag === 'Mouse') return [event.action === 'press' ? `${got} ${event.viewY ?? '?'},${event.x}` : got]
    const chord = Input.chord(event)
    return chord === 'Enter' ? [got, App.quit] : [`${got} ${chord}`.trimEnd()]
  },
  view: (got) => W.addLines([got]),
  ...(rows !== undefined && { inline: () => rows }),
})

const scenes: Readonly<Record<string, ReadonlyArray<App.App<number> | App.App<string>>>> = {
  text: [text],
  colours: [colours],
  scrolling: [scrolling],
  wide: [wide],
  inline: [inline(1)],
  caret: [{ ...inline(1), modes: () => ({ cursor: 'bar' }) as const }],
  tall: [inline(12)],
  keys: [keys()],
  twice: [keys(1), keys(1)],
  mouse: [{ ...keys(3), modes: () => ({ mouse: 'clicks' }) as const }],
  modes: [{ ...keys(), modes: () => ({ mouse: 'moves', focus: true, title: 'modes', cursor: 'bar' }) as const }],
}

for (const app of scenes[process.argv[2] ?? ''] ?? []) await main(runApp(app as App.App<unknown>))

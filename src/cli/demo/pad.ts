import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Color, Style } from '../../Style.js'
import * as Text from '../../Text.js'
import * as W from '../../Window.js'

export const PAD = { rows: 1000, cols: 76 }

const range = (length: number): ReadonlyArray<number> => Array.from({ length }, (_, index) => index)

const hue = (turn: number): Color => {
  const channel = (phase: number): string =>
    Math.round(127.5 * (1 + Math.cos(2 * Math.PI * (turn - phase))))
      .toString(16)
      .padStart(2, '0')
  return `#${channel(0)}${channel(1 / 3)}${channel(2 / 3)}`
}

const card = (
  y: number,
  x: number,
  cols: number,
  title: string,
  lines: ReadonlyArray<Text.Text | string>,
): W.Transition =>
  W.within({ y, x, rows: lines.length + 2, cols })(
    W.sequence(
      W.box(),
      W.move(0, 2),
      W.addstr(` ${title} `, { bold: true, fg: 'cyan' }),
      W.within({ y: 1, x: 2, rows: lines.length, cols: cols - 4 })(W.addLines(lines)),
    ),
  )

const swatches = (colors: ReadonlyArray<Color>, width: number): Text.Text =>
  colors.map((bg) => ({ text: ' '.repeat(width), style: { bg } }))

const colours = [
  Text.concat('16   ', swatches(range(16), 4)),
  Text.concat(
    '256  ',
    swatches(
      range(32).map((index) => 16 + 7 * index),
      2,
    ),
  ),
  Text.concat(
    'RGB  ',
    swatches(
      range(64).map((index) => hue(index / 64)),
      1,
    ),
  ),
]

const words = (styles: Readonly<Record<string, Style>>): Text.Text =>
  Text.concat(...Object.entries(styles).flatMap(([word, style]) => [Text.styled(style)(word), '  ']))

const styles = [
  words({ bold: { bold: true }, dim: { dim: true }, italic: { italic: true }, reverse: { reverse: true } }),
  words({
    underline: { underline: true },
    curly: { underline: 'curly', underlineColor: 'red' },
    strike: { strike: true },
  }),
  words({ red: { fg: 'red' }, green: { fg: 'green' }, yellow: { fg: 'yellow' }, blue: { fg: 'blue' } }),
  words({ 'a link': { fg: 'blue', underline: true, link: 'https://gcanti.github.io/fp-ts/' } }),
]

const wide = ['日本語\t漢字とかな', '中文\t每个字占两列', '한국어\t두 칸 글자', 'emoji\t🌍 🎉 🚀 cafe\u0301']

const tabs = [
  Text.styled({ underline: true })('call\t\tmoves the cursor\twraps\tscrolls'),
  'addch\t\tyes\t\t\tyes\tyes',
  'addchnstr\tno\t\t\tno\tno',
  'insch\t\tno\t\t\tno\tno',
]

const FIRST_WAVE = 17

/** Enough rows to scroll through, and no two alike. */
const wave = (y: number): W.Transition =>
  W.sequence(
    W.move(y, 1),
    W.addstr(`row ${y + 1}\t`, { dim: true }),
    W.addstr('='.repeat(Math.round(24 + 22 * Math.sin(y / 5))), { fg: hue(y / 60) }),
    W.addstr(` ${['波', '🌊', 'wave', '파도'][y % 4] ?? ''}`),
  )

/** Drawn once. Every frame shares its rows. */
export const pad: E.Either<W.Fault, W.Window> = pipe(
  W.make(PAD.rows, PAD.cols),
  E.flatMap(
    W.sequence(
      card(0, 0, PAD.cols, 'Colour', colours),
      card(5, 0, 38, 'Styles', styles),
      card(5, 38, 38, 'Wide characters', wide),
      card(11, 0, PAD.cols, 'Tabs', tabs),
      W.all(range(PAD.rows).slice(FIRST_WAVE).map(wave)),
    ),
  ),
)

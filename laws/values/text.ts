import fc from 'fast-check'
import * as Text from '../../src/Text.js'
import * as W from '../../src/Window.js'
import { line, string, text } from '../kit/arbitrary.js'
import { law, type Law } from '../kit/law.js'
import { isMonoid } from './algebra.js'
import { blank, isWide, same, windowOf } from './observe.js'

const columns = fc.nat(14)

const drawn = (words: Text.Text): W.Window =>
  windowOf(W.addText(words)(blank({ rows: 1, cols: Text.width(words) + 2 })))

/** The characters of a line with their styles, as a window holds them. */
const charactersOf = (words: Text.Text): Text.Text => {
  const window = drawn(words)
  return W.toCells(window)
    .flat()
    .slice(0, W.cursor(window).x)
    .filter((cell) => cell.text !== '')
}

const ink = (words: Text.Text): Text.Text => charactersOf(words).filter((cell) => cell.text !== ' ')

const sgr = fc.constantFrom<readonly [codes: string, style: Text.Span['style']]>(
  ['0', {}],
  ['1;31', { bold: true, fg: 1 }],
  ['3;102', { italic: true, bg: 10 }],
  ['38;5;200;7', { fg: 200, reverse: true }],
  ['48;2;16;32;48', { bg: '#102030' }],
  ['4:3;58:5:3', { underline: 'curly', underlineColor: 3 }],
  ['1;9;32;22;39', { strike: true }],
)

const foreign = fc.constantFrom(
  '\x1b[2J',
  '\x1b[3;4H',
  '\x1b[?1049h',
  '\x1b[>4;2m',
  '\x9b0K',
  '\x1b]0;title\x07',
  '\x1bPq\x1b\\',
  '\x1b(B',
  '\x0f',
  '\x07',
  '\x1bc',
)

const editing = fc.constantFrom('\n', '\r', '\b', '\t', '\x1b[K', '\x1b[1K', '\x1b[3G', '\x1b[2P', '\x1b]8;;a:b\x1b\\')

export const textLaws: ReadonlyArray<Law> = [
  law(
    'text: a monoid',
    'Joining texts is associative, and the empty text is its identity.',
    fc.property(text, text, text, (a, b, c) => isMonoid(Text.Monoid, Text.Eq.equals, a, b, c)),
  ),
  law(
    'width: the columns drawn',
    'The width of a line is how far drawing it moves the cursor.',
    fc.property(text, (words) => W.cursor(drawn(words)).x === Text.width(words)),
  ),
  law(
    'width: adds along a line, and is the widest of several',
    'Widths add when whole characters are joined, and the width of several lines is that of the widest.',
    fc.property(
      line,
      line,
      (a, b) =>
        Text.width(a + b) === Text.width(a) + Text.width(b) &&
        Text.width(`${a}\n${b}`) === Math.max(Text.width(a), Text.width(b)),
    ),
  ),
  law(
    'truncate: the longest start that fits',
    'truncate keeps as many whole characters as fit, in their styles.',
    fc.property(text, columns, (words, room) => {
      let used = 0
      const kept = charactersOf(words).filter((cell) => (used += isWide(cell) ? 2 : 1) <= room)
      return Text.Eq.equals(Text.truncate(room)(words), kept)
    }),
  ),
  law(
    'truncate: an ellipsis only where it cuts',
    'A line that fits is unchanged, and one that does not ends in the ellipsis, within the columns.',
    fc.property(text, columns, (words, room) => {
      const cut = Text.truncate(room + 1, '…')(words)
      return Text.width(words) <= room + 1
        ? Text.Eq.equals(cut, words)
        : Text.toString(cut) === `${Text.toString(Text.truncate(room)(words))}…`
    }),
  ),
  law(
    'wrap: every line fits',
    'With two columns or more, no wrapped line is wider than they are.',
    fc.property(fc.oneof(text, string), columns, (words, room) =>
      Text.wrap(room + 2)(words).every((row) => Text.width(row) <= room + 2),
    ),
  ),
  law(
    'wrap: loses only spaces',
    'Wrapping keeps every character but spaces, in order and in its style.',
    fc.property(text, columns, (words, room) => same(Text.wrap(room)(words).flatMap(ink), ink(words))),
  ),
  law(
    'wrap: as many whole words as fit',
    'No word that fits a line is broken, and no line ends while the next word would fit on it.',
    fc.property(fc.array(fc.stringMatching(/^[a-z]{1,5}$/), { minLength: 1 }), columns, (words, extra) => {
      const rows = Text.wrap(5 + extra)(words.join(' ')).map(Text.toString)
      const isFull = (row: string, next: string): boolean => `${row} ${next.split(' ')[0] ?? ''}`.length > 5 + extra
      return rows.join(' ') === words.join(' ') && rows.slice(1).every((next, index) => isFull(rows[index] ?? '', next))
    }),
  ),
  law(
    'fromAnsi: keeps styles and links, and drops the rest',
    'Text takes the style and link that were last set, and no other escape sequence leaves a trace.',
    fc.property(fc.array(fc.tuple(sgr, fc.constantFrom('', 'https://example.com/a;b'), foreign, line)), (parts) =>
      Text.Eq.equals(
        Text.fromAnsi(
          parts
            .map(([[codes], link, noise, words]) => `\x1b]8;;${link}\x1b\\\x1b[m\x1b[${codes}m${noise}${words}`)
            .join(''),
        ),
        parts.map(([[, style], link, , words]) => ({ text: words, style: link === '' ? style : { ...style, link } })),
      ),
    ),
  ),
  law(
    'fromAnsi: inert',
    'Whatever it reads, its text holds no control but tab and newline, and reading that again changes nothing.',
    fc.property(
      fc.string({
        unit: fc.oneof(foreign, string, fc.constantFrom('\x1b', '\x1b[', '\x1b]', '\x07', '\x7f', '\x9d', '\r\n')),
      }),
      (output) => {
        const read = Text.toString(Text.fromAnsi(output))
        return !/[^\P{Cc}\t\n]/u.test(read) && Text.toString(Text.fromAnsi(read)) === read
      },
    ),
  ),
  law(
    'fromAnsi: a return writes over the line',
    'After a return, text replaces as many columns as it takes, as it does in a window.',
    fc.property(line, line, (first, second) => {
      const window = W.lenient(W.addstr(`${first}\r${second}`))(
        blank({ rows: 1, cols: Text.width(first + second) + 2 }),
      )
      return Text.toString(Text.fromAnsi(`${first}\r${second}`)).trimEnd() === W.toLines(window).join().trimEnd()
    }),
  ),
  law(
    'readAnsi: chunks do not matter',
    'Output that is read in chunks, cut anywhere, gives the lines that fromAnsi gives for the whole.',
    fc.property(
      fc.array(
        fc.oneof(
          foreign,
          line,
          editing,
          sgr.map(([codes]) => `\x1b[${codes}m`),
        ),
      ),
      fc.nat(4),
      (parts, size) => {
        const output = parts.join('')
        const lines: Array<Text.Text> = []
        let reader = Text.ansiReader
        for (let at = 0; at < output.length; at += size + 1) {
          const [finished, next] = Text.readAnsi(output.slice(at, at + size + 1))(reader)
          lines.push(...finished)
          reader = next
        }
        return same([...lines, Text.unfinishedLine(reader)].flatMap(Text.lines), Text.lines(Text.fromAnsi(output)))
      },
    ),
  ),
  law(
    'slice: a viewport on the line',
    'A slice of a line is what a window shows of it from that column, with a space for a character that is cut.',
    fc.property(text, columns, columns, (words, from, count) => {
      const shown = W.lenient(W.overwrite(drawn(words), { y: 0, x: -from }))(blank({ rows: 1, cols: count + 1 }))
      const slice = Text.slice(from, from + count + 1)(words)
      return Text.width(slice) <= count + 1 && Text.toString(slice).trimEnd() === W.toLines(shown).join().trimEnd()
    }),
  ),
  law(
    'highlight: styles the matches, and nothing else',
    'Highlighting keeps the characters, and puts its style over those of just the characters that match.',
    fc.property(
      fc.array(fc.record({ text: fc.stringMatching(/^[ab.]{0,4}$/), style: fc.record({ fg: fc.nat(2) }) })),
      (words) => {
        const units = (spans: Text.Text): Text.Text =>
          spans.flatMap((span) => Array.from(span.text, (one) => ({ ...span, text: one })))
        const marked = Text.toString(words).replaceAll('a.', '!!')
        const expected = units(words).map((unit, at) => (marked[at] === '!' ? { ...unit, style: { fg: 9 } } : unit))
        return Text.Eq.equals(Text.highlight('a.', { fg: 9 })(words), expected)
      },
    ),
  ),
]

import * as Glyph from '../cell/glyph.js'
import type { Style } from '../cell/style.js'
import { codeAt, codeWidth, unitsOf } from '../cell/unicode.js'
import { fromPieces, normalize, type Span, type Text } from './text.js'

/** A longer line wraps, as on a terminal, so that a return goes back only this far. It bounds the cost of an edit. */
const WIDTH = 4096

/** A jump stops here, or at the end of the text. Programs jump far to find the right margin. */
const MARGIN = 255

const blank: Span = { text: ' ', style: {} }

/** The second column of a wide character. */
const tail: Span = { text: '', style: {} }

interface Spans {
  readonly last: Span
  readonly earlier: Spans | undefined
}

const toArray = (spans: Spans | undefined): Array<Span> => {
  const array: Array<Span> = []
  for (let rest = spans; rest; rest = rest.earlier) array.push(rest.last)
  return array.reverse()
}

/** One line of a terminal. It is changed only while one chunk is read, on a copy. */
export class TerminalLine {
  /** Text as it came. Most lines are no more than this; it becomes cells when the cursor first moves. */
  private written: Spans | undefined
  private cells: Array<Span> | undefined
  private x = 0
  /** A return moves nothing until more is written, since nearly always a line feed follows. */
  private isReturning = false

  copy(): TerminalLine {
    const line = new TerminalLine()
    line.written = this.written
    line.cells = this.cells?.slice()
    line.x = this.x
    line.isReturning = this.isReturning
    return line
  }

  get text(): Text {
    if (!this.cells) return normalize(toArray(this.written))
    const cells = this.cells.slice(0, this.cells.findLastIndex((cell) => cell !== blank) + 1)
    return normalize([...toArray(this.written), ...fromPieces(cells)])
  }

  get column(): number {
    this.open()
    return this.x
  }

  write(text: string, style: Style): void {
    if (text === '') return
    if (!this.cells && !this.isReturning) this.written = { last: { text, style }, earlier: this.written }
    else
      for (let index = 0, code; index < text.length; index += unitsOf(code))
        this.put((code = codeAt(text, index)), style)
  }

  return(): void {
    this.isReturning = this.written !== undefined || this.cells !== undefined
  }

  moveTo(column: number): void {
    const { length } = this.open()
    this.x = Math.max(0, Math.min(column, Math.max(MARGIN, length, this.x)))
  }

  erase(from: number, to: number): void {
    const cells = this.cut(from, to)
    if (to >= cells.length) cells.length = Math.min(cells.length, from)
    else cells.fill(blank, from, to)
  }

  eraseRest(): void {
    if (this.cells || this.isReturning) this.erase(this.column, Infinity)
  }

  /** Inserts blanks at the cursor, or deletes cells if the count is negative. */
  slide(count: number): void {
    const x = this.column
    const cells = this.cut(x, x + Math.max(0, -count))
    if (count < 0) cells.splice(x, -count)
    else if (x < cells.length)
      cells.splice(x, 0, ...new Array<Span>(Math.min(count, MARGIN, WIDTH - cells.length)).fill(blank))
  }

  /** Writes the character before the cursor some more times. */
  repeat(count: number, style: Style): void {
    const text = this.open()[this.startOf(this.x - 1)]?.text ?? ''
    this.write(text.repeat(Math.min(count, MARGIN)), style)
  }

  private open(): Array<Span> {
    if (!this.cells) {
      const [spans, { isReturning }] = [toArray(this.written), this]
      ;[this.written, this.cells, this.isReturning] = [undefined, [], false]
      for (const { text, style } of spans) this.write(text, style)
      this.isReturning = isReturning
    }
    if (this.isReturning) [this.x, this.isReturning] = [0, false]
    return this.cells
  }

  private startOf(x: number): number {
    return this.cells?.[x] === tail ? x - 1 : x
  }

  /** Blanks the wide characters that lie across either column. */
  private cut(from: number, to: number): Array<Span> {
    const cells = this.open()
    if (cells[from] === tail) cells.fill(blank, from - 1, from + 1)
    if (cells[to] === tail) cells.fill(blank, to - 1, to + 1)
    return cells
  }

  private put(code: number, style: Style): void {
    const cells = this.open()
    if (code === 0x09) {
      this.x = Math.min(WIDTH, this.x + 8 - (this.x % 8))
      return
    }
    const start = this.startOf(this.x - 1)
    const before = Glyph.mayJoin(code) ? cells[start] : undefined
    if (before && Glyph.joins(Glyph.fromText(before.text), code)) {
      this.x = start
      this.store(Glyph.join(Glyph.fromText(before.text), code), before.style)
    } else if (codeWidth(code) > 0) this.store(code, style)
  }

  private store(glyph: Glyph.Glyph, style: Style): void {
    const width = Glyph.widthOf(glyph)
    if (this.x + width > WIDTH) {
      for (const last of fromPieces(this.open().splice(0))) this.written = { last, earlier: this.written }
      this.x = 0
    }
    const cells = this.cut(this.x, this.x + width)
    while (cells.length < this.x) cells.push(blank)
    cells[this.x++] = { text: Glyph.textOf(glyph), style }
    if (width === 2) cells[this.x++] = tail
  }
}

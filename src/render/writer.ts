import * as Pen from '../cell/pen.js'
import type { Pairs } from '../frame/pairs.js'
import type * as Row from '../grid/row.js'
import { type Capabilities, knowsMargin } from '../capabilities/capabilities.js'
import { ERASE_BELOW } from './controls.js'
import { type Origin, route, UNKNOWN } from './motion.js'
import { lookOf, restyle } from './sgr.js'

/** The text of one frame as it is built, and the cursor and pen that it leaves. It never outlives `render`. */
export class Writer implements Origin {
  text = ''
  printingPen: Pen.Pen | undefined = undefined
  private isAlternate = false

  constructor(
    readonly capabilities: Capabilities,
    readonly isInline: boolean,
    readonly rows: number,
    readonly cols: number,
    private readonly pairs: Pairs,
    public y: number,
    /** `cols` after a write to the last column, where terminals differ on where the cursor is. */
    public x: number,
    public look: Pen.Pen,
  ) {
    if (look === Pen.PLAIN) this.printingPen = Pen.PLAIN
  }

  lookOf(pen: Pen.Pen): Pen.Pen {
    return lookOf(this.capabilities, this.pairs, pen)
  }

  usePen(pen: Pen.Pen): void {
    if (this.printingPen !== undefined && Pen.equals(pen, this.printingPen)) return
    const look = this.lookOf(pen)
    this.text += restyle(this.capabilities, this.look, look)
    this.look = look
    this.printingPen = this.isAlternate || Pen.flagsOf(pen) & Pen.ALTCHARSET ? undefined : pen
  }

  /** `usePen` and one column of ordinary text, joined first so that the frame has half as many pieces to flatten. */
  append(pen: Pen.Pen, character: string): void {
    const look = this.lookOf(pen)
    this.text += restyle(this.capabilities, this.look, look) + character
    this.look = look
    this.printingPen = pen
    this.x++
  }

  useCharset(isAlternate: boolean): void {
    if (isAlternate === this.isAlternate) return
    const { lines } = this.capabilities
    if (typeof lines === 'object') this.text += isAlternate ? lines.enter : lines.exit
    this.isAlternate = isAlternate
    this.printingPen = undefined
  }

  /** Whether erasing gives the same cells as spaces in this pen would. */
  erasesAs(pen: Pen.Pen): boolean {
    const look = this.lookOf(pen)
    if (look === Pen.PLAIN) return true
    const { flags, fg, link, underlineInk } = Pen.partsOf(look)
    const fills = this.capabilities.backgroundErase && knowsMargin(this.capabilities)
    return fills && flags === 0 && fg === 0 && underlineInk === 0 && link === ''
  }

  moveTo(y: number, x: number, shown?: Row.Row): void {
    if (this.x === this.cols) this.leaveMargin()
    if (y === this.y && x === this.x) return
    this.text += route(this, y, x, shown)
    this.y = y
    this.x = x
  }

  /** As `moveTo`, when a character follows: past the margin, the terminal's own wrapping leads to the next row. */
  moveToPrint(y: number, x: number, shown: Row.Row): void {
    if (x === 0 && y === this.y + 1 && this.x === this.cols && this.wrapsToNextRow) {
      this.y = y
      this.x = 0
    } else if (y !== this.y || x !== this.x) this.moveTo(y, x, shown)
  }

  private get wrapsToNextRow(): boolean {
    return !this.isInline && this.capabilities.wrap !== 'never' && knowsMargin(this.capabilities)
  }

  /** Forgets that the cursor is at the margin, so that the next move does not count on wrapping. */
  leaveMargin(): void {
    const { wrap } = this.capabilities
    if (!knowsMargin(this.capabilities) && !this.isInline) return void (this.y = this.x = UNKNOWN)
    // Terminals that claim to defer the wrap do not all do so, and an absolute move is right on both kinds.
    this.y = wrap === 'immediate' ? this.y + 1 : wrap === 'never' || this.isInline ? this.y : UNKNOWN
    this.x = wrap === 'immediate' ? 0 : UNKNOWN
  }

  /** Erases row `y` and all below it. */
  eraseFrom(y: number): void {
    this.moveTo(y, 0)
    this.usePen(Pen.PLAIN)
    // Erased from its very first cell, tmux would copy the screen into the scrollback.
    this.text += this.isInline && y === 0 && this.cols > 1 ? ` ${ERASE_BELOW}\r` : ERASE_BELOW
  }

  /** Leaves no link open and no character set shifted, so that whatever else is printed is readable. */
  close(): void {
    this.useCharset(false)
    if (typeof this.look !== 'number' && this.look.link !== '') this.usePen(Pen.make({ ...this.look, link: '' }))
  }
}

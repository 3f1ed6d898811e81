import type { Capabilities } from '../capabilities/capabilities.js'
import * as Frame from '../frame/frame.js'
import type { Size } from '../geometry/rect.js'
import { CSI, csi, ERASE_RIGHT } from '../render/controls.js'
import * as Display from '../render/display.js'
import type { Text } from '../text/text.js'
import { type Reflow, rowsGained } from './reflow.js'
import { freshLine, printedFrame, printedText } from './scrollback.js'
import { alternateScreen, change, type Switch } from './switches.js'

/** Terminals wrap rows anew when they narrow, each in its own way. A cursor on the first row is the easiest to follow. */
const parked = (frame: Frame.Frame): Frame.Frame =>
  frame.cursor.visibility === 'hidden'
    ? new Frame.Frame(frame.grid, { y: 0, x: 0, visibility: 'hidden' }, frame.pairs, frame.signals)
    : frame

/** A terminal, as it is known at one moment. */
export interface Target {
  readonly capabilities: Capabilities
  readonly size: Size
  readonly reflow: Reflow
}

/** Lines for the scrollback: an app's text, or whole lines that the process wrote, with their own escape sequences. */
export type Printout = { readonly text: Text | string } | { readonly written: string }

/** What a terminal should show and what it does show. Each method gives the text that closes the gap. */
export class Painter {
  /** Only the newest is kept, which is all there is to skipping frames. */
  frame: Frame.Frame | undefined
  isStale = false
  rings = false
  /** Set whenever an inline frame may have come to lie on other rows of the terminal. */
  hasMoved = false
  readonly unprinted: Array<Printout> = []
  private display: Display.Display
  private switches: ReadonlyArray<Switch> = []
  private hasEntered = false

  constructor(private readonly isInline: boolean) {
    this.display = isInline ? Display.inline : Display.fullScreen
  }

  /** What the terminal shows. */
  get shown(): Frame.Frame {
    return this.display.frame
  }

  /** The probe goes where the frame is about to be drawn, so that nothing of it stays. */
  paint(target: Target, wanted: ReadonlyArray<Switch>, probe = ''): string {
    const { capabilities, size } = target
    const { frame = Frame.empty, isInline } = this
    const prints = isInline && this.unprinted.length > 0
    if (!this.frame && !prints) return ''
    const rows = isInline ? Math.min(Frame.size(frame).rows, size.rows) : size.rows
    let text = this.enter(target, wanted)
    if (this.isStale || prints || probe !== '' || rows === 0) text += this.erase(target)
    if (probe !== '') text += probe + (isInline ? ` ${CSI}J\r` : '')
    if (prints) text += this.print(target)
    if (rows > 0) {
      const fitted = Frame.resize({ rows, cols: size.cols })(frame)
      this.hasMoved ||= rows !== Frame.size(this.shown).rows
      text += this.apply(Display.render(capabilities)(isInline ? parked(fitted) : fitted))
    }
    if (this.rings && capabilities.ecma48) text += '\x07'
    this.isStale = this.rings = false
    return text
  }

  /**
   * Undoes all that `paint` did. The last frame stays if asked, and wherever there is no other screen to go back to. The
   * fence is sent where it can leave no trace either.
   */
  leave(target: Target, keepsFrame: boolean, fence: string): string {
    const { capabilities } = target
    const stays = this.isInline ? keepsFrame : !capabilities.alternateScreen
    const picture = stays ? this.release(target) : this.erase(target)
    const modes = this.switchTo(this.switches.filter((on) => on === alternateScreen)) + fence
    this.hasEntered = false
    return picture + (modes && `${modes}\r${ERASE_RIGHT}`) + this.switchTo([])
  }

  print({ capabilities, size }: Target): string {
    return this.unprinted
      .splice(0)
      .map((printout) =>
        'text' in printout
          ? printedText(capabilities, size.cols, printout.text)
          : `${printout.written.replace(/\r?\n/g, '\r\n')}${CSI}m`,
      )
      .join('')
  }

  /** The frame at its own size, for a stream that is no terminal. */
  printFrame({ capabilities }: Target): string {
    return this.frame ? this.apply(Display.render(capabilities)(this.frame)) : ''
  }

  /** Finds a place that is ours, before any switch that a terminal might print. */
  private enter({ capabilities, size }: Target, wanted: ReadonlyArray<Switch>): string {
    if (!capabilities.ecma48) return ''
    const start = this.isInline && !this.hasEntered ? freshLine(capabilities, size.cols) : ''
    const modes = this.switchTo(!this.isInline && capabilities.alternateScreen ? [alternateScreen, ...wanted] : wanted)
    this.hasEntered = true
    return start + modes + (start && modes && `\r${ERASE_RIGHT}`)
  }

  private erase({ capabilities, size, reflow }: Target): string {
    const gained = this.isInline && capabilities.ecma48 ? rowsGained(reflow, this.shown, size.cols) : 0
    return (gained > 0 ? csi(gained, 'A') : '') + this.apply(Display.erase(capabilities))
  }

  /** An inline frame that is too tall to show is printed whole, into the scrollback. */
  private release(target: Target): string {
    const { capabilities, size } = target
    const { frame = Frame.empty } = this
    const { rows } = Frame.size(frame)
    return this.isInline && this.hasEntered && rows > size.rows
      ? this.erase(target) + printedFrame(capabilities, Frame.resize({ rows, cols: size.cols })(frame))
      : this.apply(Display.release(capabilities))
  }

  private switchTo(switches: ReadonlyArray<Switch>): string {
    const text = change(this.switches, switches)
    this.switches = switches
    return text
  }

  private apply(action: (display: Display.Display) => Display.Output): string {
    const { text, display } = action(this.display)
    this.display = display
    return text
  }
}

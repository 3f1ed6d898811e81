import * as Frame from '../frame/frame.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import * as Display from '../render/display.js'
import type { Text } from '../text/text.js'
import type { Size } from '../geometry/rect.js'
import { printed } from './scrollback.js'
import { alternateScreen, change, type Switch } from './switches.js'

/** Terminals re-wrap rows when they narrow, each in its own way. A cursor on the first row stays on it in all. */
const parked = (frame: Frame.Frame): Frame.Frame =>
  frame.cursor.visibility === 'hidden'
    ? new Frame.Frame(frame.grid, { y: 0, x: 0, visibility: 'hidden' }, frame.pairs, frame.signals)
    : frame

/** What a terminal should show and what it does show. Each method gives the text that closes the gap. */
export class Painter {
  /** Only the newest is kept, which is all there is to skipping frames. */
  frame: Frame.Frame | undefined
  isStale = false
  rings = false
  readonly unprinted: Array<Text | string> = []
  private display: Display.Display
  private switches: ReadonlyArray<Switch> = []

  constructor(private readonly isInline: boolean) {
    this.display = isInline ? Display.inline : Display.fullScreen
  }

  paint(capabilities: Capabilities, size: Size, wanted: ReadonlyArray<Switch>): string {
    if (!this.frame) return ''
    const takesScreen = !this.isInline && capabilities.alternateScreen
    let text = this.switchTo(!capabilities.ecma48 ? [] : takesScreen ? [alternateScreen, ...wanted] : wanted)
    const rows = this.isInline ? Math.min(Frame.size(this.frame).rows, size.rows) : size.rows
    const prints = this.isInline && this.unprinted.length > 0
    if (this.isStale || prints || rows === 0) text += this.apply(Display.erase(capabilities))
    if (prints) text += this.print(capabilities, size)
    if (rows > 0) {
      const fitted = Frame.resize({ rows, cols: size.cols })(this.frame)
      text += this.apply(Display.render(capabilities)(this.isInline ? parked(fitted) : fitted))
    }
    if (this.rings && capabilities.ecma48) text += '\x07'
    this.isStale = this.rings = false
    return text
  }

  /** Undoes all that `paint` did. The last frame stays if asked, and wherever there is no other screen to go back to. */
  leave(capabilities: Capabilities, keepsFrame: boolean): string {
    const stays = this.isInline ? keepsFrame : !capabilities.alternateScreen
    return this.apply((stays ? Display.release : Display.erase)(capabilities)) + this.switchTo([])
  }

  print(capabilities: Capabilities, { cols }: Size): string {
    return this.unprinted
      .splice(0)
      .map((text) => printed(capabilities, cols, text))
      .join('')
  }

  /** The frame at its own size, for a stream that is no terminal. */
  printFrame(capabilities: Capabilities): string {
    return this.frame ? this.apply(Display.render(capabilities)(this.frame)) : ''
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

import * as E from 'fp-ts/lib/Either.js'
import * as Frame from '../frame/frame.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import * as Display from '../render/display.js'
import { wrap } from '../text/fit.js'
import { lines, type Text, toString, width } from '../text/text.js'
import { fromText } from '../window/text.js'
import { empty, MAX_COLS } from '../window/window.js'

/** A line with an invalid style is still printed, without it. */
const frameOf = (line: Text): Frame.Frame =>
  Frame.fromWindow(E.getOrElse(() => empty)(E.orElse(() => fromText(toString(line)))(fromText(line))))

/** The text that prints finished lines from the cursor's row down, and leaves the cursor below them. */
export const printed = (capabilities: Capabilities, cols: number, text: Text | string): string => {
  const room = capabilities.ecma48 ? cols : MAX_COLS
  const printRow = (row: Text): string => {
    const frame = Frame.resize({ rows: 1, cols: room })(frameOf(row))
    const shown = Display.render(capabilities)(frame)(Display.inline)
    return shown.text + Display.release(capabilities)(shown.display).text
  }
  return lines(text)
    .flatMap((line) => (width(line) > room ? wrap(room)(line) : [line]))
    .map(printRow)
    .join('')
}

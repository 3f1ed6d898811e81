import * as O from 'fp-ts/lib/Option.js'
import * as Frame from '../frame/frame.js'
import { type Capabilities, xterm } from '../capabilities/capabilities.js'
import { fullScreen, render } from '../render/display.js'
import { at, type History, moments } from '../history/history.js'
import { withLiveLinks } from './links.js'

const player: Capabilities = { ...xterm, colors: 'rgb', repeat: false }

const line = (value: unknown): string => `${JSON.stringify(value)}\n`

const fitted = (frame: Frame.Frame): Frame.Frame => withLiveLinks(Frame.resize(Frame.size(frame))(frame))

/** A history in asciicast v2, for asciinema and its players: a header, then one piece for each frame. */
export function* toCast(history: History): Generator<string, void> {
  const start = O.toUndefined(at(history.range.first)(history))
  let size = start ? Frame.size(fitted(start.frame)) : { rows: 24, cols: 80 }
  let display = fullScreen
  yield line({ version: 2, width: size.cols, height: size.rows, env: { TERM: 'xterm-256color' } })
  for (const moment of moments(history)) {
    const frame = fitted(moment.frame)
    const { rows, cols } = Frame.size(frame)
    const seconds = Number(((moment.time - (start?.time ?? 0)) / 1000).toFixed(6))
    const output = render(player)(frame)(display)
    yield (
      (rows === size.rows && cols === size.cols ? '' : line([seconds, 'r', `${cols}x${rows}`])) +
      (output.text === '' ? '' : line([seconds, 'o', output.text]))
    )
    size = { rows, cols }
    display = output.display
  }
}

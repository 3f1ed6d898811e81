import * as E from 'fp-ts/lib/Either.js'
import * as Display from '../Display.js'
import * as Frame from '../Frame.js'
import { capabilitiesOf } from '../node.js'
import * as W from '../Window.js'
import { type Command, parse, print, warn } from './command.js'
import { open } from './recordingFile.js'

/** Row by row, so that a frame taller than the terminal scrolls as text does. */
const paint = async (frame: Frame.Frame, width: number): Promise<void> => {
  const capabilities = { ...capabilitiesOf(process.env), links: false }
  const { rows, cols } = Frame.size(frame)
  const window = Frame.toWindow(frame)
  for (let y = 0; y < rows; y++) {
    const row = Frame.fromWindow(E.getOrElse(() => W.empty)(W.crop({ y, x: 0, rows: 1, cols })(window)))
    const { text, display } = Display.render(capabilities)(Frame.resize({ rows: 1, cols: width })(row))(Display.inline)
    await print(text + Display.release(capabilities)(display).text)
  }
  if (Frame.toCells(frame).some((cells) => cells.slice(width).some(({ text }) => text !== ' ')))
    warn(`the frame has ${cols} columns, and the terminal shows ${width}: replay can pan over it`)
}

export const command: Command = async (args) => {
  const {
    flags,
    operands: [file],
  } = parse(args, ['FILE'], { frame: { type: 'string' } })
  const { frame } = (await open(file, flags.frame)).moment
  const { isTTY, columns } = process.stdout
  const pipe = capabilitiesOf({ TERM: 'dumb', FORCE_COLOR: process.env['FORCE_COLOR'] })
  if (isTTY) await paint(frame, columns || Frame.size(frame).cols)
  else await print(Display.render(pipe)(frame)(Display.inline).text)
  return 0
}

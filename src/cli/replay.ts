import { debuggerOf } from '../App.js'
import * as History from '../History.js'
import { capabilitiesOf, main, runApp } from '../node.js'
import { type Command, parse, Refusal } from './command.js'
import { open } from './recordingFile.js'

export const command: Command = async (args) => {
  const {
    flags,
    operands: [file],
  } = parse(args, ['FILE'], { frame: { type: 'string' } })
  const { history, warning } = await open(file, flags.frame)
  if (!process.stdout.isTTY || !capabilitiesOf(process.env).ecma48)
    throw new Refusal('replay needs a terminal that can move its cursor: show and export need none')
  const notice = warning === undefined ? '' : 'The recording was cut off, or is still being written'
  const app = debuggerOf(flags.frame === undefined ? History.seek(0)(history) : history, notice)
  await main(runApp(app))
  return Number(process.exitCode ?? 0)
}

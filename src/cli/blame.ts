import * as O from 'fp-ts/lib/Option.js'
import * as Frame from '../Frame.js'
import * as History from '../History.js'
import { type Command, parse, print, Refusal, wholeNumber } from './command.js'
import { open } from './recordingFile.js'

export const command: Command = async (args) => {
  const {
    flags,
    operands: [file, row, column],
  } = parse(args, ['FILE', 'Y', 'X'], { frame: { type: 'string' } })
  const [y, x] = [wholeNumber('Y', row), wholeNumber('X', column)]
  const { frame, number } = (await open(file, flags.frame)).moment
  const { rows, cols } = Frame.size(frame)
  if (y >= rows || x >= cols)
    throw new Refusal(
      `(${y}, ${x}) is outside frame ${number}, which has ${rows} rows and ${cols} columns, counted from 0`,
    )
  const blame = History.blame(y, x)(frame)
  await print(
    O.isSome(blame) ? `frame ${blame.value.frame}: ${blame.value.label}\n` : 'nothing has written this cell\n',
  )
  return 0
}

import * as O from 'fp-ts/lib/Option.js'
import * as Frame from '../Frame.js'
import * as History from '../History.js'
import { type Command, parse, print, Refusal, tell, wholeNumber } from './command.js'
import { open } from './recordingFile.js'

export const command: Command = async (args) => {
  const {
    flags,
    operands: [file, row, column],
  } = parse(args, ['FILE', 'Y', 'X'], { frame: { type: 'string' }, all: { type: 'boolean' } })
  const [y, x] = [wholeNumber('Y', row), wholeNumber('X', column)]
  const { history, moment } = await open(file, flags.frame)
  const { frame, number } = moment
  const { rows, cols } = Frame.size(frame)
  if (y >= rows || x >= cols)
    throw new Refusal(
      `(${y}, ${x}) is outside frame ${number}, which has ${rows} rows and ${cols} columns, counted from 0`,
    )
  const isWritten = O.isSome(History.blame(y, x)(frame))
  if (!isWritten) await print('nothing has written this cell\n')
  for (const writer of History.writers(y, x)(History.seek(number)(history))) {
    if (isWritten || flags.all) await print(`${History.showWriter(writer)}\n`)
    else if (process.stderr.isTTY) tell(`frame ${writer.frame} covered what was there: see --all`)
    if (!flags.all) break
  }
  return 0
}

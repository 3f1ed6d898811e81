import * as E from 'fp-ts/lib/Either.js'
import { runApp } from '../node.js'
import { type Command, parse } from './command.js'
import { tour } from './demo/tour.js'

export const command: Command = async (args) => {
  parse(args, [], {})
  const result = await runApp(tour)()
  if (E.isLeft(result) && result.left._tag !== 'Interrupted') throw new Error(result.left.message)
  return 0
}

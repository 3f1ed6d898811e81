import * as E from 'fp-ts/lib/Either.js'
import { runApp } from '../node.js'
import { type Command, parse } from './command.js'
import { gallery } from './demo/gallery.js'

export const command: Command = async (args) => {
  parse(args, [], {})
  // Where nobody can press q, it is one still picture.
  const isWatched = process.stdout.isTTY && (process.env['TERM'] ?? '') !== 'dumb'
  const result = await runApp(
    isWatched ? gallery : { ...gallery, subscriptions: () => ({}) },
    isWatched ? {} : { input: null },
  )()
  if (E.isLeft(result) && result.left._tag !== 'Interrupted') throw new Error(result.left.message)
  return 0
}

import { inspect } from 'node:util'
import * as E from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { App } from '../app/app.js'
import type { Options } from '../interpreter/bracket.js'
import type { Failure } from '../app/failure.js'
import { play, type ProgramOptions } from '../interpreter/play.js'
import type { Port } from '../interpreter/port.js'
import { run } from '../interpreter/run.js'
import { inert } from '../cell/visible.js'
import type { Err, Program } from '../curses/program.js'
import { locating, notLocating } from './locator.js'
import { withPort } from './port.js'
import { type TimeTravel, withTimeTravel } from './record.js'
import type { Streams } from './streams.js'

export const onStreams =
  <Error, A, Message, Given extends Options<Message>>(
    options: Given & Streams & TimeTravel<Message>,
    use: (options: Given) => (port: Port) => TaskEither<Error, A>,
  ): TaskEither<Failure | Error, A> =>
  () =>
    withPort<Failure | Error, A>(options, async (port) => {
      // A run that asks for neither takes its terminal at once, with nothing to load.
      if (options.record === undefined && !options.debug && !options.observer?.traces)
        return notLocating(use(options)(port))
      const traveling = await withTimeTravel<Message, Given>(options)
      return E.isLeft(traveling) ? traveling : locating(use(traveling.right)(port))
    })

/**
 * Runs an app until it quits, and gives its last model. The terminal is restored however the run or the process ends.
 *
 * @example
 * ```ts no-run
 * import * as App from 'screen-algebra/App'
 * import { main, runApp } from 'screen-algebra/node'
 * import * as W from 'screen-algebra/Window'
 *
 * const greeting: App.App<string> = {
 *   init: ['Press any key'],
 *   update: (event, text) => (event._tag === 'Key' ? [text, App.quit] : [text]),
 *   view: (text) => W.addstr(text),
 * }
 *
 * await main(runApp(greeting))
 * ```
 */
export const runApp = <Model, Message = never>(
  app: App<Model, Message>,
  options: Streams & Options<Message> & TimeTravel<Message> = {},
): TaskEither<Failure, Model> => onStreams(options, (given: Options<Message>) => run(app, given))

/**
 * Runs a curses program on any writable stream, and gives its result. A terminal shows each frame and is restored
 * afterwards; any other stream gets the last frame as plain text. It reads no keys unless it is given an `input`.
 *
 * @example
 * ```ts
 * import { PassThrough } from 'node:stream'
 * import * as C from 'screen-algebra/Curses'
 * import { runProgram } from 'screen-algebra/node'
 *
 * const output = new PassThrough({ encoding: 'utf8' })
 * await runProgram(C.sequence(C.mvaddstr(1, 2, 'hi'), C.refresh()), { output, env: { LINES: '2' } })()
 *
 * assert.equal(output.read(), '\n  hi\n')
 * ```
 */
export const runProgram = <A>(
  program: Program<A>,
  options: Streams & ProgramOptions & TimeTravel = {},
): TaskEither<Failure | Err, A> =>
  onStreams({ ...options, input: options.input ?? (options.interactive ? undefined : null) }, (given: ProgramOptions) =>
    play(program, given),
  )

const isBrokenPipe = (cause: unknown): boolean => cause instanceof Error && 'code' in cause && cause.code === 'EPIPE'

const reportOf = (failure: unknown): string | undefined => {
  const { _tag, message, cause } = Object(failure) as Partial<Record<keyof Failure, unknown>>
  if (_tag === 'Disconnected' && isBrokenPipe(cause)) return undefined
  if (_tag === 'Crashed' && cause !== undefined) return inspect(cause)
  return typeof failure === 'string' ? failure : typeof message === 'string' ? message : inspect(failure)
}

/**
 * Runs a task as the whole of a command, and gives its value if it has one. A failure, ours or your own, is printed and
 * sets the exit status to 1. Ctrl-C sets it to 130 in silence, and a reader that has had enough is no failure.
 */
export const main = async <A>(task: TaskEither<unknown, A>): Promise<A | undefined> => {
  const result = await task()
  if (E.isRight(result)) return result.right
  const isInterrupted = (Object(result.left) as Partial<Failure>)._tag === 'Interrupted'
  const report = isInterrupted ? undefined : reportOf(result.left)
  if (isInterrupted) process.exitCode = 130
  if (report === undefined) return undefined
  process.exitCode = 1
  console.error(report.split('\n').map(inert).join('\n'))
  return undefined
}

import * as E from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { App } from '../app/app.js'
import { wholeFrame } from '../app/step.js'
import { viewMark } from '../window/locate.js'
import { bracket, type Options } from './bracket.js'
import type { Failure } from '../app/failure.js'
import { Loop } from './loop.js'
import type { Port } from './port.js'

/**
 * Runs an app on a port until it quits, and gives its last model. An app that has no input and waits for nothing else
 * ends by itself. In Node, `runApp` of `screen-algebra/node` makes the port.
 */
export const run = <Model, Message = never>(
  app: App<Model, Message>,
  options: Options<Message> = {},
): ((port: Port) => TaskEither<Failure, Model>) =>
  bracket<never, Model, Message>(app.inline !== undefined, options, ({ session, clock, observe, finish }) => {
    const endIfIdle = (): void => {
      if (!session.hasInput && loop.isIdle) loop.end(E.right(loop.state.model))
    }
    const loop: Loop<Model, Message> = new Loop(app, {
      clock,
      mark: options.observer?.traces ? viewMark : undefined,
      show: ({ frame, modes }, messages) => {
        observe(frame, messages, false)
        session.draw(frame, modes)
        if (!session.hasInput) clock.after(0, endIfIdle)
      },
      request: (request) => session.request(request),
      handOver: (job) => (signal) => session.handOver(() => session.port.job?.shield(() => job(signal)) ?? job(signal)),
      finish,
    })
    return {
      begin: () => loop.begin(session.size),
      receive: (event) => loop.send(event),
      inputEnded: endIfIdle,
      queued: () => loop.waiting,
      unshown: loop.unshown,
      wholeFrame: () => wholeFrame(app)(loop.state),
      end: (failure) => loop.end(E.left(failure)),
    }
  })

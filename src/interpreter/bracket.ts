import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import type { Task } from 'fp-ts/lib/Task.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Frame } from '../frame/frame.js'
import type { Key } from '../input/event.js'
import { type Clock, restarted } from './clock.js'
import type { Event } from '../app/event.js'
import { crashed, disconnected, type Failure, noInput } from '../app/failure.js'
import type { Port } from './port.js'
import { type Listener, Session, type SessionOptions } from './session.js'

/** A frame, as a run made it. */
export interface Observation<Message = never> {
  readonly frame: Frame
  /** Milliseconds since the run began. */
  readonly time: number
  /** All that arrived since the frame before. */
  readonly messages: ReadonlyArray<Message | Event>
  /** Whether its cells carry the calls that wrote them. An app's never do, since it draws each frame from scratch. */
  readonly isTraced: boolean
}

/** Is told of every frame of a run, even those that a slow terminal never gets. */
export interface Observer<Message = never> {
  readonly frame: (moment: Observation<Message>) => void
  /**
   * Called once, after the terminal is restored or as the process dies, with an app's messages that led to no frame. It
   * must not leave work for later.
   */
  readonly end?: (unshown: ReadonlyArray<Message | Event>) => void
  /** Whether a program's calls mark the cells that they write, for blame. */
  readonly traces?: boolean
}

/** The options of every kind of run. */
export interface Options<Message = never> extends SessionOptions {
  readonly observer?: Observer<Message> | undefined
  /** Sees each key first. If it gives a guest, such as `App.run(other)`, that has the terminal until it ends. */
  readonly detour?: ((key: Key) => ((port: Port) => Task<unknown>) | undefined) | undefined
}

/** What an app, a program or a piece of ported code is given to run on. */
export interface Context<Error, A, Message> {
  readonly session: Session
  /** It counts from the start of the run. */
  readonly clock: Clock
  readonly observe: (frame: Frame, messages: ReadonlyArray<Message | Event>, isTraced?: boolean) => void
  /** Ends the run. Only the first call counts. */
  readonly finish: (result: E.Either<Failure | Error, A>) => void
}

/** The app, program or ported code that a session serves. Told to `end`, it stops its own work and calls `finish`. */
export interface Client<Message> extends Listener {
  readonly begin: () => void
  readonly unshown?: ReadonlyArray<Message | Event>
}

/** Takes a terminal, lets a client use it, and gives it back however the client ends. */
export const bracket =
  <Error, A, Message>(
    isInline: boolean,
    options: Options<Message>,
    createClient: (context: Context<Error, A, Message>) => Client<Message>,
  ) =>
  (port: Port): TaskEither<Failure | Error, A> =>
  async () => {
    const { observer, detour } = options
    if (options.interactive && !(port.isTerminal && port.hasInput)) {
      const ended = E.tryCatch(() => observer?.end?.([]), crashed)
      return E.isLeft(ended) ? ended : E.left(noInput('there is no terminal with a keyboard to ask on'))
    }
    const clock = restarted(port.clock)
    let client: Client<Message> | undefined
    let lost: Failure | undefined
    let closing: Promise<void> | undefined
    let resolve: Context<Error, A, Message>['finish'] = () => undefined
    const finished = new Promise<E.Either<Failure | Error, A>>((settle) => (resolve = settle))
    const finish: typeof resolve = (result) => {
      closing ??= session.close()
      resolve(result)
    }
    const end = (failure: Failure): void => (client ? client.end(failure) : finish(E.left(failure)))
    const guard = (action: () => void): void => {
      try {
        action()
      } catch (cause) {
        end(crashed(cause))
      }
    }
    const receive = (event: Event): void => {
      const guest = event._tag === 'Key' ? detour?.(event) : undefined
      if (guest) session.handOver(guest(port)).catch((cause: unknown) => end(crashed(cause)))
      else client?.receive(event)
    }
    const session: Session = new Session(port, isInline, options, {
      receive: (event) => guard(() => receive(event)),
      inputEnded: () => guard(() => client?.inputEnded()),
      hasQueued: () => client?.hasQueued?.() ?? false,
      queued: () => client?.queued?.() ?? [],
      // A view that throws at its full height has shown what it could.
      wholeFrame: () => O.toUndefined(O.tryCatch(() => client?.wholeFrame?.())),
      end,
    })
    const unwatch = port.watch({
      resized: () => session.resized(),
      closed: (cause) => {
        session.disconnect()
        end((lost ??= disconnected(cause)))
      },
      dying: (isBehind) => {
        guard(() => observer?.end?.(client?.unshown ?? []))
        return session.abandon(isBehind)
      },
    })
    guard(() => {
      session.enter()
      const observe: Context<Error, A, Message>['observe'] = (frame, messages, isTraced = observer?.traces ?? false) =>
        observer?.frame({ frame, time: clock.now(), messages, isTraced })
      client = createClient({ session, clock, observe, finish })
      client.begin()
    })
    const result = await finished
    await closing
    unwatch()
    const ended = E.tryCatch(() => observer?.end?.(client?.unshown ?? []), crashed)
    // What a pipe is given last is all that it gets, so failing to write it is failing.
    if (E.isRight(result) && lost && !port.isTerminal) return E.left(lost)
    return E.isRight(result) && E.isLeft(ended) ? ended : result
  }

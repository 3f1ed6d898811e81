import * as E from 'fp-ts/lib/Either.js'
import type { App } from '../app/app.js'
import { type Command, interrupt, perform, print, quit } from '../app/command.js'
import { crashed, type Failure } from '../app/failure.js'
import type { Style } from '../cell/style.js'
import { concat, styled } from '../text/text.js'
import { app, type Update } from '../ui/app.js'
import { keys, map, scope } from '../ui/interaction.js'
import { key } from '../ui/keymap.js'
import { type Part, text } from '../ui/leaves.js'
import type { State } from '../ui/state.js'
import { type Theme, theme as usual } from '../ui/theme.js'
import { spinner } from '../widget/indicators.js'
import { advance, type Answer, of, type Prompt, type Rest, type Step } from './prompt.js'

/** How far a prompt has come. */
export interface Session<A> {
  /** The answer, or why there is none, once it has ended. */
  readonly result: E.Either<Failure, A> | undefined
  /** @internal */
  readonly waiting?: { readonly step: Exclude<Step, { readonly _tag: 'Mistake' }>; readonly rest: Rest | undefined }
  /** @internal Each step has a scope of its own, so that no widget's state passes on to the next. */
  readonly count: number
}

type Message =
  | ({ readonly _tag: 'Answered' } & Answer)
  | { readonly _tag: 'Cancelled' }
  /** A function, so that no recording stores what a task has made of a password. */
  | { readonly _tag: 'Finished'; readonly outcome: () => E.Either<Failure, unknown> }

const finished = (outcome: E.Either<Failure, unknown>): Message => ({ _tag: 'Finished', outcome: () => outcome })

const isLeft = (value: unknown): boolean => (Object(value) as { readonly _tag?: unknown })._tag === 'Left'

/** A prompt as an inline app, to `drive` in a test or to run on any port. */
export const toApp = <A>(prompt: Prompt<A>, look: Partial<Theme> = {}): App<State<Session<A>>, unknown> => {
  const theme = { ...usual, ...look }
  const note = (style: Style, mark: string, title: string, shown = ''): Command<never> =>
    print(concat(styled(style)(mark), ' ', title, shown && ' ', styled(theme.accent)(shown)))
  const goOn = (
    next: Prompt<unknown>,
    outer: Rest | undefined,
    count: number,
    ...notes: ReadonlyArray<Command<never>>
  ): Update<Session<A>, Message> => {
    const reached = advance(next, outer)
    if ('value' in reached) return [{ result: E.right(reached.value as A), count }, ...notes, quit]
    const { step, rest } = reached
    if (step._tag === 'Mistake')
      return [{ result: E.left({ _tag: 'NoInput', message: step.message }), count }, ...notes, quit]
    const session = { result: undefined, waiting: { step, rest }, count }
    if (step._tag === 'Question') return [session, ...notes]
    const run = async (signal: AbortSignal): Promise<Message> => finished(E.right(await step.job(signal)))
    return [
      session,
      ...notes,
      perform((signal) => run(signal).catch((cause: unknown) => finished(E.left(crashed(cause))))),
    ]
  }
  const update = (message: Message, session: Session<A>): Update<Session<A>, Message> => {
    if (!session.waiting) return [session]
    const {
      waiting: { step, rest },
      count,
    } = session
    const failed = note(theme.error, '✗', step.title)
    if (message._tag === 'Cancelled') return [{ result: undefined, count }, failed, interrupt]
    const outcome = message._tag === 'Finished' ? message.outcome() : E.right(message.value)
    if (E.isLeft(outcome)) return [{ result: outcome, count }, failed, quit]
    return goOn(
      of(outcome.right),
      rest,
      count + 1,
      step._tag === 'Task' && isLeft(outcome.right)
        ? failed
        : note(theme.success, '✓', step.title, 'shown' in message ? message.shown : ''),
    )
  }
  const view = ({ waiting, count }: Session<A>): Part<Message> => {
    if (!waiting) return undefined
    const { step } = waiting
    const cancel = keys([key(['Ctrl+c', 'Escape'], 'cancel', { _tag: 'Cancelled' })])
    if (step._tag === 'Task') return cancel(spinner('task', { label: step.title }))
    const heading = text(concat(styled(theme.accent)('?'), ' ', styled({ bold: true })(step.title)))
    return cancel(
      scope(String(count))(
        map((answer: Answer): Message => ({ _tag: 'Answered', ...answer }))(step.view(heading, theme)),
      ),
    )
  }
  return app<Session<A>, Message>({
    init: goOn(prompt, undefined, 0),
    update,
    view,
    theme,
    inline: true,
    modes: ({ waiting }) => ({ mouse: undefined, busy: waiting?.step._tag === 'Task' }),
  }) as App<State<Session<A>>, unknown>
}

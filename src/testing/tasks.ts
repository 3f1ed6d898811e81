import type { App, Update } from '../app/app.js'
import type { Command, Job } from '../app/command.js'
import type { Subscriptions } from '../app/subscription.js'

/** The app with each of its tasks wrapped. With no wrapper, it has no tasks and listens to nothing. */
export const withTasks = <Model, Message>(
  app: App<Model, Message>,
  wrap: ((job: Job<Message>) => Job<Message>) | undefined,
): App<Model, Message> => {
  const change = (command: Command<Message>): ReadonlyArray<Command<Message>> =>
    !('job' in command) ? [command] : wrap ? [{ ...command, job: wrap(command.job) }] : []
  const changed = ([model, ...commands]: Update<Model, Message>): Update<Model, Message> => [
    model,
    ...commands.flatMap(change),
  ]
  const subscriptions = (model: Model): Subscriptions<Message> =>
    Object.fromEntries(
      Object.entries(app.subscriptions?.(model) ?? {}).filter(
        ([, subscription]) => wrap ?? (subscription && subscription._tag === 'Every'),
      ),
    )
  return {
    ...app,
    init: changed(app.init),
    update: (message, model) => changed(app.update(message, model)),
    subscriptions,
  }
}

import * as E from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { crashed, type Failure, noInput } from '../app/failure.js'
import type { Options } from '../interpreter/bracket.js'
import type { Prompt } from '../prompt/prompt.js'
import type { Theme } from '../ui/theme.js'
import type { TimeTravel } from './record.js'
import { runApp } from './run.js'
import type { Streams } from './streams.js'

/**
 * Asks on the terminal, even when standard output is captured, and gives the answer. Where nobody can answer, tasks still
 * run, and the first question fails as `NoInput`. Ctrl-C and Escape fail as `Interrupted`.
 *
 * @example
 * ```ts no-run
 * import { main, runPrompt } from 'screen-algebra/node'
 * import * as Prompt from 'screen-algebra/Prompt'
 *
 * console.log(await main(runPrompt(Prompt.select('Size?', ['small', 'large']))))
 * ```
 */
export const runPrompt =
  <A>(
    prompt: Prompt<A>,
    options: Streams & Options<unknown> & TimeTravel<unknown> & { readonly theme?: Partial<Theme> | undefined } = {},
  ): TaskEither<Failure, A> =>
  async () => {
    // Loaded here, so that a program with no prompt does not load the widgets.
    const { toApp } = await import('../prompt/app.js')
    const made = E.tryCatch(() => toApp(prompt, options.theme), crashed)
    if (E.isLeft(made)) return made
    const app = made.right
    const asked = await runApp(app, { ...options, interactive: true })()
    const unattended = { output: options.output ?? process.stderr, input: options.input ?? null, interactive: false }
    const ended =
      E.isLeft(asked) && asked.left._tag === 'NoInput'
        ? await runApp({ ...app, inline: () => 0 }, { ...options, ...unattended })()
        : asked
    return E.flatMap(
      ended,
      ({ model }) =>
        model.result ?? E.left(noInput(`there is no terminal to ask ${JSON.stringify(model.waiting?.step.title)} on`)),
    )
  }

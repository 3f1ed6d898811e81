// npx tsx examples/setup.ts
import { setTimeout } from 'node:timers/promises'
import { pipe } from 'fp-ts/lib/function.js'
import { main, runPrompt } from 'screen-algebra/node'
import * as Prompt from 'screen-algebra/Prompt'

export const setup = pipe(
  Prompt.Do,
  Prompt.bind('name', () => Prompt.text('Project name?', { validate: (name) => (name ? undefined : 'It needs one') })),
  Prompt.bind('language', () => Prompt.select('Language?', ['TypeScript', 'JavaScript'])),
  Prompt.bind('tools', () => Prompt.multiselect('Tools?', ['eslint', 'prettier', 'vitest'])),
  Prompt.bind('git', ({ name }) => Prompt.confirm(`Make ${name} a git repository?`, { initial: true })),
  Prompt.tap(({ name }) => Prompt.task(`Pretending to create ${name}`, () => setTimeout(1000))),
)

const answers = process.argv[1] === import.meta.filename && (await main(runPrompt(setup)))
if (answers) console.log(JSON.stringify(answers))

import { cursesTopics } from '../../laws/curses/index.js'
import type { Law } from '../../laws/index.js'
import { valueTopics } from '../../laws/values/index.js'

type Topics = Readonly<Record<string, ReadonlyArray<Law>>>

const escaped = (text: string): string => text.replace(/[\\|*~<[]/g, '\\$&')

const count = (topics: Topics): number => Object.values(topics).flat().length

const tables = (topics: Topics): string =>
  Object.entries(topics)
    .map(([topic, laws]) =>
      [
        `### ${topic}\n`,
        '| Law | Statement |',
        '| --- | --- |',
        ...laws.map(({ name, statement }) => `| ${escaped(name)} | ${escaped(statement)} |`),
      ].join('\n'),
    )
    .join('\n\n')

export const laws = (): string => `<!-- Made from laws/ by \`npm run generate\`. -->

# Laws

Each law is a fast-check property in \`screen-algebra/laws\`, and \`npm test\` checks them all.
[Verifying a curses](verify.md) shows how to put them to another library, and how to state your own.

## Curses laws

These ${count(cursesTopics)} are \`cursesLaws\`, which \`screen-algebra verify\` checks. ncurses 6.4 keeps all but those of the last topic.

${tables(cursesTopics)}

## Value laws

These ${count(valueTopics)} are \`valueLaws\`. They are about this library alone.

${tables(valueTopics)}
`

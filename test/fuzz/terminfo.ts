import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import { ACS_HLINE } from 'screen-algebra/Acs'
import { detect, readTerminfo } from 'screen-algebra/Capabilities'
import * as Display from 'screen-algebra/Display'
import * as W from 'screen-algebra/Window'
import { stringNames } from '../../src/capabilities/terminfo/names.js'
import { frameOf } from '../support/windows.js'
import { fixture } from '../capabilities/support.js'
import { mutateBytes, numbers, repeatedly } from './mutate.js'
import type { Target } from './target.js'

const shorts = (values: ReadonlyArray<number>) => Buffer.from(Int16Array.from(values).buffer)

const templates = {
  cup: '\x1b[%i%p1%d;%p2%dH$<5>',
  setaf: '\x1b[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m',
  rep: '%p1%c\x1b[%p2%{1}%-%db',
  acsc: 'llqqxx',
  smacs: '\x0e',
  rmacs: '\x0f',
}

/** A whole entry with 256 colours and these strings. */
const compiled = (changes: Readonly<Record<string, string>>) => {
  const strings: Readonly<Record<string, string>> = { ...templates, ...changes }
  let table = ''
  const offsets = stringNames.map((name) => {
    const at = table.length
    if (name in strings) table += `${strings[name] ?? ''}\0`
    return name in strings ? at : -1
  })
  const header = shorts([0o432, 2, 0, 14, offsets.length, table.length, 0x78])
  return Buffer.concat([header, shorts(Array<number>(14).fill(256)), shorts(offsets), Buffer.from(table, 'latin1')])
}

const samples = [...['wide', 'legacy', 'cancelled'].map((name) => readFileSync(fixture(name))), compiled({})]

const operators = '% %p1 %p9 %d %99d %c %i %? %t %e %; %/ %m %* %{99999999999} %ga %Pa %s $< $<1.5*>'.split(' ')

const frame = frameOf(2, 9, W.addstr('a字', { fg: 200, underline: 'curly' }), W.addch(ACS_HLINE))

export const terminfo: Target = {
  mutant: (choices) => {
    const { below, pick } = choices
    const [name, template] = pick(Object.entries(templates))
    const spoil = mutateBytes(choices, operators)
    // Counts and offsets are 16 bits wide. They are changed in place, so that the rest still lines up.
    const renumber = (bytes: Buffer) => {
      const copy = Buffer.from(bytes)
      shorts([pick([below(600), pick(numbers), -2, 32767])]).copy(copy, 2 * below(pick([6, bytes.length >> 1])))
      return copy
    }
    return pick([
      () => compiled({ [name]: repeatedly(choices, 4, Buffer.from(template), spoil).toString('latin1') }),
      () => repeatedly(choices, 3, pick(samples), renumber),
      () => spoil(pick(samples)),
    ])()
  },
  extremes: {
    ...Object.fromEntries(
      ['%?', '%{1', '%99d', '$<1', '1', '\x1b[', '%p1%p1%*'].flatMap((unit) =>
        ['setaf', 'smacs', 'acsc'].map((name) => [
          `${name} of ${JSON.stringify(unit)}`,
          () => compiled({ [name]: unit.repeat(32_000 / unit.length) }),
        ]),
      ),
    ),
    'every count at its largest': () =>
      Buffer.concat([shorts([0o1036, ...Array<number>(5).fill(32767)]), Buffer.alloc(1e6)]),
    'extended names that all overlap': () =>
      Buffer.concat([
        shorts([0o432, 2, 0, 0, 0, 0, 0x78, 32766, 0, 0, 0, 32767]),
        Buffer.alloc(32766, 1),
        shorts(Array.from({ length: 32766 }, (_, offset) => offset)),
        Buffer.from(`${'n'.repeat(32766)}\0`),
      ]),
  },
  check: (bytes) => {
    const entry = readTerminfo(bytes)
    if (E.isLeft(entry)) return false
    for (const LANG of ['C', 'C.UTF-8'])
      assert.match(Display.render(detect({ TERM: 'x', LANG }, entry.right))(frame)(Display.fullScreen).text, /a/)
    return true
  },
}

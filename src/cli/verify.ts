import { randomInt } from 'node:crypto'
import * as E from 'fp-ts/lib/Either.js'
import type * as Laws from '../../laws/index.js'
import { inert } from '../Text.js'
import { type Command, parse, print, Refusal, wholeNumber } from './command.js'
import { toJson } from './json.js'
import { showStatus } from './progress.js'
import { startDriver } from './verify/driver.js'
import { loadKit, loadLaws } from './verify/load.js'

const options = {
  driver: { type: 'string' },
  runs: { type: 'string' },
  seed: { type: 'string' },
  only: { type: 'string', default: '' },
  laws: { type: 'string' },
  timeout: { type: 'string', default: '10' },
  json: { type: 'boolean' },
} as const

type Report = (law: Laws.CursesLaw, verdict: Laws.Verdict) => string

const asJson: Report = ({ name }, verdict) =>
  toJson({ law: name, ok: verdict.ok, ...(!verdict.ok && { counterexample: verdict.counterexample.script }) })

const asText =
  (explain: typeof Laws.explain): Report =>
  ({ name, statement }, verdict) => {
    if (verdict.ok) return `holds   ${inert(name)}`
    const details = [inert(statement), ...explain(verdict.counterexample)]
    return `BROKEN  ${inert(name)}\n${details.map((line) => `        ${line}\n`).join('')}`
  }

/** Reports each law as soon as it is decided, and counts the broken ones. */
const verify = async (
  laws: ReadonlyArray<Laws.CursesLaw>,
  check: ReturnType<typeof Laws.check>,
  report: Report,
  replay: string,
): Promise<number> => {
  let broken = 0
  for (const [index, law] of laws.entries()) {
    showStatus(`[${index + 1}/${laws.length}] ${law.name}`)
    const verdict = await check(law)().finally(showStatus)
    if (E.isLeft(verdict)) throw new Refusal(`${verdict.left.message}\nThe law was '${law.name}', with ${replay}.`)
    if (!verdict.right.ok) broken++
    await print(`${report(law, verdict.right)}\n`)
  }
  return broken
}

export const command: Command = async (args) => {
  const { flags } = parse(args, [], options)
  const seed = flags.seed === undefined ? randomInt(1e6) : wholeNumber('--seed', flags.seed, Number.MIN_SAFE_INTEGER)
  const seconds = wholeNumber('--timeout', flags.timeout, 1, 86_400)
  if (flags.driver?.trim() === '') throw new Refusal('--driver needs a command')
  const { check, cursesLaws, DEFAULT_RUNS, explain, library } = await loadKit()
  const runs = flags.runs === undefined ? DEFAULT_RUNS : wholeNumber('--runs', flags.runs, 1)
  const known = flags.laws === undefined ? cursesLaws : await loadLaws(flags.laws)
  const laws = known.filter(({ name }) => name.toLowerCase().includes(flags.only.toLowerCase()))
  if (laws.length === 0) throw new Refusal(`no law has '${flags.only}' in its name: run without --only to see them all`)

  const replay = `--seed ${seed} --runs ${runs}`
  const driver = flags.driver === undefined ? undefined : startDriver(flags.driver, seconds)
  const checking = check(driver?.subject ?? library, { runs, seed })
  const broken = await verify(laws, checking, flags.json ? asJson : asText(explain), replay).finally(driver?.stop)
  const summary = `${laws.length - broken} of ${laws.length} laws hold${broken > 0 ? `, ${broken} broken` : ''} (${replay})\n`
  if (flags.json) process.stderr.write(summary)
  else await print(`\n${summary}`)
  return broken > 0 ? 1 : 0
}

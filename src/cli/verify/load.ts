import { existsSync, statSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { toError } from 'fp-ts/lib/Either.js'
import type * as Laws from '../../../laws/index.js'
import { Refusal } from '../command.js'

/** The laws need fast-check, which is an optional peer. */
export const loadKit = (): Promise<typeof Laws> =>
  import('../../../laws/index.js').catch((error: unknown) => {
    if (!/Cannot find (package|module) 'fast-check'/.test(toError(error).message)) throw error
    throw new Refusal(
      'verify needs fast-check, which is not installed. Get it with: npm install --save-dev fast-check\n' +
        '(or with --global, if screen-algebra is installed globally)',
    )
  })

const isLaw = (value: unknown): value is Laws.Law => {
  const { name, statement, variants, property } = (value ?? {}) as Partial<Laws.CursesLaw>
  return (
    typeof name === 'string' &&
    typeof statement === 'string' &&
    (Array.isArray(variants) || typeof property?.run === 'function')
  )
}

/** Every law that a module exports, alone or in an array. */
export const loadLaws = async (file: string): Promise<ReadonlyArray<Laws.Law>> => {
  if (!existsSync(file)) throw new Refusal(`cannot load ${file}: no such file`)
  if (statSync(file).isDirectory()) throw new Refusal(`cannot load ${file}: it is a directory`)
  const exported = (await import(pathToFileURL(file).href).catch((error: unknown) => {
    throw new Refusal(`cannot load ${file}: ${toError(error).message}`)
  })) as Readonly<Record<string, unknown>>
  const laws = [...new Set(Object.values(exported).flat(Infinity).filter(isLaw))]
  if (laws.length === 0)
    throw new Refusal(`${file} exports no law: make one with cursesLaw or law, from screen-algebra/laws`)
  return laws
}

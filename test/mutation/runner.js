// A Stryker test runner that keeps the suite loaded. Stryker's own for Vitest starts a worker and loads every module
// again for each mutant, which takes far longer than the tests that kill it.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import { build } from 'esbuild'
import { expect } from 'vitest'

/** Where the instrumented code finds the active mutant, and counts what it reaches. */
const stryker = (globalThis.__stryker__ ??= {})

/** A function that evaluates the suite anew, and gives its tests. */
const compile = async () => {
  const entry = resolve('test/mutation/suite.ts')
  const { outputFiles } = await build({
    entryPoints: [entry],
    alias: { vitest: resolve('test/mutation/collect.js') },
    define: { 'import.meta.url': JSON.stringify(`file://${entry}`) },
    external: ['@xterm/*', 'ghostty-web'],
    bundle: true,
    // The test files are imported for their effects, which package.json says that no module has.
    ignoreAnnotations: true,
    format: 'cjs',
    platform: 'node',
    write: false,
    logLevel: 'error',
  })
  const evaluate = compileFunction(outputFiles[0].text, ['module', 'require', 'harness'])
  return () => {
    const tests = []
    evaluate({}, createRequire(entry), { tests, expect })
    return tests.map((test, index) => ({ ...test, id: String(index), kills: 0, time: 0 }))
  }
}

const failureOf = async (test) => {
  const start = performance.now()
  try {
    await test.run()
    test.time = performance.now() - start
    return undefined
  } catch (error) {
    return String(error).slice(0, 200)
  }
}

const runner = () => {
  let load, tests
  return {
    capabilities: () => ({ reloadEnvironment: true }),
    init: async () => void (load = await compile()),

    dryRun: async () => {
      const results = []
      for (const test of load()) {
        stryker.currentTestId = test.id
        const failureMessage = await failureOf(test)
        results.push({
          id: test.id,
          name: test.name,
          timeSpentMs: test.time,
          status: failureMessage ? 1 : 0,
          failureMessage,
        })
      }
      stryker.currentTestId = undefined
      return { status: 'complete', tests: results, mutantCoverage: stryker.mutantCoverage }
    },

    mutantRun: async ({ activeMutant, mutantActivation, testFilter, hitLimit }) => {
      Object.assign(stryker, { activeMutant: undefined, hitLimit: undefined })
      tests ??= load()
      Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 })
      const killed = (killedBy, failureMessage) =>
        stryker.hitCount > hitLimit
          ? { status: 'timeout', reason: 'Hit limit reached' }
          : { status: 'killed', killedBy, failureMessage, nrOfTests: killedBy.length }
      let loaded = tests
      try {
        if (mutantActivation === 'static') loaded = load()
      } catch (error) {
        return killed([], String(error))
      }
      // Cheap tests that have killed before go first.
      const promise = ({ kills, time }) => (kills + 0.1) / (time + 1)
      const covering = tests
        .filter(({ id }) => testFilter?.includes(id) ?? true)
        .sort((a, b) => promise(b) - promise(a))
      for (const test of covering) {
        const failure = await failureOf(loaded[test.id])
        if (failure === undefined) continue
        test.kills++
        return killed([test.id], failure)
      }
      return { status: 'survived', nrOfTests: covering.length }
    },
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'in-process', factory: runner }]

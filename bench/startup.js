import { execFileSync } from 'node:child_process'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { here } from './processes.js'
import { summarize } from './statistics.js'

const runTime = (modules) => {
  const source = modules.map((module) => `import '${module}';`).join('')
  const from = performance.now()
  execFileSync(process.execPath, ['--input-type=module', '-e', source], { cwd: here('.') })
  return performance.now() - from
}

/** For each set of modules, the milliseconds that importing them adds to a process that does nothing. The sets take turns. */
export const startTimes = (sets, rounds) => {
  const samples = Array.from({ length: rounds }, () => [[], ...sets].map(runTime))
  const bare = summarize(samples.map(([time]) => time)).median
  return sets.map((_, at) => summarize(samples.map((times) => times[at + 1] - bare)))
}

/** The bytes of a module with all that it imports: minified, and gzipped as well. */
export const sizeOf = async (module) => {
  const { outputFiles } = await build({
    stdin: { contents: `export * from 'screen-algebra/${module}'`, resolveDir: here('.') },
    // Or the project's tsconfig.json would lead to the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const { contents } = outputFiles[0]
  return [contents.length, gzipSync(contents).length]
}

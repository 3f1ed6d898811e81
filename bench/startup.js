import { execFileSync } from 'node:child_process'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { here } from './processes.js'
import { summarize } from './statistics.js'

const importTime = (module) => {
  const source = `const from = performance.now(); await import('screen-algebra/${module}'); console.log(performance.now() - from)`
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', source], { cwd: here('.') }))
}

/** A module with all that it imports: milliseconds to load it in a new process, and its size as a bundle. */
export const startup = async (module, rounds) => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export * from 'screen-algebra/${module}'`, resolveDir: here('.') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  const { contents } = outputFiles[0]
  return {
    time: summarize(Array.from({ length: rounds }, () => importTime(module))),
    minified: contents.length,
    gzipped: gzipSync(contents).length,
    loadsIoTs: Object.keys(metafile.inputs).some((path) => path.includes('io-ts')),
  }
}

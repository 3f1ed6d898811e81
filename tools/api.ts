// Writes api/screen-algebra.api.md from dist/. With --check, it fails if that is stale. Either way, it fails for an export
// that has no doc comment, and for a type that an export mentions but no module exports.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  readonly exports: Readonly<Record<string, string>>
}

const modules = Object.entries(exports).filter(([name]) => /^\.\/\w+$/.test(name))

// The extractor takes one entry point, so this one holds all the others.
mkdirSync('build', { recursive: true })
writeFileSync(
  'build/api.d.ts',
  modules.map(([name, path]) => `export * as ${name.slice(2)} from '.${path}'\n`).join(''),
)

const error = { logLevel: ExtractorLogLevel.Error }
const none = { logLevel: ExtractorLogLevel.None }

const config = ExtractorConfig.prepare({
  configObjectFullPath: undefined,
  packageJsonFullPath: resolve('package.json'),
  configObject: {
    projectFolder: resolve('.'),
    mainEntryPointFilePath: 'build/api.d.ts',
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: {
        compilerOptions: { module: 'NodeNext', target: 'ES2023', strict: true, skipLibCheck: true, types: ['node'] },
        files: ['build/api.d.ts'],
      },
    },
    apiReport: { enabled: true, reportFolder: 'api', reportTempFolder: 'build', reportFileName: 'screen-algebra' },
    messages: {
      extractorMessageReporting: { default: none, 'ae-forgotten-export': error },
      tsdocMessageReporting: { default: none },
    },
  },
})

mkdirSync('api', { recursive: true })
const { succeeded } = Extractor.invoke(config, {
  localBuild: !process.argv.includes('--check'),
  messageCallback: (message) => {
    // It takes a module that is imported whole, as `import * as Frame`, for a type that is not exported.
    if (!/"(Cell|Curses|Frame|History|Patch|Picture|Script|Style|Ui|Window)_\d+" needs/.test(message.text)) return
    message.logLevel = ExtractorLogLevel.None
  },
})

// The extractor marks them in the report. A member of a type may go without, when its name says it all.
const undocumented =
  readFileSync('build/screen-algebra.api.md', 'utf8').match(/(?<=^\/\/ @public \(undocumented\)\n).*/gm) ?? []
for (const declaration of undocumented) console.error(`no doc comment: ${declaration}`)

if (!succeeded || undocumented.length > 0) process.exitCode = 1

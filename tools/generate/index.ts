// Writes the files that are made from other files. With --check, it fails if one is stale and writes nothing.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { differencesPage } from './differences.js'
import { functionsPage } from './functions.js'
import { laws } from './laws.js'
import { names, printwNames } from './names.js'
import { pictures } from './pictures.js'
import { wrappers } from './wrappers.js'

const generated: Readonly<Record<string, () => string>> = {
  'src/curses/names.ts': names,
  'src/printw/names.ts': printwNames,
  'native/trace/scriptable.def': wrappers,
  ...pictures,
  'docs/differences.md': differencesPage,
  'docs/functions.md': functionsPage,
  'docs/laws.md': laws,
}

for (const [filepath, make] of Object.entries(generated)) {
  const text = /\.(svg|def)$/.test(filepath)
    ? make()
    : await format(make(), { ...(await resolveConfig(filepath)), filepath })
  if (!process.argv.includes('--check')) writeFileSync(filepath, text)
  else if (!existsSync(filepath) || readFileSync(filepath, 'utf8') !== text) {
    console.error(`${filepath} is stale: run npm run generate`)
    process.exitCode = 1
  }
}

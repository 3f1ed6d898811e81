import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

const pages = ['README.md', ...filesIn('docs', '.md')]

const folder = resolve('build/examples')
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })

/** Each `ts` block is a module. One marked `continued` goes on from the block before, and `no-run` needs a terminal. */
const examples = [...pages, ...filesIn('src', '.ts'), ...filesIn('laws', '.ts')].flatMap((file) => {
  const text = readFileSync(file, 'utf8').replace(file.endsWith('.ts') ? /^ *\* ?/gm : /$^/, '')
  let source = ''
  return Array.from(text.matchAll(/^```ts([^\n]*)\n(.*?)^```/gms), ({ 1: marks = '', 2: code = '', index }) => {
    const name = `${file}:${text.slice(0, index).split('\n').length}`
    const path = `${folder}/${name.replace(/\W/g, '-')}.ts`
    const whole = marks.includes('continued') ? source + code : code
    if (!marks.includes('no-run')) source = whole
    writeFileSync(path, /^import assert /m.test(whole) ? whole : `import assert from 'node:assert/strict'\n${whole}`)
    return { name, path, runs: !marks.includes('no-run') }
  })
})

it('every example type-checks', () => {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', (path) => ts.sys.readFile(path)).config,
    ts.sys,
    resolve('.'),
  )
  const program = ts.createProgram(
    examples.map(({ path }) => path),
    options,
  )
  const errors = examples.flatMap(({ name, path }) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(path))
      .map(({ messageText }) => `${name}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`),
  )
  expect(errors).toEqual([])
  expect(examples.length).toBeGreaterThan(30)
})

it.each(examples.filter(({ runs }) => runs))('the example at $name runs', async ({ path }) => {
  await expect(import(path)).resolves.toBeDefined()
})

const anchorsOf = (page: string) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm), ([, title = '']) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

it.each(pages)('every link in %s leads somewhere', (page) => {
  const broken = Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)).filter(
    ([, path = '', anchor]) => {
      const target = path === '' ? page : resolve(dirname(page), path)
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

// Bundles the entry points into dist/, beside the declarations that tsc writes. Node then opens ten files where it would open
// hundreds. Each module goes into one chunk, so there is one copy of each class.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { transform } from 'esbuild'
import { build } from 'rolldown'

interface Manifest {
  readonly bin: Readonly<Record<string, string>>
  readonly exports: Readonly<Record<string, string>>
}

const { bin, exports } = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest

const entries = [...Object.values(exports), ...Object.values(bin)].flatMap(
  (path) => /dist\/(.*)\.js$/.exec(path)?.[1] ?? [],
)

/** A chunk for each run of folders. As those import only downwards, so do the chunks. What needs io-ts is in none of these. */
const chunks = {
  values: 'cell|geometry|text/(?!wrap|lineBreaker)|grid|window|frame',
  wrap: 'text',
  curses: 'curses',
  terminal: 'patch|capabilities|render|input',
  history: 'script/encoding|history|export/links|recording/(format|entry|encode|recorder)',
  app: 'app|interpreter',
  // `App` exports the debugger, which takes along the widgets that it uses.
  ui: 'ui|debugger/(?!replay)',
  widgets: 'widget|prompt',
  node: 'node/(?!sources|project)',
}

const pathOf = (id: string): string => relative('.', id).replaceAll(sep, '/')

const { output } = await build({
  input: Object.fromEntries(entries.map((entry) => [entry, `${entry}.ts`])),
  platform: 'browser',
  // signal-exit is for Node alone, and must be the copy that other packages use.
  external: [/^node:/, 'fast-check', 'io-ts', 'signal-exit'],
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  plugins: [
    {
      // The index, the laws and the command use the public modules as any user does, so that those need no chunks of their own.
      name: 'public-modules',
      resolveId: (source, importer) => {
        const path = importer && source.startsWith('.') ? pathOf(resolve(importer, '..', source)) : ''
        const name = /^src\/(\w+)\.js$/.exec(path)?.[1]
        return name ? { id: `screen-algebra/${name}`, external: true } : null
      },
    },
    {
      // Loading fp-ts as CommonJS takes longer than all the rest, so the few functions that are used are copied in. Its values
      // are plain objects, but `none` is one object, and stays that of the installed fp-ts.
      name: 'fp-ts',
      resolveId(source, importer) {
        if (source === './internal' && importer?.includes('fp-ts'))
          return { id: 'fp-ts/lib/internal.js', external: true }
        return source.startsWith('fp-ts/lib/') ? this.resolve(source.replace('/lib/', '/es6/'), importer) : null
      },
    },
    {
      // In a module, V8 parses each arrow in full as it loads, but only skims a `function` until that is called.
      name: 'functions',
      renderChunk: (code) => transform(code, { supported: { arrow: false }, sourcemap: true, tsconfigRaw: {} }),
    },
  ],
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name].js',
    sourcemap: true,
    // Node decodes ASCII faster, and V8 keeps it in half the memory.
    minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
    comments: { jsdoc: false },
    codeSplitting: {
      groups: Object.entries(chunks).map(([name, folders], index) => ({
        name,
        test: (id: string) => new RegExp(`^src/(?=\\w+/)(${folders})`).test(pathOf(id)),
        priority: 100 - index,
      })),
    },
  },
})

const modules = output.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : []))
const packages = [...new Set(modules.flatMap((id) => /node_modules[\\/]([^\\/]+)/.exec(id)?.[1] ?? []))].sort()
const noticeOf = (name: string): string => {
  const file = readdirSync(`node_modules/${name}`).find((each) => /^license/i.test(each)) ?? 'LICENSE'
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`
}
writeFileSync(
  'dist/LICENSES.txt',
  `Parts of these packages are bundled here.\n\n${packages.map(noticeOf).join('\n\n')}`,
)

for (const path of Object.values(bin)) chmodSync(path, 0o755)

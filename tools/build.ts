// Bundles the entry points into dist/, beside the declarations that tsc writes. Node then opens a few files where it would
// open hundreds. What two entry points share goes into a chunk, so there is one copy of each class.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs'
import { build, type Plugin } from 'esbuild'

interface Manifest {
  readonly name: string
  readonly bin: Readonly<Record<string, string>>
  readonly exports: Readonly<Record<string, string>>
  readonly dependencies: Readonly<Record<string, string>>
  readonly peerDependencies: Readonly<Record<string, string>>
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest

const entryPoints = [...Object.values(manifest.exports), ...Object.values(manifest.bin)]
  .filter((path) => path.endsWith('.js'))
  .map((path) => path.replace(/^(\.\/)?dist\//, '').replace(/\.js$/, '.ts'))

const { metafile } = await build({
  entryPoints,
  outdir: 'dist',
  outbase: '.',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'browser',
  target: 'es2023',
  charset: 'utf8',
  sourcemap: true,
  metafile: true,
  external: ['node:*', ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })],
  plugins: [] satisfies Array<Plugin>,
})

const bundled = new Set(Object.keys(metafile.inputs).flatMap((path) => /^node_modules\/[^/]+/.exec(path) ?? []))
const notices = [...bundled]
  .sort()
  .map((path) => `${path.split('/')[1] ?? ''}\n\n${readFileSync(`${path}/LICENSE`, 'utf8')}`)
writeFileSync('dist/LICENSES.txt', `These packages are bundled here.\n\n${notices.join('\n\n')}`)

for (const path of Object.values(manifest.bin)) chmodSync(path, 0o755)

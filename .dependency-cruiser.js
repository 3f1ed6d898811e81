// A folder imports only from those before it.
const layers =
  'common cell text grid window frame curses script render input history app testing debugger node cli'.split(' ')

export default {
  forbidden: [
    ...layers.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-downwards`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: `^(src/(${layers.slice(index + 1).join('|')})/|src/[^/]+\\.ts$|laws/)` },
    })),
    {
      name: 'public-api-only',
      severity: 'error',
      from: { path: '^(src/cli|laws)/' },
      to: { path: `^src/(${layers.slice(1, -1).join('|')})/` },
    },
    {
      name: 'drawing-needs-no-io-ts',
      severity: 'error',
      from: { path: '^src/(cell|text|grid|window|frame|curses|render|input)/' },
      to: { path: 'node_modules/io-ts/' },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsConfig: { fileName: 'tsconfig.json' } },
}

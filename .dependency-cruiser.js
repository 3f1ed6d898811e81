// A folder imports only from those before it.
const layers = [
  ...'cell geometry text grid window frame curses printw codec script patch capabilities render input'.split(' '),
  ...'history recording trace export app ui widget prompt interpreter debugger testing node cli'.split(' '),
]

export default {
  forbidden: [
    ...layers.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-downwards`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: `^(src/(${layers.slice(index + 1).join('|')})/|src/[^/]+\\.ts$|laws/)` },
    })),
    {
      name: 'app-is-pure',
      severity: 'error',
      from: { path: '^src/(app|ui|widget|prompt)/' },
      to: { path: '^src/(interpreter|node)/', reachable: true },
    },
    {
      name: 'public-api-only',
      severity: 'error',
      from: { path: '^(src/cli|laws)/' },
      // The command reads files as the library does, and is the only user of the tracer.
      to: {
        path: `^src/(${layers.slice(0, -1).join('|')})/`,
        pathNot: '^src/(node/(fileError|inputFile|project)|script/encoding|trace/)',
      },
    },
    {
      name: 'drawing-needs-no-io-ts',
      severity: 'error',
      from: {
        path: '^src/(cell|geometry|text|grid|window|frame|curses|printw|patch|capabilities|render|input|app|ui|prompt)/',
      },
      to: { path: 'node_modules/io-ts/' },
    },
    {
      name: 'apps-start-without-io-ts',
      severity: 'error',
      from: { path: '^src/(App|Ui|Prompt)\\.ts$' },
      to: { path: '^src/(codec|script)/', reachable: true },
    },
    {
      name: 'only-curses-loads-printf',
      severity: 'error',
      from: { path: '^src/(App|Ui|Prompt|Window|node)\\.ts$' },
      to: { path: '^src/printw/', reachable: true },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsConfig: { fileName: 'tsconfig.json' } },
}

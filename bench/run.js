// npm run bench -- [SECTION...] [--rounds N] [--chart FILE]: prints each section as a Markdown table.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { calls } from './calls.js'
import { chart } from './chart.js'
import { race } from './frames.js'
import { growth } from './growth.js'
import { here } from './processes.js'
import { startup } from './startup.js'
import { figure, table, withSpread } from './statistics.js'
import { names } from './workloads.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '11' }, chart: { type: 'string' } },
})
const rounds = Number(values.rounds)

const contenders = ['window', 'curses', 'ncurses', 'blessed', 'terminal-kit', 'ink']

// Workloads that are named for a curses call are judged through `Curses`, and the others through `Window`.
const judged = (name) => (['typing', 'pager', 'noise'].includes(name) ? 'curses' : 'window')

const races = [
  ['typing, no write', 'typing', 'encode'],
  ...['typing', 'log', 'pager', 'dashboard', 'noise', 'list'].map((name) => [name, name]),
  ['log in CJK', 'cjk'],
  ['editor', 'editor'],
]

const times = (ratio) => `${ratio.toFixed(2)}x`

const unlessWrong = (result, show) => (result.isRight ? show(result) : 'wrong screen')

const bytesOf = (entry) =>
  unlessWrong(entry, ({ bytes }) => bytes.toLocaleString('en', { maximumSignificantDigits: 4 }))

const sections = {
  frames: async () => {
    const results = []
    for (const [title, name, mode] of races) {
      console.error(`frames: ${title}`)
      results.push([title, judged(name), await race(contenders, name, 50, 200, rounds, mode)])
    }
    const bars = results.map(([title, ours, result]) => [
      title.replace('typing, ', ''),
      [ours, 'ncurses', 'blessed'].map((name) => result[name].median),
    ])
    if (values.chart) writeFileSync(values.chart, chart(['screen-algebra', 'ncurses', 'blessed'], bars.slice(1)))
    return table(
      ['µs a frame', 'Window', 'Curses', ...contenders.slice(2), 'lead over the faster of ncurses and blessed'],
      results.map(([title, ours, result]) => {
        const best = Math.min(
          ...[result.ncurses, result.blessed].filter(({ isRight }) => isRight).map(({ median }) => median),
        )
        const cells = contenders.map((name) =>
          unlessWrong(result[name], (time) => (name === ours ? `**${withSpread(time)}**` : withSpread(time))),
        )
        return [title, ...cells, unlessWrong(result[ours], ({ median }) => times(best / median))]
      }),
    )
  },

  bytes: async () => {
    const sizes = [
      [50, 200],
      [24, 80],
      [10, 40],
    ]
    const rows = []
    for (const name of names) {
      console.error(`bytes: ${name}`)
      const row = [name]
      for (const size of sizes) {
        const result = await race([judged(name), 'ncurses'], name, ...size, 0)
        row.push(Object.values(result).map(bytesOf).join(' / '))
      }
      process.env.UNPROVEN = '1'
      row.push(bytesOf((await race([judged(name)], name, ...sizes[0], 0))[judged(name)]))
      delete process.env.UNPROVEN
      rows.push(row)
    }
    return table(
      ['bytes a frame, ours / ncurses', ...sizes.map(([height, width]) => `${width}x${height}`), '200x50, unproven'],
      rows,
    )
  },

  calls: async () => {
    const titles = { addch: 'addch', addstr: 'addstr, a character', addchnstr: 'addchnstr, 80 cells' }
    return table(
      ['ns', 'ncurses', 'Window', 'Program', "Window's time against ncurses's"],
      (await calls(rounds)).map(([name, theirs, ours, program]) => [
        titles[name],
        ...[theirs, ours, program].map(withSpread),
        times(ours.median / theirs.median),
      ]),
    )
  },

  memory: () => {
    const { typed, scattered, shown, pad, leak } = JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', here('memory.js')]),
    )
    return table(
      ['kept', 'bytes'],
      [
        ['a version, over 100,000 characters typed', figure(typed)],
        ['a version, over 100,000 characters at scattered places', figure(scattered)],
        ['a version, when each is also made into a frame', figure(shown)],
        ['a screen with an empty pad of 1,000,000x200', figure(pad)],
        ['growth from frame 10,000 to 100,000, all with new text, colours and links', figure(leak)],
      ],
    )
  },

  growth: () =>
    table(
      ['µs', 'rows', 'small', 'large', 'ratio'],
      growth(rounds).map(([name, rows, factor, small, large]) => [
        name,
        `${figure(rows)} and ${figure(rows * factor)}`,
        withSpread(small),
        withSpread(large),
        `${(large.median / small.median).toFixed(2)}x`,
      ]),
    ),

  scale: () => {
    const ask = (...args) =>
      JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=1024', here('scale.js'), ...args]))
    return table(
      ['ms, under a heap of 1 GB', 'size', 'a tenth of it', 'all of it', 'ratio'],
      ask().map(([name, size]) => {
        const [small, large] = [size / 10, size].map((count) => ask(name, String(count)))
        return [name, figure(size), figure(small), figure(large), `${(large / small).toFixed(1)}x`]
      }),
    )
  },

  startup: async () => {
    const rows = []
    for (const module of ['Window', 'Curses', 'App']) {
      const { time, minified, gzipped, loadsIoTs } = await startup(module, rounds)
      rows.push([module, withSpread(time), figure(minified / 1000), figure(gzipped / 1000), loadsIoTs ? 'yes' : 'no'])
    }
    return table(['module', 'import, ms', 'minified, kB', 'gzipped, kB', 'loads io-ts'], rows)
  },
}

const unknown = positionals.find((name) => !Object.hasOwn(sections, name))
if (unknown !== undefined || !(rounds >= 1))
  throw new Error(`sections are ${Object.keys(sections).join(', ')}, and --rounds is 1 or more`)

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${rounds} rounds`)
for (const name of positionals.length > 0 ? positionals : Object.keys(sections))
  console.log(`\n## ${name}\n\n${await sections[name]()}`)

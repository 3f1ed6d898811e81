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
  ['typing, no write', 'typing', 2, 'encode'],
  ['typing', 'typing', 1],
  ['log', 'log', 3],
  ['pager', 'pager', 3],
  ['dashboard', 'dashboard', 1.3],
  ['noise', 'noise', 3],
  ['list', 'list', 1.3],
  ['log in CJK', 'cjk', 2],
  ['editor', 'editor', 2],
]

const verdict = (ratio, target) => `${ratio.toFixed(2)}x, ${ratio >= target ? 'meets' : '**misses**'} ${target}x`

const unlessWrong = (result, show) => (result.isRight ? show(result) : 'wrong screen')

const sections = {
  frames: async () => {
    const results = []
    for (const [title, name, target, mode] of races) {
      console.error(`frames: ${title}`)
      results.push([title, judged(name), target, await race(contenders, name, 50, 200, rounds, mode)])
    }
    const bars = results.map(([title, ours, , result]) => [
      title.replace('typing, ', ''),
      [ours, 'ncurses', 'blessed'].map((name) => result[name].median),
    ])
    if (values.chart) writeFileSync(values.chart, chart(['screen-algebra', 'ncurses', 'blessed'], bars.slice(1)))
    return table(
      ['µs a frame', 'Window', 'Curses', ...contenders.slice(2), 'lead over the faster of ncurses and blessed'],
      results.map(([title, ours, target, result]) => {
        const best = Math.min(
          ...[result.ncurses, result.blessed].filter(({ isRight }) => isRight).map(({ median }) => median),
        )
        const cells = contenders.map((name) =>
          unlessWrong(result[name], (time) => (name === ours ? `**${withSpread(time)}**` : withSpread(time))),
        )
        return [title, ...cells, unlessWrong(result[ours], ({ median }) => verdict(best / median, target))]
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
        const [ours, theirs] = Object.values(result)
        const pair = [ours, theirs].map((entry) =>
          unlessWrong(entry, ({ bytes }) => bytes.toLocaleString('en', { maximumSignificantDigits: 4 })),
        )
        row.push(`${pair.join(' / ')}${ours.bytes > theirs.bytes ? ' **more**' : ''}`)
      }
      rows.push(row)
    }
    return table(['bytes a frame, ours / ncurses', ...sizes.map(([height, width]) => `${width}x${height}`)], rows)
  },

  calls: async () => {
    const targets = {
      addch: ['addch', 1 / 2],
      addstr: ['addstr, a character', 3],
      addchnstr: ['addchnstr, 80 cells', 1 / 3],
    }
    return table(
      ['ns', 'ncurses', 'Window', 'Program', 'Window against ncurses'],
      (await calls(rounds)).map(([name, theirs, ours, program]) => {
        const [title, target] = targets[name]
        const ratio = theirs.median / ours.median
        const limit = `${(1 / ratio).toFixed(2)}x its time, ${ratio >= target ? 'within' : '**not within**'} ${1 / target}x`
        return [title, ...[theirs, ours, program].map(withSpread), target > 1 ? verdict(ratio, target) : limit]
      }),
    )
  },

  memory: () => {
    const { typed, scattered, shown, pad, leak } = JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', here('memory.js')]),
    )
    return table(
      ['kept', 'bytes', 'target'],
      [
        ['a version, over 100,000 characters typed', figure(typed), '400'],
        ['a version, over 100,000 characters at scattered places', figure(scattered), '400'],
        ['a version, when each is also made into a frame', figure(shown), 'none'],
        ['a screen with an empty pad of 1,000,000x200', figure(pad), '1,000,000'],
        ['growth from frame 10,000 to 100,000, all with new text, colours and links', figure(leak), 'levels off'],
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

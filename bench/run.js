// npm run bench -- [SECTION...] [--rounds N] [--chart FILE]: prints each section as a Markdown table.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { recorded, traced } from './blame.js'
import { calls } from './calls.js'
import { chart } from './chart.js'
import { race } from './frames.js'
import { growth } from './growth.js'
import { here } from './processes.js'
import { sizeOf, startTimes } from './startup.js'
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
  views: async () => {
    const results = []
    for (const name of ['typing', 'log', 'pager', 'dashboard', 'list', 'cjk']) {
      console.error(`views: ${name}`)
      results.push([name, await race(['view', 'view-rgb', 'opentui'], name, 50, 200, rounds)])
    }
    const bars = results.map(([name, result]) => [name, Object.values(result).map(({ median }) => median)])
    if (values.chart) writeFileSync(values.chart, chart(['screen-algebra', 'the same in RGB', 'opentui'], bars))
    return table(
      ['µs a frame', 'a view', 'the same in RGB', 'opentui', 'lead over opentui', 'cost of RGB'],
      results.map(([name, { view, 'view-rgb': rgb, opentui }]) => [
        name,
        ...[view, rgb, opentui].map((result) => unlessWrong(result, withSpread)),
        times(opentui.median / view.median),
        times(rgb.median / view.median),
      ]),
    )
  },

  keys: async () => {
    const entrants = ['git', ['git', 'git-1000000'], 'git-opentui', 'git-ink']
    const results = Object.values(await race(entrants, 'git-100', 50, 200, rounds, 'write', 5e6))
    const titles = ['examples/git.ts', 'the same with 1,000,000 commits', "opentui's components", 'ink']
    return table(
      ['a key, with 100 commits', 'µs', 'bytes', 'time against ours'],
      results.map((result, at) => [
        titles[at],
        unlessWrong(result, withSpread),
        bytesOf(result),
        times(result.median / results[0].median),
      ]),
    )
  },

  blame: async () => {
    const apps = []
    for (const [title, contender, name] of [
      ['a key in examples/git.ts', 'git', 'git-100'],
      ['the log as a view', 'view-session', 'log'],
      ['the dashboard as a view', 'view-session', 'dashboard'],
    ]) {
      const results = await recorded(contender, name, rounds)
      apps.push([title, ...results.map((result) => unlessWrong(result, withSpread))])
    }
    const programs = []
    for (const name of ['typing', 'log', 'dashboard'])
      programs.push([name, ...(await traced(name, rounds)).map(withSpread)])
    return [
      table(['µs a frame', 'not recording', 'recording to a file'], apps),
      table(['µs a frame of ncurses', 'alone', 'traced', 'until the recording is written'], programs),
    ].join('\n\n')
  },

  frames: async () => {
    const results = []
    for (const [title, name, mode] of races) {
      console.error(`frames: ${title}`)
      results.push([title, judged(name), await race(contenders, name, 50, 200, rounds, mode)])
    }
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
    const ours = (...names) => names.map((name) => `screen-algebra/${name}`)
    const sets = [
      ours('Window'),
      ours('App', 'Window', 'node'),
      ['blessed'],
      ours('App', 'Window', 'node', 'Prompt'),
      ['@clack/prompts'],
    ]
    const added = startTimes(sets, 3 * rounds)
    const sizes = []
    for (const module of ['Window', 'Curses', 'App'])
      sizes.push([module, ...(await sizeOf(module)).map((bytes) => figure(bytes / 1000))])
    return [
      table(
        ['imports', "ms added to Node's start"],
        sets.map((set, at) => [set.join(', ').replaceAll('screen-algebra/', ''), withSpread(added[at])]),
      ),
      table(['all of a module, bundled', 'minified, kB', 'gzipped, kB'], sizes),
    ].join('\n\n')
  },
}

const unknown = positionals.find((name) => !Object.hasOwn(sections, name))
if (unknown !== undefined || !(rounds >= 1))
  throw new Error(`sections are ${Object.keys(sections).join(', ')}, and --rounds is 1 or more`)

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${rounds} rounds`)
for (const name of positionals.length > 0 ? positionals : Object.keys(sections))
  console.log(`\n## ${name}\n\n${await sections[name]()}`)

// Each workload is seeded data: operations that set the screen up, then those of each frame. Every contender carries
// out the same operations in its own fastest way, and model.js says what the screen must show afterwards.

import { DOWN, KEYS } from './commits.js'

const randomFrom = (seed) => (limit) => {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
  return Math.floor((seed / 2 ** 32) * limit)
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** `fg` is one of 255 colours, or 0 for the terminal's own. */
const op = (kind, y = 0, x = 0, text = '', fg = 0, colors = null) => ({ kind, y, x, text, fg, colors })

const word = (random) => times(2 + random(8), () => String.fromCharCode(97 + random(26))).join('')

// Through JSON, so that no contender is the one to pay for flattening a rope.
const flat = (text) => JSON.parse(JSON.stringify(text))

const prose = (random, length) => {
  let text = ''
  while (text.length < length) text += `${word(random)} `
  return flat(`${text.slice(0, length - 1)}.`)
}

const emoji = Array.from('😀🎉🚀🔥📦🐛')

const cjk = (random, columns) =>
  times(columns >> 1, () =>
    random(12) === 0 ? emoji[random(6)] : String.fromCharCode(random(2) ? 0x4e00 + random(3000) : 0x3042 + random(80)),
  ).join('')

const someOf = (random, cols, share) => Math.max(4, Math.round(cols * share * (0.7 + random(60) / 100)))

const logOf = (message) => (random, rows, cols, count) => {
  const line = (y, index) => [
    op('put', y, 0, String(1e6 + index * 37).slice(1), 8),
    op('put', y, 7, ['INFO', 'WARN', 'FAIL'][index % 3], [2, 3, 1][index % 3]),
    op('put', y, 12, message(random, someOf(random, cols - 13, 0.55))),
  ]
  return {
    setup: [
      op('put', 0, 0, prose(random, cols >> 1), 6),
      op('put', rows - 1, 0, prose(random, cols >> 1), 6),
      ...times(rows - 2, (y) => line(y + 1, y)).flat(),
    ],
    frames: times(count, (index) => [op('scroll', 1, rows - 2), ...line(rows - 2, rows + index)]),
  }
}

const makers = {
  typing: [
    30_000,
    (random, rows, cols, count) => ({
      setup: [],
      frames: Array.from(prose(random, count), (character) => [op('echo', 0, 0, character)]),
    }),
  ],

  log: [4000, logOf(prose)],

  pager: [
    6000,
    (random, rows, cols, count) => ({
      setup: [...times(10_000, (y) => op('pad', y, 0, prose(random, someOf(random, cols, 0.65)))), op('view', 0)],
      frames: times(count, (index) => [op('view', index + 1)]),
    }),
  ],

  dashboard: [
    600,
    (random, rows, cols, count) => {
      const across = Math.floor(cols / 20)
      const labels = times(rows * across, () => word(random).padEnd(9))
      const field = (index) =>
        op(
          'put',
          Math.floor(index / across),
          (index % across) * 20,
          flat(`${labels[index]} ${String(random(1e5)).padStart(5)}`),
          1 + (index % 7),
        )
      let fields = labels.map((_, index) => field(index))
      return {
        setup: fields,
        frames: times(count, () => [
          op('erase'),
          ...(fields = fields.map((old, index) => (random(20) === 0 ? field(index) : old))),
        ]),
      }
    },
  ],

  noise: [
    60,
    (random, rows, cols, count) => ({
      setup: [],
      frames: times(count, () =>
        times(rows, (y) =>
          op(
            'cells',
            y,
            0,
            times(cols, () => String.fromCharCode(33 + random(94))).join(''),
            0,
            times(cols, () => 1 + random(255)),
          ),
        ),
      ),
    }),
  ],

  list: [
    1500,
    (random, rows, cols, count) => {
      const items = times(count + rows + 1, (index) =>
        flat(`${String(index).padStart(5)} ${prose(random, someOf(random, cols - 7, 0.4))}`),
      )
      const page = (first) => [
        op('erase'),
        ...times(rows, (y) => op('put', y, 0, items[first + y], (first + y) % 5 === 0 ? 4 : 0)),
      ]
      return { setup: page(0), frames: times(count, (index) => page(index + 1)) }
    },
  ],

  cjk: [3000, logOf(cjk)],

  editor: [
    2500,
    (random, rows, cols, count) => {
      const perRow = cols >> 2
      const typed = prose(random, count)
      return {
        setup: times(rows, (y) => op('put', y, 0, prose(random, someOf(random, cols, 0.55)))),
        frames: times(Math.min(count, rows * perRow), (index) => [
          op('insert', Math.floor(index / perRow), perRow + (index % perRow), typed[index]),
        ]),
      }
    },
  ],
}

export const names = Object.keys(makers)

/** With `share` below 1, only the first frames: enough to time a slow contender. `git-100` is a browser of 100 commits. */
export const workload = (name, rows, cols, share = 1) => {
  if (name.startsWith('git-'))
    return { name, rows, cols, count: Number(name.slice(4)), setup: '', frames: times(KEYS, () => DOWN) }
  const [count, make] = makers[name]
  const { setup, frames } = make(randomFrom(1), rows, cols, count)
  return { name, rows, cols, setup, frames: frames.slice(0, Math.max(3, Math.ceil(frames.length * share))) }
}

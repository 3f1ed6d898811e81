// The data of the git browser, the same for every contender. A key moves the selection down, and shows that commit's diff.

const words = 'mend the scroll of a wide character in pads and keep its style when windows share rows'.split(' ')

const phrase = (seed, length) =>
  Array.from({ length }, (_, at) => words[(seed * 7 + at * (1 + (seed % 5))) % words.length]).join(' ')

export const commitAt = (index) => ({
  hash: (0x1000000 + index * 97).toString(16),
  date: `2024-0${1 + (index % 9)}-1${index % 10}`,
  author: ['ada', 'grace', 'edsger'][index % 3],
  subject: phrase(index, 4 + (index % 7)),
})

/** Each line is its text, and the number of its colour. */
export const diffs = Array.from({ length: 16 }, (_, diff) =>
  Array.from({ length: 80 }, (_, y) => {
    const kind = (diff + y * y) % 4
    return [`${'+- @'[kind]}${diff}.${y} ${phrase(diff + y, 3 + (y % 11))}`, [2, 1, 0, 6][kind]]
  }),
)

export const KEYS = 90

export const DOWN = '\x1b[B'

/** What must be on the screen after those keys, from top to bottom. */
export const expected = [
  'Commits',
  'Subject',
  ...Array.from({ length: 11 }, (_, at) => commitAt(KEYS - 10 + at)).flatMap(({ hash, subject }) => [hash, subject]),
  commitAt(KEYS).hash,
  ...diffs[KEYS % diffs.length].slice(0, 20).map(([text]) => text.trim()),
  'quit',
]

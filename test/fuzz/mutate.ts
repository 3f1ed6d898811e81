/** Choices that follow from a seed alone. */
export interface Random {
  readonly below: (bound: number) => number
  readonly pick: <A>(options: ReadonlyArray<A>) => A
}

export const random = (seed: number): Random => {
  let state = seed
  const below = (bound: number) => {
    state = (state + 0x9e3779b9) | 0
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return Math.floor((((again ^ (again >>> 15)) >>> 0) / 2 ** 32) * bound)
  }
  return { below, pick: <A>(options: ReadonlyArray<A>) => options[below(options.length)] as A }
}

/** Applies a change from one to `most` times. */
export const repeatedly = <A>({ below }: Random, most: number, start: A, change: (value: A) => A) =>
  Array.from({ length: 1 + below(most) }).reduce<A>(change, start)

export const numbers = [0, 1, -1, 2, 7, 31, 32, 127, 128, 255, 256, 999, 32768, 0xd800, 0x110000, 2 ** 31, 2 ** 53]

export const texts = [
  ...['', ' ', '\0', '\n', '\r\n', '\t', '\b', '\x1b[2J', '\x9b', '\x7f', '\u202e', '\u2028', '\ufeff', '\ud800'],
  ...['字', 'e\u0301', '\u0301', '\u200d', '\ufe0f', '👩\u200d🔬', '🇩', '\u0600', '\u1100', '\u1161', 'क्', '\u{1f3fd}'],
  ...['__proto__', 'constructor', 'stdscr', '</script><script>', '"\'&<', 'javascript:x', '#ff8800'],
]

/** Cuts, repeats or overwrites a stretch, puts in one of `tokens`, or changes a number. */
export const mutateBytes = (choices: Random, tokens: ReadonlyArray<string>) => (bytes: Buffer) => {
  const { below, pick } = choices
  const from = below(bytes.length + 1)
  const to = Math.min(bytes.length, from + below(9))
  const replace = (middle: Buffer, end = to) => Buffer.concat([bytes.subarray(0, from), middle, bytes.subarray(end)])
  const renumber = (digits: string) => (below(4) === 0 ? String(pick(numbers)) : digits)
  return pick([
    () => replace(Buffer.alloc(0), pick([to, to, bytes.length])),
    () => replace(Buffer.of(below(256)), from + 1),
    () => replace(Buffer.from(pick(tokens)), from),
    () => replace(Buffer.from(pick(texts)), from),
    () => replace(Buffer.alloc((to - from) * pick([2, 3, 40, 300]), bytes.subarray(from, to + 1).toString() || 0)),
    () => Buffer.from(bytes.toString('latin1').replace(/\d+/g, renumber), 'latin1'),
  ])()
}

/** Changes one node, mostly to another of its type, so that the result often gets past the codecs. */
export const mutateJson = (choices: Random) => {
  const { below, pick } = choices
  const mutate = (value: unknown): unknown => {
    if (below(30) === 0) return pick<unknown>([null, true, 0.5, -1e308, [], {}, [value], { toString: 0 }, pick(texts)])
    if (typeof value === 'number') return pick([value + 1, value - 1, value * 2, below(12), pick(numbers)])
    if (typeof value === 'string') return pick([pick(texts), value + pick(texts), pick(texts) + value, value.repeat(9)])
    if (typeof value !== 'object' || value === null) return !value
    const entries: Array<[string, unknown]> = Object.entries(value)
    const at = below(entries.length)
    const entry = entries[at]
    if (!entry) return [pick(numbers)]
    const changed = entries.toSpliced(
      at,
      1,
      ...(below(6) > 0 ? [[entry[0], mutate(entry[1])] as typeof entry] : pick([[], [entry, entry], [pick(entries)]])),
    )
    return Array.isArray(value) ? changed.map(([, item]) => item) : Object.fromEntries(changed)
  }
  return mutate
}

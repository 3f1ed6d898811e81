// Formats for printw, each followed by values that fit it.
import fc from 'fast-check'

type Values = ReadonlyArray<number | string>
type Format = readonly [format: string, ...values: Values]

const literal = (text: string): Format => [text]

const joined = (parts: ReadonlyArray<Format>): Format => [
  parts.map(([text]) => text).join(''),
  ...parts.flatMap(([, ...values]) => values),
]

const amount = (prefix: string): fc.Arbitrary<Format> =>
  fc.oneof(
    fc.constant(literal('')),
    fc.nat(12).map((count) => literal(`${prefix}${count || ''}`)),
    fc.integer({ min: -9, max: 9 }).map((count): Format => [`${prefix}*`, count]),
  )

const conversion = (flags: string, endings: string, value: fc.Arbitrary<number | string>, precision = amount('.')) =>
  fc
    .tuple(
      fc.subarray(Array.from(flags)).map((some) => literal(`%${some.join('')}`)),
      amount(''),
      precision,
      fc.tuple(fc.constantFrom(...endings.split(' ')), value),
    )
    .map(joined)

const whole = fc.oneof(fc.integer({ min: -300, max: 300 }), fc.integer(), fc.maxSafeInteger())

/** Halves, which must round to even, and numbers just below a power of ten, where `%g` changes its style. */
const real = fc.oneof(
  fc.integer({ min: -2000, max: 2000 }).map((count) => count / 16),
  fc.tuple(fc.integer({ min: 1, max: 8 }), fc.integer({ min: -6, max: 8 })).map(([a, b]) => (1 - 10 ** -a) * 10 ** b),
  fc.tuple(fc.integer(), fc.integer({ min: -20, max: 10 })).map(([digits, power]) => digits * 10 ** power),
)

export const formats = (character: fc.Arbitrary<string>): fc.Arbitrary<Format> => {
  const text = fc.array(character, { maxLength: 5 }).map((characters) => characters.join(''))
  const part = fc.oneof(
    text.map(literal),
    fc.constant(literal('%%')),
    conversion('-+ 0', 'd i ld lld hd hhd zd', whole),
    conversion('-#0', 'u o x X lu lo lx llX hu hhx zu', whole),
    conversion('-+ #0', 'f F lf e E', real),
    conversion('-+ 0', 'g G', real),
    conversion('-', 's', text, fc.constant(literal(''))),
    conversion('-', 's', fc.constantFrom('', 'ab', 'a longer one')),
    conversion('-', 'c', fc.constantFrom<number | string>(65, 0x200062, 'z'), fc.constant(literal(''))),
  )
  return fc.array(part, { maxLength: 3 }).map(joined)
}

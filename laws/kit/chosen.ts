import fc from 'fast-check'

/** The source of a case's choices. Each shrinks towards the first value that it could give. */
export interface Choose {
  /** From `low` to `high`, both included, and often at or next to either. */
  readonly int: (low: number, high: number) => number
  readonly oneOf: <A>(options: readonly [A, ...ReadonlyArray<A>]) => A
  /** True half of the time. */
  readonly flag: () => boolean
  /** True nearly always: for what a case needs to be telling, and a counterexample may not. */
  readonly usually: () => boolean
}

/** How far each choice was from its least value, and the choice at which shrinking goes on. */
interface Trace {
  readonly offsets: ReadonlyArray<number>
  readonly resume: number
}

type Source = (index: number, range: number) => number

const nearEdges = (random: fc.Random, range: number): number =>
  range < 4
    ? random.nextInt(0, range)
    : ([0, 1, range - 1, range, range][random.nextInt(0, 9)] ?? random.nextInt(0, range))

const smaller = (offset: number): ReadonlyArray<number> =>
  [...new Set([0, offset >> 1, offset - 1])].filter((candidate) => candidate >= 0 && candidate < offset)

/** Unlike `chain`, it keeps the later choices while it shrinks an earlier one on which their ranges depend. */
class Chosen<A> extends fc.Arbitrary<A> {
  constructor(private readonly build: (choose: Choose) => A) {
    super()
  }

  private play(edgy: Source, even: Source, resume: number): fc.Value<A> {
    const offsets: Array<number> = []
    const next = (source: Source, range: number): number => {
      const offset = Math.min(source(offsets.length, Math.max(0, range)), Math.max(0, range))
      offsets.push(offset)
      return offset
    }
    const value = this.build({
      int: (low, high) => low + next(edgy, high - low),
      oneOf: (options) => options[next(even, options.length - 1)] as (typeof options)[0],
      flag: () => next(even, 1) > 0,
      usually: () => next(even, 31) > 0,
    })
    return new fc.Value(value, { offsets, resume } satisfies Trace)
  }

  generate(random: fc.Random): fc.Value<A> {
    return this.play(
      (_, range) => nearEdges(random, range),
      (_, range) => random.nextInt(0, range),
      0,
    )
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the signature is fast-check's
  canShrinkWithoutContext(value: unknown): value is A {
    return false
  }

  shrink(_: A, context: unknown): fc.Stream<fc.Value<A>> {
    const { offsets, resume } = context as Trace
    const order = offsets.map((_, step) => (resume + step) % offsets.length)
    const candidates = order.flatMap((at) => smaller(offsets[at] ?? 0).map((offset) => [at, offset] as const))
    return fc.stream(candidates.values()).map(([at, offset]) => {
      const replay: Source = (index) => (index === at ? offset : (offsets[index] ?? 0))
      return this.play(replay, replay, at)
    })
  }
}

/**
 * An arbitrary whose choices may depend on each other, as a column does on a width, and still shrink.
 *
 * @example
 * ```ts
 * import fc from 'fast-check'
 * import { chosen } from 'screen-algebra/laws'
 *
 * const places = chosen((choose) => {
 *   const cols = choose.int(1, 80)
 *   return { cols, x: choose.int(0, cols - 1) }
 * })
 *
 * fc.assert(fc.property(places, ({ cols, x }) => x < cols))
 * ```
 */
export const chosen = <A>(build: (choose: Choose) => A): fc.Arbitrary<A> => new Chosen(build)

/** Up to `most` values, of which shrinking can drop any. */
export const several = <A>(choose: Choose, most: number, element: (index: number) => A): ReadonlyArray<A> =>
  Array.from({ length: most }, (_, index) => [choose.usually(), element(index)] as const).flatMap(([isKept, value]) =>
    isKept ? [value] : [],
  )

import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import * as E from 'fp-ts/lib/Either.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type { Monad1 } from 'fp-ts/lib/Monad.js'
import type { Fault } from '../cell/fault.js'
import { here, type Site } from '../window/locate.js'
import type { Step } from './action.js'
import type { Screen } from './screen.js'

/** Curses's ERR, with its reason and the call that gave it. */
export interface Err extends Fault {
  readonly call: string
}

/** The part of a signature that running needs. */
export interface Callable {
  readonly name: string
  /** What blame calls it, if not its name and arguments. */
  readonly label?: () => string
  readonly perform: (screen: Screen, args: ReadonlyArray<unknown>) => Step<unknown>
}

export type Outcome = E.Either<Err, unknown>

export type Node =
  | { readonly _tag: 'Done'; readonly outcome: Outcome }
  | {
      readonly _tag: 'Call'
      readonly callable: Callable
      readonly args: ReadonlyArray<unknown>
      readonly site: Site | undefined
    }
  | { readonly _tag: 'Then'; readonly first: Program<unknown>; readonly next: (outcome: Outcome) => Program<unknown> }

/** A description of curses calls that gives an `A` or stops at the first ERR. A stack-safe monad; `run` runs it. */
export class Program<out A> {
  declare private readonly opaque: never

  /** @internal */
  constructor(/** @internal */ readonly node: Node) {}

  /** Lets `yield*` run the program inside `gen`. */
  *[Symbol.iterator](): Generator<Program<unknown>, A> {
    return (yield this) as A
  }
}

/** The name of `Program` among fp-ts's higher-kinded types. */
export const URI = 'screen-algebra/Program'
/** The name of `Program` among fp-ts's higher-kinded types. */
export type URI = typeof URI

declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly [URI]: Program<A>
  }
}

/** Gives an `Either`'s value, or fails with its error. */
export const fromEither = <A>(outcome: E.Either<Err, A>): Program<A> => new Program({ _tag: 'Done', outcome })

/** Does nothing, and gives a value. */
export const of = <A>(value: A): Program<A> => fromEither(E.right(value))

const unit: Program<void> = of(undefined)

export const calling = <A>(callable: Callable, args: ReadonlyArray<unknown>, site = here()): Program<A> =>
  new Program({ _tag: 'Call', callable, args, site })

const handle = <A, B>(first: Program<A>, next: (outcome: E.Either<Err, A>) => Program<B>): Program<B> =>
  new Program({ _tag: 'Then', first, next: next as (outcome: Outcome) => Program<B> })

/** Goes on with a program made from this one's value. */
export const flatMap =
  <A, B>(f: (value: A) => Program<B>) =>
  (program: Program<A>): Program<B> =>
    handle(program, (outcome) => (E.isLeft(outcome) ? fromEither<B>(outcome) : f(outcome.right)))

/** Changes the value that a program gives. */
export const map = <A, B>(f: (value: A) => B): ((program: Program<A>) => Program<B>) => flatMap((value) => of(f(value)))

/** Runs another program, and keeps this one's value. */
export const tap = <A>(f: (value: A) => Program<unknown>): ((program: Program<A>) => Program<A>) =>
  flatMap((value) => map(() => value)(f(value)))

/** Gives ERR as a value, and never fails. */
export const attempt = <A>(program: Program<A>): Program<E.Either<Err, A>> => handle(program, of)

/** After ERR, goes on with another program, from the screen as the failed call left it. */
export const orElse =
  <B>(recover: (err: Err) => Program<B>) =>
  <A>(program: Program<A>): Program<A | B> =>
    handle<A, A | B>(program, (outcome) => (E.isLeft(outcome) ? recover(outcome.left) : fromEither(outcome)))

/** Carries on whatever the program gave, as C does with a result that nobody checks. */
export const ignore = (program: Program<unknown>): Program<void> => handle(program, () => unit)

/** Runs a program for each element in turn, up to the first ERR, and keeps no values. */
export const forEach =
  <A>(f: (element: A, index: number) => Program<unknown>) =>
  (elements: ReadonlyArray<A>): Program<void> => {
    const own = elements.slice()
    const from = (index: number): Program<void> =>
      index < own.length
        ? handle(f(own[index] as A, index), (outcome) =>
            E.isLeft(outcome) ? fromEither<void>(outcome) : from(index + 1),
          )
        : unit
    return from(0)
  }

/** One program after another, up to the first ERR. */
export const sequence = (...programs: ReadonlyArray<Program<unknown>>): Program<void> =>
  forEach((program: Program<unknown>) => program)(programs)

/** One program after another, each with `ignore`. */
export const lenient = (...programs: ReadonlyArray<Program<unknown>>): Program<void> => forEach(ignore)(programs)

/** As `forEach`, but gives every value. */
export const traverse =
  <A, B>(f: (element: A, index: number) => Program<B>) =>
  (elements: ReadonlyArray<A>): Program<ReadonlyArray<B>> => {
    const own = elements.slice()
    return gen(function* () {
      const values: Array<B> = []
      for (const [index, element] of own.entries()) values.push(yield* f(element, index))
      return values
    })
  }

/**
 * Do-notation with loops and conditions: `yield*` runs a program and gives its value. ERR ends the generator, after
 * its `finally` blocks have run. It starts afresh on every run, so the program stays a value.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as C from 'screen-algebra/Curses'
 *
 * const program = C.gen(function* () {
 *   const pad = yield* C.newpad(100, 10)
 *   for (let y = 0; y < 100; y++) yield* C.mvwaddstr(pad, y, 0, `row ${y}`)
 *   return yield* C.mvwinnstr(pad, 42, 0, 6)
 * })
 *
 * assert.deepEqual(pipe(C.initscr(24, 80), E.flatMap((screen) => C.run(program)(screen).result)), E.right('row 42'))
 * ```
 */
export const gen = <A>(body: () => Generator<Program<unknown>, A>): Program<A> =>
  handle(unit, () => {
    const steps = body()
    const resume = (outcome: Outcome, earlier?: E.Left<Err>): Program<A> => {
      const failure = earlier ?? (E.isLeft(outcome) ? outcome : undefined)
      const step = E.isLeft(outcome) ? steps.return(undefined as A) : steps.next(outcome.right)
      if (!step.done) return handle(step.value, (next) => resume(next, failure))
      return failure ? fromEither<A>(failure) : of(step.value)
    }
    return resume(E.right(undefined))
  })

/** The start of fp-ts do-notation: an empty record, for `bind` to add to. */
export const Do: Program<object> = of({})

/** Runs a program, and adds its value to the record under a name. */
export const bind =
  <Name extends string, A, B>(name: Exclude<Name, keyof A>, f: (record: A) => Program<B>) =>
  (program: Program<A>): Program<A & Readonly<Record<Name, B>>> =>
    flatMap((record: A) => map((value: B) => ({ ...record, [name]: value }) as A & Record<Name, B>)(f(record)))(program)

/** Starts do-notation with this program's value under a name. */
export const bindTo =
  <Name extends string>(name: Name) =>
  <A>(program: Program<A>): Program<Readonly<Record<Name, A>>> =>
    map((value: A) => ({ [name]: value }) as Record<Name, A>)(program)

/** Adds a plain value to the record under a name. It is exported as `let`. */
export const let_ = <Name extends string, A, B>(
  name: Exclude<Name, keyof A>,
  f: (record: A) => B,
): ((program: Program<A>) => Program<A & Readonly<Record<Name, B>>>) =>
  bind<Name, A, B>(name, (record) => of(f(record)))

/** `Program` as an fp-ts functor. */
export const Functor: Functor1<URI> = { URI, map: (program, f) => map(f)(program) }

/** `Program` as an fp-ts applicative. Effects run from left to right. */
export const Applicative: Applicative1<URI> = {
  ...Functor,
  of,
  ap: <A, B>(first: Program<(value: A) => B>, second: Program<A>) =>
    flatMap((f: (value: A) => B) => map(f)(second))(first),
}

/** `Program` as an fp-ts monad. */
export const Monad: Monad1<URI> = { ...Applicative, chain: (program, f) => flatMap(f)(program) }

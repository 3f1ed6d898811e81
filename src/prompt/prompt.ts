import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type { Monad1 } from 'fp-ts/lib/Monad.js'
import type { Job } from '../app/command.js'
import type { Theme } from '../ui/theme.js'
import type { Ui } from '../ui/node.js'

/** What a question's widget sends when it is answered. */
export interface Answer {
  readonly value: unknown
  /** What stays in the transcript. */
  readonly shown: string
}

/** One thing that is waited for. */
export type Step =
  | { readonly _tag: 'Question'; readonly title: string; readonly view: (heading: Ui, theme: Theme) => Ui<Answer> }
  | { readonly _tag: 'Task'; readonly title: string; readonly job: Job<unknown> }
  /** A question that has no possible answer. */
  | { readonly _tag: 'Mistake'; readonly message: string }

export type Continuation = (value: unknown) => Prompt<unknown>

type Node =
  | Step
  | { readonly _tag: 'Done'; readonly value: unknown }
  | { readonly _tag: 'Then'; readonly first: Prompt<unknown>; readonly next: Continuation }

/** A description of questions and tasks that gives an `A`. A stack-safe monad. */
export class Prompt<out A> {
  declare private readonly opaque: never
  /** Only a type. It is what keeps two kinds of answer apart. */
  declare readonly _A: A

  /** @internal */
  constructor(/** @internal */ readonly node: Node) {}
}

/** The name of `Prompt` among fp-ts's higher-kinded types. */
export const URI = 'screen-algebra/Prompt'
/** The name of `Prompt` among fp-ts's higher-kinded types. */
export type URI = typeof URI

declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly [URI]: Prompt<A>
  }
}

/** Asks nothing, and gives a value. */
export const of = <A>(value: A): Prompt<A> => new Prompt({ _tag: 'Done', value })

/** Goes on with a prompt made from this one's answer. Its branches may give answers of different types. */
export const flatMap =
  <A, Next extends Prompt<unknown>>(f: (value: A) => Next) =>
  (prompt: Prompt<A>): Prompt<Next['_A']> =>
    new Prompt({ _tag: 'Then', first: prompt, next: f as Continuation })

/** Changes the answer. */
export const map = <A, B>(f: (value: A) => B): ((prompt: Prompt<A>) => Prompt<B>) => flatMap((value) => of(f(value)))

/** Goes on with another prompt, such as a task, and keeps this one's answer. */
export const tap = <A>(f: (value: A) => Prompt<unknown>): ((prompt: Prompt<A>) => Prompt<A>) =>
  flatMap((value) => map(() => value)(f(value)))

/** The start of do-notation: an empty record, for `bind` to add to. */
export const Do: Prompt<object> = of({})

/** Asks, and adds the answer to the record under a name. */
export const bind = <Name extends string, A, Next extends Prompt<unknown>>(
  name: Exclude<Name, keyof A>,
  f: (record: A) => Next,
): ((prompt: Prompt<A>) => Prompt<A & Readonly<Record<Name, Next['_A']>>>) =>
  flatMap((record: A) => map((value) => ({ ...record, [name]: value }) as A & Record<Name, Next['_A']>)(f(record)))

/** Starts do-notation with this prompt's answer under a name. */
export const bindTo =
  <Name extends string>(name: Name) =>
  <A>(prompt: Prompt<A>): Prompt<Readonly<Record<Name, A>>> =>
    map((value: A) => ({ [name]: value }) as Record<Name, A>)(prompt)

/** Adds a plain value to the record under a name. It is exported as `let`. */
export const let_ = <Name extends string, A, B>(
  name: Exclude<Name, keyof A>,
  f: (record: A) => B,
): ((prompt: Prompt<A>) => Prompt<A & Readonly<Record<Name, B>>>) =>
  bind<Name, A, Prompt<B>>(name, (record) => of(f(record)))

/** `Prompt` as an fp-ts functor. */
export const Functor: Functor1<URI> = { URI, map: (prompt, f) => map(f)(prompt) }

/** `Prompt` as an fp-ts applicative. Questions are asked from left to right. */
export const Applicative: Applicative1<URI> = {
  ...Functor,
  of,
  ap: <A, B>(first: Prompt<(value: A) => B>, second: Prompt<A>) =>
    flatMap((f: (value: A) => B) => map(f)(second))(first),
}

/** `Prompt` as an fp-ts monad. */
export const Monad: Monad1<URI> = { ...Applicative, chain: (prompt, f) => flatMap(f)(prompt) }

/** What is to be done with an answer, innermost first. */
export interface Rest {
  readonly next: Continuation
  readonly outer: Rest | undefined
}

/** Goes as far as it can without waiting: to a step and what follows it, or to the end. */
export const advance = (
  prompt: Prompt<unknown>,
  outer: Rest | undefined,
): { readonly step: Step; readonly rest: Rest | undefined } | { readonly value: unknown } => {
  for (let [{ node }, rest] = [prompt, outer]; ;) {
    if (node._tag === 'Then') [node, rest] = [node.first.node, { next: node.next, outer: rest }]
    else if (node._tag !== 'Done') return { step: node, rest }
    else if (rest) [node, rest] = [rest.next(node.value).node, rest.outer]
    else return { value: node.value }
  }
}

import type { Functor1 } from 'fp-ts/lib/Functor.js'
import { type Wrapper, wrapper } from './box.js'
import type { Keymap } from './keymap.js'
import { type MessageOf, nodeOf, type Part } from './leaves.js'
import { chainOf, type Env, inherit, type Link, linked, type Node, type Overrides, Ui } from './node.js'

const through = (node: Node, linkTo: (parent: Link | undefined) => Link): Node => ({
  edges: node.edges,
  measure: node.measure,
  place: (env, rect, found) => node.place(linked(env, found, linkTo(env.link)), rect, found),
})

/** Changes the messages that a part sends. */
export const map =
  <A, B>(f: (message: A) => B) =>
  (part: Part<A>): Ui<B> =>
    new Ui(through(nodeOf(part), (parent) => ({ _tag: 'Map', parent, f: f as (message: unknown) => unknown })))

/** The name of `Ui` among fp-ts's higher-kinded types. */
export const URI = 'screen-algebra/Ui'
/** The name of `Ui` among fp-ts's higher-kinded types. */
export type URI = typeof URI

declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly [URI]: Ui<A>
  }
}

/** `Ui` as an fp-ts functor. */
export const Functor: Functor1<URI> = { URI, map: (ui, f) => map(f)(ui) }

/** Gives a part keys. They work while the focus is inside it, or always if nothing in it can have the focus. */
export const keys =
  <Bindings extends Keymap<unknown>>(keymap: Bindings) =>
  <Parts extends Part<unknown>>(part: Parts): Ui<MessageOf<Parts> | Bindings[number]['message']> =>
    new Ui(through(nodeOf(part), (parent) => ({ _tag: 'Keys', parent, keymap })))

/** While a part is in the view, the focus stays inside it, and no key or click reaches anything else. */
export const modal: Wrapper = wrapper((node) => through(node, (parent) => ({ _tag: 'Modal', parent })))

const inheriting = (change: (env: Env) => Overrides): Wrapper =>
  wrapper((node) => ({
    edges: node.edges,
    measure: (env, axis, room) => node.measure(inherit(env, change(env)), axis, room),
    place: (env, rect, found) => node.place(inherit(env, change(env)), rect, found),
  }))

/** Puts `name/` before the names of the widgets in a part, so that it can be in a view twice. */
export const scope = (name: string): Wrapper => inheriting(({ prefix }) => ({ prefix: `${prefix}${name}/` }))

/** The widgets in a part keep their state after they have left the view, for as long as the widget around them stays. */
export const kept: Wrapper = inheriting(({ link }) => ({
  keeper: chainOf(link).find((outer) => outer._tag === 'Widget')?.path ?? '',
}))

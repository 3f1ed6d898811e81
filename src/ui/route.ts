import type { Key, Mouse, Paste } from '../input/event.js'
import { chord } from '../input/key.js'
import { bindingOf } from './keymap.js'
import { bubbling, isFocusable, type Layout, linkAt, listenersOf } from './layout.js'
import type { Link, WidgetLink } from './node.js'
import { Focus, type Kept, type Reaction, type WidgetEvent } from './widget.js'

/** All that comes of an event, in order. */
export type Effect =
  | { readonly _tag: 'State'; readonly path: string; readonly kept: Kept }
  /** A name as a widget or the app wrote it, to be looked for first among the names with a prefix. */
  | { readonly _tag: 'Focus'; readonly name: string; readonly prefix: string }
  /** The widget that gets the mouse until its button is released. */
  | { readonly _tag: 'Drag'; readonly path: string | null }
  | { readonly _tag: 'Message'; readonly message: unknown }

/** Carries outputs towards the app, through each `map` and to the first composite. */
export const send = (
  link: Link | undefined,
  prefix: string,
  outputs: ReadonlyArray<unknown>,
): ReadonlyArray<Effect> => {
  const messages = outputs.filter((output) => output !== undefined && !(output instanceof Focus))
  const moves = outputs.flatMap((output): ReadonlyArray<Effect> =>
    output instanceof Focus ? [{ _tag: 'Focus', name: output.name, prefix }] : [],
  )
  return [...moves, ...(messages.length > 0 ? carry(link, messages) : [])]
}

const carry = (link: Link | undefined, messages: ReadonlyArray<unknown>): ReadonlyArray<Effect> => {
  if (!link) return messages.map((message) => ({ _tag: 'Message', message }))
  if (link._tag === 'Map')
    return carry(
      link.parent,
      messages.map((message) => link.f(message)),
    )
  const receive = link._tag === 'Widget' ? link.widget.receive : undefined
  if (link._tag !== 'Widget' || !receive) return carry(link.parent, messages)
  const reaction = messages.reduce<Reaction<unknown, unknown>>(
    ([state, ...earlier], message) => {
      const [next, ...outputs] = receive(message, state, link.context)
      return [next, ...earlier, ...outputs]
    },
    [link.kept.state],
  )
  return react(link, reaction)
}

const react = (
  { path, kept, parent }: WidgetLink,
  [state, ...outputs]: Reaction<unknown, unknown>,
): ReadonlyArray<Effect> => [{ _tag: 'State', path, kept: { ...kept, state } }, ...send(parent, `${path}/`, outputs)]

const offer = (link: Link, event: WidgetEvent): ReadonlyArray<Effect> | undefined => {
  if (link._tag === 'Keys') {
    const binding = bindingOf(link.keymap, chord(event))
    return binding && carry(link.parent, [binding.message])
  }
  if (link._tag !== 'Widget') return undefined
  const { widget, rect, kept, context } = link
  const own =
    event._tag === 'Mouse' ? { ...event, y: event.y - rect.y, viewY: event.y - rect.y, x: event.x - rect.x } : event
  const reaction = widget.update?.(own, kept.state, context)
  return reaction && react(link, reaction)
}

const firstTaker = (
  links: ReadonlyArray<Link>,
  event: WidgetEvent,
): readonly [Link, ReadonlyArray<Effect>] | undefined => {
  for (const link of links) {
    const effects = offer(link, event)
    if (effects) return [link, effects]
  }
  return undefined
}

const focusOn = (link: WidgetLink | undefined): ReadonlyArray<Effect> =>
  link ? [{ _tag: 'Focus', name: link.path, prefix: '' }] : []

const routeKey = (layout: Layout, event: Key | Paste): ReadonlyArray<Effect> | undefined => {
  const { ring, focused } = layout
  const taken = firstTaker(listenersOf(layout), event)?.[1]
  const step = chord(event) === 'Tab' ? 1 : chord(event) === 'Shift+Tab' ? -1 : 0
  return taken ?? (step !== 0 && focused ? focusOn(ring.at((ring.indexOf(focused) + step) % ring.length)) : undefined)
}

const routeMouse = (layout: Layout, event: Mouse, dragged: string | null): ReadonlyArray<Effect> | undefined => {
  const holder = layout.reachable.find((link) => link._tag === 'Widget' && link.path === dragged)
  if (holder && event.action !== 'press')
    return [
      ...(event.action === 'release' ? [{ _tag: 'Drag', path: null } as const] : []),
      ...(offer(holder, event) ?? []),
    ]
  // A drag or a release is for the widget that took the press, and for no other.
  if (event.action === 'release' || (event.action === 'move' && event.button !== 'None')) return undefined
  const links = bubbling(layout, linkAt(layout, event))
  const [taker, effects] = firstTaker(links, event) ?? []
  if (event.action !== 'press' || event.button.startsWith('Wheel')) return effects
  const moves = focusOn(links.find(isFocusable))
  if (!effects && moves.length === 0 && dragged === null) return undefined
  return [{ _tag: 'Drag', path: taker?._tag === 'Widget' ? taker.path : null }, ...moves, ...(effects ?? [])]
}

/** What an event leads to, or `undefined` if nothing takes it. */
export const route = (layout: Layout, event: WidgetEvent, dragged: string | null): ReadonlyArray<Effect> | undefined =>
  event._tag === 'Mouse'
    ? routeMouse(layout, { ...event, y: event.viewY ?? event.y }, dragged)
    : routeKey(layout, event)

import { contains, fromSize, type Position, type Size } from '../geometry/rect.js'
import type { Hint } from './keymap.js'
import type { Demand } from './length.js'
import { chainOf, type Env, type Found, type Link, type Node, type Plane, plane, type WidgetLink } from './node.js'

/** What a layout depends on, besides the view and its size. */
export type Setting = Pick<Env, 'theme' | 'time' | 'states' | 'focus'>

/** The one result that drawing, the mouse, the focus and the caret all read, so that they cannot disagree. */
export interface Layout {
  readonly setting: Setting
  readonly size: Size
  readonly planes: ReadonlyArray<Plane>
  readonly widgets: ReadonlyArray<WidgetLink>
  /** The last in the view, which is the one in front. */
  readonly modal: Link | undefined
  /** All that is not shut out by a modal. */
  readonly reachable: ReadonlyArray<Link>
  /** The widgets that Tab goes through. */
  readonly ring: ReadonlyArray<WidgetLink>
  readonly focused: WidgetLink | undefined
}

const rootOf = ({ theme, time, states, focus }: Setting): Env => ({
  theme,
  time,
  states,
  focus,
  prefix: '',
  keeper: undefined,
  link: undefined,
  style: undefined,
  axis: 'rows',
  plane: plane(false),
  origin: undefined,
})

const isWidget = (link: Link): link is WidgetLink => link._tag === 'Widget'

export const isFocusable = (link: Link): link is WidgetLink =>
  isWidget(link) && (link.widget.focusable ?? link.widget.update !== undefined)

export const heightOf = (node: Node, setting: Setting, room: Size): Demand =>
  node.measure(rootOf(setting), 'rows', room)

export const layOut = (node: Node, setting: Setting, size: Size): Layout => {
  const env = rootOf(setting)
  const found: Found = { planes: [env.plane], links: [] }
  node.place(env, fromSize(size), found)
  const { planes, links } = found
  const modal = links.findLast(({ _tag }) => _tag === 'Modal')
  const reachable = modal ? links.filter((link) => chainOf(link).includes(modal)) : links
  const ring = reachable.filter(isFocusable)
  const focused = ring.find(({ path }) => path === setting.focus)
  return { setting, size, planes, widgets: links.filter(isWidget), modal, reachable, ring, focused }
}

/** A part and those around it that an event may go to. None leaves a modal. */
export const bubbling = ({ modal }: Layout, link: Link | undefined): ReadonlyArray<Link> => {
  const chain = chainOf(link)
  return modal ? chain.slice(0, Math.max(0, chain.indexOf(modal))) : chain
}

/** Who is offered a key, in turn: from the focus outwards, and then the parts that the focus can never be in. */
export const listenersOf = (layout: Layout): ReadonlyArray<Link> => {
  const aroundFocusable = new Set<Link>()
  for (const widget of layout.ring)
    for (let link: Link | undefined = widget; link; link = link.parent) aroundFocusable.add(link)
  const others = layout.reachable.filter((link) => !aroundFocusable.has(link))
  return [...bubbling(layout, layout.focused), ...others.reverse()]
}

export const hintsOf = (link: Link): ReadonlyArray<Hint> => {
  if (link._tag !== 'Widget') return link._tag === 'Keys' ? link.keymap : []
  const { keys = [] } = link.widget
  return typeof keys === 'function' ? keys(link.kept.state, link.context) : keys
}

/** The part in front at a place. */
export const linkAt = ({ planes }: Layout, place: Position): Link | undefined =>
  planes.flatMap(({ regions }) => regions).findLast(({ rect }) => contains(place)(rect))?.link

export const caretOf = ({ focused }: Layout): Position | undefined => {
  const caret = focused?.widget.caret?.(focused.kept.state, focused.context)
  const place = focused && caret && { y: focused.rect.y + caret.y, x: focused.rect.x + caret.x }
  return place && contains(place)(focused.rect) ? place : undefined
}

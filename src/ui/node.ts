import type { Style } from '../cell/style.js'
import type { Rect, Size } from '../geometry/rect.js'
import type { Origin } from '../grid/origin.js'
import { here, type Site } from '../window/locate.js'
import { originating, type Transition } from '../window/transition.js'
import type { Line } from './borders.js'
import type { Hint, Keymap } from './keymap.js'
import type { Demand } from './length.js'
import type { Theme } from './theme.js'
import type { Instance, Kept } from './widget.js'

/** A part of a screen, which may send messages. It is a value, and does nothing until an app shows it. */
export class Ui<out Message = never> {
  declare private readonly opaque: never
  /** Only a type. It is what keeps two kinds of message apart. */
  declare readonly _Message: Message

  /** @internal */
  readonly node: Node

  /** @internal */
  constructor(node: Node) {
    const site = here()
    this.node = site ? madeAt(site, node) : node
  }
}

const madeAt = (site: Site, node: Node): Node => ({
  ...node,
  place: (env, rect, found) => node.place(inherit(env, { origin: { ...env.origin, ...site() } }), rect, found),
})

export type Axis = keyof Size

export const withLength = ({ rows, cols }: Size, axis: Axis, length: number): Size =>
  axis === 'rows' ? { rows: length, cols } : { rows, cols: length }

/** The sides that are borders from end to end. Where two such meet, they are drawn as one. */
export type Edges = Readonly<Record<Axis, readonly [start: boolean, end: boolean]>>

export const noEdges: Edges = { rows: [false, false], cols: [false, false] }

/** Widths are settled first, so a height is asked for with the width that the part will get. */
export interface Node {
  readonly edges: Edges
  readonly measure: (env: Env, axis: Axis, room: Size) => Demand
  readonly place: (env: Env, rect: Rect, found: Found) => void
}

/** The way from a part to the app. Events and messages go along it. */
export type Link = { readonly parent: Link | undefined } & (
  | { readonly _tag: 'Map'; readonly f: (message: unknown) => unknown }
  | { readonly _tag: 'Keys'; readonly keymap: Keymap<unknown> }
  | { readonly _tag: 'Modal' }
  | ({ readonly _tag: 'Widget' } & Instance)
)

export type WidgetLink = Extract<Link, { readonly _tag: 'Widget' }>

/** What a part inherits from those around it. */
export interface Env {
  readonly theme: Theme
  readonly time: number
  readonly states: Readonly<Record<string, Kept>>
  readonly focus: string | undefined
  /** What the names of widgets begin with here: `''`, or a path that ends in a slash. */
  readonly prefix: string
  /** Inside `kept`: the widget for whose lifetime states are kept, or `''` for the app. */
  readonly keeper: string | undefined
  readonly link: Link | undefined
  readonly style: Style | undefined
  /** The direction of the nearest row or column. */
  readonly axis: Axis
  readonly plane: Plane
  /** The line that made the innermost part, while a run records. */
  readonly origin: Origin | undefined
}

/** What a part may set for those inside it. */
export type Overrides = Partial<Omit<Env, 'theme' | 'time' | 'states' | 'focus'>>

/** Written out, since a layout does this for nearly every part, and a spread is slow. */
export const inherit = (env: Env, overrides: Overrides): Env => ({
  theme: env.theme,
  time: env.time,
  states: env.states,
  focus: env.focus,
  prefix: overrides.prefix ?? env.prefix,
  keeper: overrides.keeper ?? env.keeper,
  link: overrides.link ?? env.link,
  style: overrides.style ?? env.style,
  axis: overrides.axis ?? env.axis,
  plane: overrides.plane ?? env.plane,
  origin: overrides.origin ?? env.origin,
})

/** The part that something is drawn for. */
export type Owner = Pick<Env, 'link' | 'origin'>

/** What is known only once all is laid out, and a drawing may still show. */
export interface Scene {
  readonly theme: Theme
  /** The keys that work now, those of the widget with the focus first. */
  readonly keys: ReadonlyArray<Hint>
}

export interface Paint {
  readonly owner: Owner
  readonly rect: Rect
  readonly style: Style | undefined
  readonly draw: (scene: Scene) => Transition
}

/** One layer of the screen. Its lines are drawn over its paints, and its titles over those. */
export interface Plane {
  /** Whether there may be something under it to hide. */
  readonly covers: boolean
  readonly paints: Array<Paint>
  readonly lines: Array<Line>
  readonly titles: Array<Paint>
  readonly regions: Array<{ readonly rect: Rect; readonly link: Link | undefined }>
}

export const plane = (covers: boolean): Plane => ({ covers, paints: [], lines: [], titles: [], regions: [] })

/** What one layout pass collects, in the order of the view. It never outlives the pass. */
export interface Found {
  readonly planes: Array<Plane>
  readonly links: Array<Link>
}

export const linked = (env: Env, found: Found, link: Link): Env => {
  found.links.push(link)
  return inherit(env, { link })
}

export const chainOf = (link: Link | undefined): ReadonlyArray<Link> => (link ? [link, ...chainOf(link.parent)] : [])

export const isEmpty = ({ rows, cols }: Size): boolean => rows <= 0 || cols <= 0

/** While a run records, blames what a transition draws on a part. */
export const onBehalfOf =
  ({ link, origin }: Owner, transition: Transition): Transition =>
  (window) => {
    if (!window.mode.ground.mark) return transition(window)
    const widget = chainOf(link).find((outer) => outer._tag === 'Widget')?.path
    return originating(() => (widget === undefined ? origin : { ...origin, widget }), transition)(window)
  }

import { type Position, type Rect, sameSize, type Size } from '../geometry/rect.js'
import type { Key, Mouse, Paste } from '../input/event.js'
import type { Hint } from './keymap.js'
import { nodeOf, occupy, type Part } from './leaves.js'
import type { Demand } from './length.js'
import { type Axis, type Env, inherit, linked, type Node, noEdges, Ui, withLength } from './node.js'
import type { Theme } from './theme.js'

/** A request to move the focus. `Ui.focus` makes one. */
export class Focus {
  declare private readonly opaque: never

  /** @internal */
  constructor(readonly name: string) {}
}

/** Moves the focus to the widget with a name, or to the first inside it. Return it from an `update`, after the state. */
export const focus = (name: string): Focus => new Focus(name)

/** What a widget is told. */
export interface Context {
  /** Its size. While it is being measured, the most that it could get. */
  readonly size: Size
  readonly isFocused: boolean
  /** The name of the widget inside it that has the focus, if one has. */
  readonly focus: string | undefined
  readonly theme: Theme
  /** Milliseconds since the run began. It moves only while some widget has an `interval`. */
  readonly time: number
}

/** What a widget can be sent. The mouse's `y` and `x` count from its own upper left, and may lie outside it in a drag. */
export type WidgetEvent = Key | Mouse | Paste

/** A widget's next state, and then any messages. An `undefined` is left out, as in `[state, onChange?.(text)]`. */
export type Reaction<State, Message> = readonly [state: State, ...outputs: ReadonlyArray<Message | Focus | undefined>]

/** All of a widget but its view. Its state must be plain JSON. */
export interface Behavior<State, Message> {
  readonly init: State
  /** Gives `undefined` to decline an event, which then goes to the parts around it. */
  readonly update?: (event: WidgetEvent, state: State, context: Context) => Reaction<State, Message> | undefined
  /** Brings the state in line with the size and the arguments, before each `view` and `update`. Twice must be as once. */
  readonly adjust?: (state: State, context: Context) => Reaction<State, Message>
  /** Where the terminal's cursor goes while it has the focus. */
  readonly caret?: (state: State, context: Context) => Position | undefined
  /** The keys that it knows, for the help line and for tests. */
  readonly keys?: ReadonlyArray<Hint> | ((state: State, context: Context) => ReadonlyArray<Hint>)
  /** Unless given, it can have the focus if it has an `update`. */
  readonly focusable?: boolean
  /** What is typed into it is kept out of recordings. */
  readonly secret?: boolean
  /** It is drawn again this often, in milliseconds. */
  readonly interval?: number
}

/** A widget. Messages from its view go on to the app. */
export interface Widget<State, Message> extends Behavior<State, Message> {
  readonly view: (state: State, context: Context) => Part<Message>
}

/** A widget that is made of others, and takes in their messages itself. */
export interface Composite<State, Message, Inner> extends Behavior<State, Message> {
  readonly view: (state: State, context: Context) => Part<Inner>
  readonly receive: (message: Inner, state: State, context: Context) => Reaction<State, Message>
}

type AnyWidget = Widget<unknown, unknown> & Partial<Pick<Composite<unknown, unknown, unknown>, 'receive'>>

/** What an app keeps for one widget. */
export interface Kept {
  readonly state: unknown
  /** The fields of its first state, by which another kind of widget under the same name is told apart. */
  readonly shape: string
  /** Inside `kept`: the widget that it lasts as long as, or `''` for the app. */
  readonly keeper?: string
}

/** A widget in its place. */
export interface Instance {
  readonly path: string
  readonly rect: Rect
  readonly widget: AnyWidget
  readonly context: Context
  readonly kept: Kept
  /** What `adjust` has sent. */
  readonly outputs: ReadonlyArray<unknown>
}

const shapeOf = (state: unknown): string =>
  typeof state === 'object' && state !== null
    ? Array.isArray(state)
      ? 'array'
      : Object.keys(state).join()
    : typeof state

/** A widget at one size, with its view, and what that has asked for. */
interface Opened extends Omit<Instance, 'rect' | 'widget'> {
  /** What its view inherits, but for what only placing needs. */
  readonly inside: Env
  readonly node: Node
  readonly demands: Record<Axis, Demand | undefined>
}

const isAlike = (a: Env, b: Env): boolean =>
  a === b ||
  (a.states === b.states &&
    a.focus === b.focus &&
    a.prefix === b.prefix &&
    a.keeper === b.keeper &&
    a.axis === b.axis &&
    a.theme === b.theme &&
    a.time === b.time)

const open = (name: string, definition: AnyWidget, env: Env, { rows, cols }: Size): Opened => {
  const { theme, time, states, keeper } = env
  const path = env.prefix + name
  const prefix = `${path}/`
  const focus = env.focus?.startsWith(prefix) ? env.focus.slice(prefix.length) : undefined
  const context: Context = { size: { rows, cols }, isFocused: env.focus === path, focus, theme, time }
  const shape = shapeOf(definition.init)
  const last = Object.hasOwn(states, path) ? states[path] : undefined
  const stored = last?.shape === shape ? last.state : definition.init
  const reaction = definition.adjust?.(stored, context) ?? [stored]
  const state = reaction[0]
  return {
    path,
    context,
    kept: keeper === undefined ? { state, shape } : { state, shape, keeper },
    outputs: reaction.slice(1),
    inside: inherit(env, { prefix }),
    node: nodeOf(definition.view(state, context)),
    demands: { rows: undefined, cols: undefined },
  }
}

const MOST_SIZES = 8

const fromDefinition = (name: string, definition: AnyWidget): Ui => {
  // One layout measures a widget several times, and mostly at the size that it then gets.
  let knownIn: Env | undefined
  let known: Array<Opened> = []
  const at = (env: Env, size: Size): Opened => {
    if (!knownIn || !isAlike(knownIn, env) || known.length > MOST_SIZES) known = []
    knownIn = env
    for (const opened of known) if (sameSize(opened.context.size, size)) return opened
    const opened = open(name, definition, env, size)
    known.push(opened)
    return opened
  }
  const measure: Node['measure'] = (env, axis, room) => {
    const { node, inside, demands } = at(env, room)
    return (demands[axis] ??= node.measure(inside, axis, room))
  }
  return new Ui({
    edges: noEdges,
    measure,
    place: (env, room, found) => {
      const cols = Math.min(room.cols, measure(env, 'cols', room).max)
      const rows = Math.min(room.rows, measure(env, 'rows', withLength(room, 'cols', cols)).max)
      const rect = { y: room.y, x: room.x, rows, cols }
      const { path, context, kept, outputs, inside, node } = at(env, rect)
      const link = { _tag: 'Widget', parent: env.link, rect, path, widget: definition, context, kept, outputs } as const
      const own = linked(inherit(env, { prefix: inside.prefix }), found, link)
      occupy(own, rect)
      node.place(own, rect, found)
    },
  })
}

/**
 * A widget of your own. The app keeps its state under its name, which no other widget in the same scope may have.
 *
 * @example
 * ```ts
 * import * as Input from 'screen-algebra/Input'
 * import { assertScreen, drive } from 'screen-algebra/testing'
 * import * as Ui from 'screen-algebra/Ui'
 *
 * const stars = Ui.widget('stars', {
 *   init: 1,
 *   update: (event, count) => (Input.chord(event) === '+' ? [count + 1] : undefined),
 *   view: (count) => '*'.repeat(count),
 * })
 *
 * assertScreen(drive(Ui.app({ init: [null], update: () => [null], view: () => stars })).press('+ +').frame, ['***'])
 * ```
 */
export const widget = <State, const Message = never>(name: string, definition: Widget<State, Message>): Ui<Message> =>
  fromDefinition(name, definition as AnyWidget)

/** As `widget`, for one that is made of other widgets and takes in their messages. Their names begin with `name/`. */
export const composite = <State, const Message = never, Inner = never>(
  name: string,
  definition: Composite<State, Message, Inner>,
): Ui<Message> => fromDefinition(name, definition as AnyWidget)

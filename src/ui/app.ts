import type { App } from '../app/app.js'
import type { Command } from '../app/command.js'
import { type Event, isEvent, isTick, TICK, tick } from '../app/event.js'
import type { Modes } from '../app/modes.js'
import { possible, USUAL_SIZE } from '../app/size.js'
import { every, type Subscriptions } from '../app/subscription.js'
import { sameSize, type Size } from '../geometry/rect.js'
import { keys as withKeys } from './interaction.js'
import type { Keymap } from './keymap.js'
import { caretOf, heightOf, hintsOf, type Layout, layOut, listenersOf, type Setting } from './layout.js'
import { nodeOf, type Part } from './leaves.js'
import type { Node } from './node.js'
import { pictureOf } from './picture.js'
import { type Effect, route, send } from './route.js'
import { focusAfter, type State, statesAfter, type Wish } from './state.js'
import { type Theme, theme as usual } from './theme.js'
import { Focus } from './widget.js'

/** A model, and then any commands or a move of the focus: `[model, App.quit]`, `[model, Ui.focus('name')]`. */
export type Update<Model, Message = never> = readonly [
  model: Model,
  ...commands: ReadonlyArray<Command<Message> | Focus>,
]

/** An app whose view is a `Ui`. */
export interface Definition<Model, Message> {
  readonly init: Update<Model, NoInfer<Message>>
  /** Gets only your own messages: from widgets, keymaps, commands and subscriptions. */
  readonly update: (message: Message, model: Model) => Update<Model, NoInfer<Message>>
  readonly view: (model: Model, terminal: Size) => Part<NoInfer<Message>>
  /** Keys that work wherever the focus is, unless a widget takes them or a modal is open. */
  readonly keys?: Keymap<NoInfer<Message>>
  /** Makes a message of a resize, or of any other event that nothing in the view has taken. */
  readonly events?: (event: Event, model: Model) => NoInfer<Message> | undefined
  readonly subscriptions?: (model: Model) => Subscriptions<NoInfer<Message>>
  /** These win over what the widgets ask for. `{ mouse: undefined }` leaves the mouse to the terminal. */
  readonly modes?: (model: Model) => Modes
  /** Draws below the prompt, in as many rows as the view needs. */
  readonly inline?: boolean
  readonly theme?: Partial<Theme>
}

/** Layouts after one message, in case widgets and the model keep correcting each other. */
const MOST_ROUNDS = 8

/** A state on its way through a message. */
interface Progress<Model, Message> {
  readonly state: State<Model>
  readonly commands: ReadonlyArray<Command<Message>>
  readonly wish: Wish | undefined
}

const modesOf = (layout: Layout): Modes => {
  const hints = listenersOf(layout).map(hintsOf)
  return {
    cursor: caretOf(layout) && 'bar',
    mouse: layout.widgets.some(({ widget }) => widget.update) ? 'drags' : undefined,
    captures: (['Ctrl+c', 'Ctrl+z'] as const).filter((chord) =>
      hints.some((some) => some.some(({ chords }) => chords.includes(chord))),
    ),
    secret: layout.focused?.widget.secret,
  }
}

/**
 * Makes an ordinary `App`, to run, test, record and replay as any other. Its model is a `State`, with yours in `model`.
 *
 * @example
 * ```ts
 * import { drive } from 'screen-algebra/testing'
 * import * as Ui from 'screen-algebra/Ui'
 * import * as Widget from 'screen-algebra/Widget'
 *
 * const greeter = Ui.app<string, string>({
 *   init: [''],
 *   update: (name) => [name],
 *   view: (name) => Ui.column([Widget.input('name', { value: name, onChange: (text) => text }), `Hello, ${name}`]),
 * })
 *
 * assert.equal(drive(greeter).type('Ada').model.model, 'Ada')
 * ```
 */
export const app = <Model, Message = never>(definition: Definition<Model, Message>): App<State<Model>, Message> => {
  const theme = { ...usual, ...definition.theme }
  const viewOf = ({ model, size }: State<Model>): Node => {
    const view = definition.view(model, size)
    return nodeOf(definition.keys ? withKeys(definition.keys)(view) : view)
  }
  const settingOf = ({ widgets, focus, time }: State<Model>): Setting => ({
    theme,
    time,
    states: widgets,
    focus: focus[0],
  })
  const rowsOf = (node: Node, state: State<Model>): number => {
    const { content, weight } = heightOf(node, settingOf(state), state.size)
    return weight > 0 ? Math.min(content, state.size.rows) : content
  }
  // A frame, the modes and the next event all need the layout that the last message left.
  let last: readonly [State<Model>, Layout] | undefined
  let lastModes: readonly [Layout, Modes] | undefined
  const layoutOf = (state: State<Model>, size?: Size): Layout => {
    if (last?.[0] === state && (!size || sameSize(size, last[1].size))) return last[1]
    const node = viewOf(state)
    if (size) return layOut(node, settingOf(state), size)
    const rows = definition.inline ? Math.min(rowsOf(node, state), state.size.rows) : state.size.rows
    last = [state, layOut(node, settingOf(state), { rows, cols: state.size.cols })]
    return last[1]
  }

  type Next = Progress<Model, Message>
  const adopt = ({ state, commands, wish }: Next, [model, ...outputs]: Update<Model, Message>): Next => {
    const name = outputs.findLast((output) => output instanceof Focus)?.name
    return {
      state: { ...state, model },
      commands: [...commands, ...outputs.filter((output): output is Command<Message> => !(output instanceof Focus))],
      wish: name === undefined ? wish : { name, prefix: '' },
    }
  }
  const apply = (progress: Next, effect: Effect): Next => {
    const { state } = progress
    if (effect._tag === 'Message') return adopt(progress, definition.update(effect.message as Message, state.model))
    if (effect._tag === 'Focus') return { ...progress, wish: effect }
    if (effect._tag === 'Drag') return { ...progress, state: { ...state, dragged: effect.path } }
    return { ...progress, state: { ...state, widgets: { ...state.widgets, [effect.path]: effect.kept } } }
  }
  /** Lays out until the focus is on a widget that can have it, and no widget has more to tell. */
  const settle = ({ state, commands, wish }: Next, round: number): Next => {
    const layout = layoutOf(state)
    const next = { ...state, widgets: statesAfter(layout), focus: focusAfter(layout, state.focus, wish) }
    const effects = layout.widgets.flatMap(({ parent, path, outputs }) => send(parent, `${path}/`, outputs))
    const progress = effects.reduce(apply, { state: next, commands, wish: undefined })
    if (effects.length > 0 || next.focus[0] !== state.focus[0])
      return round < MOST_ROUNDS ? settle(progress, round + 1) : progress
    last = [next, layout]
    return progress
  }
  const effectsOf = (event: Event, state: State<Model>): ReadonlyArray<Effect> => {
    if (event._tag !== 'Resize' && event._tag !== 'Focus') {
      const layout = layoutOf(state)
      const effects = route(layout, event, state.dragged)
      if (effects ?? layout.modal) return effects ?? []
    }
    return send(undefined, '', [definition.events?.(event, state.model)])
  }

  const blank: State<Model> = {
    model: definition.init[0],
    widgets: {},
    focus: [],
    dragged: null,
    size: USUAL_SIZE,
    time: 0,
  }
  const first = adopt({ state: blank, commands: [], wish: undefined }, definition.init)
  return {
    init: [first.state, ...first.commands],
    update: (message, before) => {
      const isResize = isEvent(message) && message._tag === 'Resize'
      const state = isTick(message)
        ? { ...before, time: message.time }
        : isResize
          ? { ...before, size: possible(message) }
          : before
      const effects: ReadonlyArray<Effect> = isTick(message)
        ? []
        : isEvent(message)
          ? effectsOf(message, state)
          : [{ _tag: 'Message', message }]
      const wish = before.focus.length === 0 ? first.wish : undefined
      const settled = settle(effects.reduce(apply, { state, commands: [], wish }), 1)
      return [settled.state, ...settled.commands]
    },
    view: (state, size) => pictureOf(layoutOf(state, size)),
    modes: (state) => {
      const layout = layoutOf(state)
      if (lastModes?.[0] !== layout) lastModes = [layout, modesOf(layout)]
      return { ...lastModes[1], ...definition.modes?.(state.model) }
    },
    subscriptions: (state) => {
      const interval = layoutOf(state).widgets.reduce(
        (least, { widget }) => Math.min(least, widget.interval ?? least),
        Infinity,
      )
      // The tick is no message of the user's, who never sees it.
      return {
        [TICK]: interval < Infinity && every(interval, tick as (time: number) => Message),
        ...definition.subscriptions?.(state.model),
      }
    },
    outline: (state) => {
      const layout = layoutOf(state)
      return {
        widgets: Object.fromEntries(layout.widgets.map(({ path, rect }) => [path, rect])),
        focus: layout.focused?.path,
        keys: [
          'Tab',
          'Shift+Tab',
          ...listenersOf(layout).flatMap((link) => hintsOf(link).flatMap(({ chords }) => chords)),
        ],
      }
    },
    ...(definition.inline && { inline: (state: State<Model>) => rowsOf(viewOf(state), state) }),
  }
}

import type { Program } from '../curses/program.js'
import type { Size } from '../geometry/rect.js'
import type { Transition } from '../window/transition.js'
import type { Command } from './command.js'
import type { Event } from './event.js'
import type { Modes } from './modes.js'
import type { Outline } from './outline.js'
import type { Subscriptions } from './subscription.js'

/** A model, and then any commands: `[model]`, or `[model, App.beep, App.quit]`. */
export type Update<Model, Message = never> = readonly [model: Model, ...commands: ReadonlyArray<Command<Message>>]

/** A drawing on a blank window, or a curses program on a blank screen. */
export type View = Transition | Program<unknown>

/**
 * An interactive program, as pure functions.
 *
 * @example
 * ```ts
 * import * as App from 'screen-algebra/App'
 * import { drive } from 'screen-algebra/testing'
 * import * as W from 'screen-algebra/Window'
 *
 * const tally: App.App<number> = {
 *   init: [0],
 *   update: (event, count) => [event._tag === 'Key' ? count + 1 : count],
 *   view: (count) => W.addstr(`${count} keys`),
 * }
 *
 * assert.deepEqual(drive(tally, { rows: 1, cols: 8 }).press('a b').lines, ['2 keys  '])
 * ```
 */
export interface App<Model, Message = never> {
  readonly init: Update<Model, Message>
  readonly update: (message: Message | Event, model: Model) => Update<Model, Message>
  readonly view: (model: Model, size: Size) => View
  readonly subscriptions?: (model: Model) => Subscriptions<Message>
  readonly modes?: (model: Model) => Modes
  /** How many rows to take below the prompt. An app without this takes the whole screen. */
  readonly inline?: (model: Model, terminal: Size) => number
  /** Its widgets and keys, for `screen-algebra/testing`. `Ui.app` gives this. */
  readonly outline?: (model: Model) => Outline
}

import type { App } from '../app/app.js'
import type { Options } from '../interpreter/bracket.js'
import { quit } from '../app/command.js'
import { run } from '../interpreter/run.js'
import * as History from '../history/history.js'
import { chord, key as keyOf } from '../input/key.js'
import { app as uiApp } from '../ui/app.js'
import type { State } from '../ui/state.js'
import { keymap } from './keys.js'
import { labelOf } from './messages.js'
import { goTo, type Message, type Model } from './model.js'
import { alongside } from './record.js'
import { update } from './update.js'
import { view } from './view.js'

const appOf = (history: History.History, notice: string): App<State<Model>, Message> => {
  const model: Model = {
    history,
    moment: undefined,
    previous: undefined,
    corner: { y: 0, x: 0 },
    pointer: undefined,
    reveal: undefined,
    highlights: false,
    isPlaying: false,
    showsHelp: false,
    writers: undefined,
    prompt: undefined,
    query: '',
    search: undefined,
    notice,
  }
  return uiApp<Model, Message>({ init: [goTo(model, history.range.present)], update, view, keys: keymap })
}

/**
 * The debugger of `screen-algebra replay`, as an app that opens at a history's present. Its model is its own affair.
 *
 * @example
 * ```ts
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as App from 'screen-algebra/App'
 * import * as Frame from 'screen-algebra/Frame'
 * import * as History from 'screen-algebra/History'
 * import { drive } from 'screen-algebra/testing'
 * import * as W from 'screen-algebra/Window'
 *
 * const frames = ['one', 'two'].map((text) => Frame.fromWindow(E.getOrElse(() => W.empty)(W.fromText(text))))
 *
 * assert.match(drive(App.debuggerOf(History.fromFrames(frames))).press('Left').lines[0] ?? '', /^one/)
 * ```
 */
export const debuggerOf = (history: History.History, notice = ''): App<unknown, unknown> =>
  appOf(history, notice) as App<unknown, unknown>

/** How to debug a run while it is going. */
export interface DebugOptions {
  /** The chord that opens the debugger, and closes it again. `'F12'` unless given. */
  readonly key?: string | undefined
  /** How many of the newest frames are kept in memory. 2,000 unless given. */
  readonly frames?: number | undefined
  /** Shows which key was pressed and what each message held. They may be passwords, so it is off unless given. */
  readonly messages?: boolean | undefined
}

/** Makes the options of one run keep its frames, and lend the terminal to the debugger at a key. In Node, use `debug`. */
export const withDebugger =
  ({ key = 'F12', frames = 2000, messages: reveals = false }: DebugOptions = {}) =>
  <M, Given extends Options<M>>(options: Given & Options<M>): Given => {
    const wanted = chord(keyOf(key))
    let history = History.bounded(frames)(History.empty)
    const closable = (app: App<State<Model>, Message>): App<State<Model>, Message> => ({
      ...app,
      update: (message, model) => (chord(message) === wanted ? [model, quit] : app.update(message, model)),
    })
    const { capabilities, escapeDelay } = options
    return {
      ...options,
      observer: alongside(options.observer, {
        traces: true,
        frame: ({ frame, time, messages, isTraced }) => {
          history = History.append(frame, { time, label: isTraced ? undefined : labelOf(messages, reveals) })(history)
        },
      }),
      detour: (pressed) =>
        chord(pressed) === wanted
          ? run(closable(appOf(history, `q or ${wanted} returns to the program, and ? lists the keys`)), {
              capabilities,
              escapeDelay,
            })
          : options.detour?.(pressed),
    }
  }

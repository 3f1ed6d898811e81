import fc from 'fast-check'
import type { App } from '../../src/App.js'
import * as Frame from '../../src/Frame.js'
import * as Input from '../../src/Input.js'
import * as Rect from '../../src/Rect.js'
import { type Action, actions, drive, type Driver } from '../../src/testing.js'
import * as Ui from '../../src/Ui.js'
import * as W from '../../src/Window.js'
import { law, type Law } from './law.js'

/** An app's model is the messages that it has had. */
export type Host = Driver<Ui.State<ReadonlyArray<unknown>>, unknown>

export const hostOf = (
  view: (terminal: Rect.Size) => Ui.Part<unknown>,
): App<Ui.State<ReadonlyArray<unknown>>, unknown> =>
  Ui.app<ReadonlyArray<unknown>, unknown>({
    init: [[]],
    update: (message, messages) => [[...messages, message]],
    view: (_, terminal) => view(terminal),
  })

export const LARGEST: Rect.Size = { rows: 9, cols: 24 }

/** What a user does. A number stands for one of the keys that are bound at that moment. */
export type Use = ReadonlyArray<Action | number>

export const use: fc.Arbitrary<Use> = fc
  .array(
    fc.oneof(
      { weight: 3, arbitrary: actions({ largest: LARGEST, maxLength: 4 }) },
      fc.nat(30).map((key) => [key]),
    ),
    { maxLength: 8 },
  )
  .map((bursts) => bursts.flat())

export const act = (host: Host, action: Use[number]): Host => {
  if (typeof action !== 'number')
    return action._tag === 'Pause' ? host.advance(Math.min(action.ms, 200)) : host.send(action)
  const { keys } = host.outline
  return host.send(Input.key(keys[action % keys.length] ?? 'Tab'))
}

/** Whether something holds at the start and after each action. */
export const always = (host: Host, done: Use, holds: (host: Host) => boolean): boolean =>
  holds(host) && done.every((action) => holds(act(host, action)))

const MARGIN = 2

const dots = Ui.draw(() => W.bkgd('.'))

const isJson = (value: unknown): boolean =>
  typeof value !== 'object'
    ? typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
    : value === null ||
      ((Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) &&
        Object.values(value).every(isJson))

/**
 * The laws that every widget should keep, for one of your own. Give an arbitrary to try it with many arguments.
 *
 * @example
 * ```ts
 * import fc from 'fast-check'
 * import { widgetLaws } from 'screen-algebra/laws'
 * import * as Ui from 'screen-algebra/Ui'
 *
 * const counter = Ui.widget('counter', { init: 0, update: (_, count) => [count + 1], view: (count) => `${count} events` })
 *
 * for (const { property } of widgetLaws(counter)) fc.assert(property, { numRuns: 20 })
 * ```
 */
export const widgetLaws = (widget: Ui.Ui<unknown> | fc.Arbitrary<Ui.Ui<unknown>>): ReadonlyArray<Law> => {
  const widgets = 'generate' in widget ? widget : fc.constant(widget)
  const alone = (ui: Ui.Ui<unknown>): Host =>
    drive(
      hostOf(() => ui),
      LARGEST,
    )
  // On a small terminal, the margin leaves it no room at all.
  const framed = (ui: Ui.Ui<unknown>): Host =>
    drive(
      hostOf(() => Ui.layers([dots, Ui.pad(MARGIN)(ui)])),
      LARGEST,
    )
  const holding = (start: typeof alone, holds: (host: Host) => boolean): Law['property'] =>
    fc.property(widgets, use, (ui, done) => always(start(ui), done, holds))
  return [
    law(
      'widget: draws only in its rectangle',
      'Whatever is done to a widget, every cell around its room is as it was.',
      holding(framed, ({ frame }) => {
        const room = Rect.inset(MARGIN)(Rect.fromSize(Frame.size(frame)))
        return Frame.toCells(frame).every((row, y) =>
          row.every(({ text }, x) => text === '.' || Rect.contains({ y, x })(room)),
        )
      }),
    ),
    law(
      'widget: fits any size',
      'No keys, clicks or pastes make a widget throw or fail, at any size down to 0x0.',
      fc.property(
        widgets,
        use,
        (ui, done) =>
          always(framed(ui).resize({ rows: 1, cols: 1 }), done, ({ fault }) => fault === undefined) &&
          always(alone(ui), done, ({ fault }) => fault === undefined),
      ),
    ),
    law(
      'widget: state is JSON',
      'The state of a widget is plain JSON, so that it can be stored and compared.',
      holding(alone, ({ model }) => isJson(model.widgets)),
    ),
    law(
      'widget: settles',
      'Laying a widget out again changes neither its state nor its picture, and sends no message.',
      holding(alone, (host) => {
        const { model, frame } = host
        host.resize(model.size)
        return JSON.stringify(host.model) === JSON.stringify(model) && Frame.Eq.equals(host.frame, frame)
      }),
    ),
    law(
      'widget: the caret stays in sight',
      'A caret that shows still does after any resize that leaves its widget two rows and a column.',
      fc.property(
        widgets,
        use,
        fc.integer({ min: 2, max: 9 }),
        fc.integer({ min: 1, max: 24 }),
        (ui, done, rows, cols) => {
          const host = done.reduce(act, alone(ui))
          const showed = Frame.cursor(host.frame).visibility !== 'hidden'
          const { widgets: places, focus = '' } = host.resize({ rows, cols }).outline
          const hasRoom = (places[focus]?.rows ?? 0) > 0 && (places[focus]?.cols ?? 0) > 0
          return !showed || !hasRoom || Frame.cursor(host.frame).visibility !== 'hidden'
        },
      ),
    ),
  ]
}

import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import type { App } from '../app/app.js'
import { crashed } from '../app/failure.js'
import type { Fault } from '../cell/fault.js'
import type { Key } from '../input/event.js'
import { chord, key } from '../input/key.js'
import type { Size } from '../geometry/rect.js'
import { type Action, type ActionOptions, actions } from './arbitraries.js'
import { drive, type Driver } from './driver.js'
import { fail } from './fail.js'

/** How to search, and what counts as broken besides a crash or a view that fails. */
export interface ExploreOptions<Model, Message> extends ActionOptions<Message>, Partial<Size> {
  /** Must hold after every action. It may give false or throw. */
  readonly invariant?: (driver: Driver<Model, Message>) => boolean | undefined | void
  /** The faults that a view may stop at, leaving the rest undrawn. None unless given. */
  readonly tolerate?: ReadonlyArray<Extract<Fault['_tag'], 'CannotScroll' | 'OutOfBounds' | 'TooWide'>>
  /** How many sequences to try: 200 unless given. */
  readonly runs?: number
  readonly seed?: number
}

/** A sequence that breaks an app, and no longer does when any part of it is left out. */
export interface Breakage<Message = never> {
  readonly actions: ReadonlyArray<Action<Message>>
  readonly reason: string
  /** The last screen that was drawn. */
  readonly lines: ReadonlyArray<string>
  readonly seed: number
}

type Finding<Message> = Omit<Breakage<Message>, 'seed'>
/** With a salt, most keys stand for one that the app has bound at that moment. A finding has the keys that were pressed. */
type Attempt<Message> = (sequence: ReadonlyArray<Action<Message>>, salt?: number) => Finding<Message> | undefined

const complaintOf = ({ _tag, message }: Fault): string =>
  _tag === 'CannotScroll'
    ? `the view failed: ${message}\nIt stops there. addLines cuts text to fit, and ignore goes on after a failure.`
    : `the view failed: ${message}`

/** The same key gives the same one, so that a key which is held down still is. */
const bound = (planned: Key, salt: number, keys: ReadonlyArray<string>): Key => {
  const hash = Array.from(chord(planned)).reduce(
    (sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 65_521,
    salt,
  )
  const chosen = hash % 3 === 0 ? undefined : keys[Math.floor(hash / 3) % keys.length]
  return chosen === undefined ? planned : key(chosen)
}

const attempting =
  <Model, Message>(app: App<Model, Message>, options: ExploreOptions<Model, Message>): Attempt<Message> =>
  (sequence, salt) => {
    const { invariant, tolerate = [] } = options
    let driver: Driver<Model, Message> | undefined
    const done: Array<Action<Message>> = []
    const inspect = (current: Driver<Model, Message>): void => {
      const { fault } = current
      if (fault && !tolerate.some((tag) => tag === fault._tag)) fail(complaintOf(fault))
      if (invariant?.(current) === false) fail('the invariant does not hold')
    }
    const outcome = E.tryCatch(() => {
      inspect((driver = drive(app, { ...options, effects: false })))
      for (const planned of sequence) {
        if (driver.result) break
        const action =
          salt !== undefined && planned._tag === 'Key' ? bound(planned, salt, driver.outline.keys) : planned
        done.push(action)
        if (action._tag === 'Pause') driver.advance(action.ms)
        else driver.send(action._tag === 'Send' ? action.message : action)
        inspect(driver)
      }
    }, crashed)
    return E.isRight(outcome) ? undefined : { actions: done, reason: outcome.left.message, lines: driver?.lines ?? [] }
  }

/** fast-check drops one action at a time, so it keeps two that undo each other. This drops any stretch. */
const shortened = <Message>(attempt: Attempt<Message>, found: Finding<Message>): Finding<Message> => {
  const { length } = found.actions
  for (let size = length - 1; size > 0; size--)
    for (let from = 0; from + size <= length; from++) {
      const shorter = attempt(found.actions.toSpliced(from, size))
      if (shorter) return shortened(attempt, shorter)
    }
  return found
}

/** Searches for actions that break an app, and shrinks what it finds. No task is run, so nothing outside is touched. */
export const explore = <Model, Message>(
  app: App<Model, Message>,
  options: ExploreOptions<Model, NoInfer<Message>> = {},
): O.Option<Breakage<Message>> => {
  const attempt = attempting(app, options)
  const { counterexample, seed } = fc.check<[ReadonlyArray<Action<Message>>, number?]>(
    app.outline && !options.keys
      ? fc.property(
          actions(options),
          fc.noShrink(fc.nat(65_520)),
          (sequence, salt) => attempt(sequence, salt) === undefined,
        )
      : fc.property(actions(options), (sequence) => attempt(sequence) === undefined),
    { numRuns: options.runs ?? 200, ...(options.seed !== undefined && { seed: options.seed }) },
  )
  const found = counterexample && attempt(counterexample[0], counterexample[1])
  if (counterexample && !found) fail('the same actions broke the app once and not twice: update and view must be pure')
  return found ? O.some({ ...shortened(attempt, found), seed }) : O.none
}

const describe = (action: Action<unknown>): string => {
  switch (action._tag) {
    case 'Key':
      return chord(action)
    case 'Mouse':
      return `(${action.action} ${action.button} at ${action.y}, ${action.x})`
    case 'Paste':
      return `(paste ${JSON.stringify(action.text)})`
    case 'Focus':
      return action.focused ? '(focus)' : '(blur)'
    case 'Resize':
      return `(resize to ${action.rows}x${action.cols})`
    case 'Pause':
      return `(wait ${action.ms} ms)`
    case 'Send':
      return `(send ${fc.stringify(action.message)})`
  }
}

/**
 * "No keys can break my screen": throws what `explore` finds, with the actions, the reason and the screen.
 *
 * @example
 * ```ts
 * import type { App } from 'screen-algebra/App'
 * import { assertUnbreakable } from 'screen-algebra/testing'
 * import * as W from 'screen-algebra/Window'
 *
 * const falling: App<number> = {
 *   init: [0],
 *   update: (event, y) => [event._tag === 'Key' && event.key === 'Down' ? y + 1 : y],
 *   view: (y) => W.sequence(W.move(y, 0), W.addch('*')),
 * }
 *
 * assert.throws(() => assertUnbreakable(falling, { rows: 3, also: [] }), /after: Down Down Down\n/)
 * ```
 */
export const assertUnbreakable = <Model, Message>(
  app: App<Model, Message>,
  options: ExploreOptions<Model, NoInfer<Message>> = {},
): void => {
  const found = O.toUndefined(explore(app, options))
  if (!found) return
  const when = found.actions.length > 0 ? `after: ${found.actions.map(describe).join(' ')}` : 'at the start'
  const lines = found.lines.slice(0, found.lines.findLastIndex((line) => line.trim() !== '') + 1)
  fail([found.reason, when, `seed: ${found.seed}`, ...lines.map((line) => `|${line}|`)].join('\n'))
}

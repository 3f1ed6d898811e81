/**
 * Interactive programs as pure state, and running them on any terminal. Nothing here needs Node.
 *
 * @packageDocumentation
 */
export type { App, Update, View } from './app/app.js'
export type { Observation, Observer, Options } from './interpreter/bracket.js'
export { type Clock, clockOf, type Timers } from './interpreter/clock.js'
export {
  after,
  beep,
  cancel,
  type Command,
  handOver,
  interrupt,
  type Job,
  mapCommand,
  perform,
  print,
  quit,
  scopeCommand,
  repaint,
  suspend,
} from './app/command.js'
export { type Event, isEvent, type Resize, resize } from './app/event.js'
export type { Failure } from './app/failure.js'
export type { Outline } from './app/outline.js'
export type { CursorShape, Modes } from './app/modes.js'
export { play, type ProgramOptions } from './interpreter/play.js'
export type { Farewell, Holder, JobControl, Port, Watcher } from './interpreter/port.js'
export { run } from './interpreter/run.js'
export type { SessionOptions } from './interpreter/session.js'
export { type Picture, picture, replay, start, type State, step } from './app/step.js'
export { every, listen, mapSubscription, type Subscription, type Subscriptions } from './app/subscription.js'
export { fromXterm, type Xterm } from './interpreter/xterm.js'
export { debuggerOf, type DebugOptions, withDebugger } from './debugger/debugger.js'
export { type RecordOptions, withRecording } from './debugger/record.js'

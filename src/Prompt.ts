/**
 * Questions and tasks below the shell's prompt, one after another, as a monad. `runPrompt` of `screen-algebra/node` asks them.
 *
 * @packageDocumentation
 */
export { type Session, toApp } from './prompt/app.js'
export {
  Applicative,
  bind,
  bindTo,
  Do,
  flatMap,
  Functor,
  let_ as let,
  map,
  Monad,
  of,
  type Prompt,
  tap,
  URI,
} from './prompt/prompt.js'
export {
  type Choice,
  confirm,
  type Labelled,
  multiselect,
  password,
  select,
  task,
  text,
  type TextOptions,
  type ValueOf,
} from './prompt/questions.js'

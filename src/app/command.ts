import type { Text } from '../text/text.js'

/** Any fp-ts `Task`. One that wants to know when it is cancelled takes the signal. */
export type Job<A> = (signal: AbortSignal) => Promise<A>

/** An effect, as data. `update` only returns it, so a test can look at it and a replay can leave it out. */
export type Command<Message> =
  | { readonly _tag: 'Quit' | 'Interrupt' }
  | { readonly _tag: 'Beep' | 'Repaint' | 'Suspend' }
  | { readonly _tag: 'Print'; readonly text: Text | string }
  | { readonly _tag: 'Perform'; readonly job: Job<Message>; readonly key: string | undefined }
  | { readonly _tag: 'After'; readonly ms: number; readonly message: Message; readonly key: string | undefined }
  | { readonly _tag: 'Cancel'; readonly key: string }
  | { readonly _tag: 'HandOver'; readonly job: Job<Message> }

/** What an app asks of its terminal. None of these gives a message. */
export type Request = Extract<Command<never>, { readonly _tag: 'Print' | 'Beep' | 'Repaint' | 'Suspend' }>

type Ending = Extract<Command<never>, { readonly _tag: 'Quit' | 'Interrupt' }>

export const isEnding = (command: Command<unknown>): command is Ending =>
  command._tag === 'Quit' || command._tag === 'Interrupt'

/** Draws the last frame, cancels all that is running, and ends the run with the model. */
export const quit: Command<never> = { _tag: 'Quit' }

/** As `quit`, but the run fails as `Interrupted`. It is what Ctrl-C does. */
export const interrupt: Command<never> = { _tag: 'Interrupt' }

/** Stops the process until the shell resumes it, where there is job control. It is what Ctrl-Z does. */
export const suspend: Command<never> = { _tag: 'Suspend' }

/** Rings the bell. */
export const beep: Command<never> = { _tag: 'Beep' }

/** Draws the next frame from scratch, for when something else has written to the terminal. */
export const repaint: Command<never> = { _tag: 'Repaint' }

/** Prints finished lines above an inline app. A full-screen app's are kept until it gives the terminal back. */
export const print = (text: Text | string): Command<never> => ({ _tag: 'Print', text })

/** Runs a task, whose result comes back as a message. It cancels any earlier task or timer with the same key. */
export const perform = <Message>(job: Job<Message>, key?: string): Command<Message> => ({ _tag: 'Perform', job, key })

/** Sends a message after some milliseconds. It cancels any earlier task or timer with the same key, which debounces. */
export const after = <const Message>(ms: number, message: Message, key?: string): Command<Message> => ({
  _tag: 'After',
  ms,
  message,
  key,
})

/** Cancels the task or timer with a key. Its message never arrives. */
export const cancel = (key: string): Command<never> => ({ _tag: 'Cancel', key })

/** Restores the terminal, runs a task that may use it, such as an editor, and takes it back. */
export const handOver = <Message>(job: Job<Message>): Command<Message> => ({ _tag: 'HandOver', job })

/** Changes the message that a command gives, to use one app inside another. See `scopeCommand` for its keys. */
export const mapCommand =
  <A, B>(f: (message: A) => B) =>
  (command: Command<A>): Command<B> => {
    if (command._tag === 'After') return { ...command, message: f(command.message) }
    if (command._tag !== 'Perform' && command._tag !== 'HandOver') return command
    return { ...command, job: (signal: AbortSignal) => command.job(signal).then(f) }
  }

/** Makes a command's key `scope/key`, so that one app inside another cannot cancel the tasks and timers of a second. */
export const scopeCommand =
  (scope: string) =>
  <Message>(command: Command<Message>): Command<Message> =>
    'key' in command && command.key !== undefined ? { ...command, key: `${scope}/${command.key}` } : command

/** A source of messages that runs for as long as the model asks for it. */
export type Subscription<Message> =
  | { readonly _tag: 'Every'; readonly ms: number; readonly message: (time: number) => Message }
  | { readonly _tag: 'Listen'; readonly start: (send: (message: Message) => void) => () => void }

/** Subscriptions by name. One starts when its name appears, and stops when its name goes or is `false`. */
export type Subscriptions<Message> = Readonly<Record<string, Subscription<Message> | false | undefined>>

/** A message at a steady interval, made from the milliseconds since the run began. Missed ticks are not made up. */
export const every = <const Message>(ms: number, message: (time: number) => Message): Subscription<Message> => ({
  _tag: 'Every',
  ms,
  message,
})

/** Messages from any source, such as a socket. `start` returns the function that stops it. */
export const listen = <Message>(start: (send: (message: Message) => void) => () => void): Subscription<Message> => ({
  _tag: 'Listen',
  start,
})

/** Changes the messages that a subscription gives, to use one app inside another. */
export const mapSubscription =
  <A, B>(f: (message: A) => B) =>
  (subscription: Subscription<A>): Subscription<B> =>
    subscription._tag === 'Every'
      ? every(subscription.ms, (time) => f(subscription.message(time)))
      : listen((send) => subscription.start((message) => send(f(message))))

import * as E from 'fp-ts/lib/Either.js'
import type { Errors } from 'io-ts'
import { chord } from '../input/key.js'
import { styled, width as widthOf } from '../text/text.js'
import { height, pad, width } from '../ui/box.js'
import { text } from '../ui/leaves.js'
import { sum } from '../ui/length.js'
import type { Ui } from '../ui/node.js'
import { column, row } from '../ui/stack.js'
import { composite, type Context, focus, type Reaction } from '../ui/widget.js'
import { button, checkbox } from './controls.js'
import { input } from './input.js'

/** One field of a form. It is a checkbox if `initial` is a boolean, and otherwise a line of text. */
export interface Field {
  /** Its key unless given. */
  readonly label?: string
  /** An io-ts codec. It is given the text, and if it refuses that and the text is a number, the number. */
  readonly codec?: { readonly name: string; readonly decode: (input: never) => E.Either<Errors, unknown> }
  /** What to say when the codec refuses. Unless given, its own message, or its name. */
  readonly error?: string
  readonly initial?: string | number | boolean
  readonly placeholder?: string
  readonly mask?: boolean
}

/** What a form gives: for each field, what its codec does. */
export type Values<Fields> = {
  readonly [Key in keyof Fields]: Fields[Key] extends {
    readonly codec: { readonly decode: (input: never) => E.Either<Errors, infer A> }
  }
    ? A
    : Fields[Key] extends { readonly initial: boolean }
      ? boolean
      : string
}

/** The options of `form`. */
export interface FormOptions<Fields, Message> {
  readonly fields: Fields
  /** Only once every codec accepts its field. */
  readonly onSubmit: (values: Values<Fields>) => Message
  /** The label of its button: `'Submit'` unless given. */
  readonly submit?: string | undefined
}

type Entered = string | boolean

interface State {
  readonly entered: Readonly<Record<string, Entered>>
  /** The fields whose errors are shown: those that the user has tried to get past. */
  readonly tried: ReadonlyArray<string>
}

type Inner = readonly [key: string, value: Entered] | 'submit'

const check = ({ codec, error }: Field, value: Entered): E.Either<string, unknown> => {
  if (!codec) return E.right(value)
  const first = codec.decode(value as never)
  const isNumber = typeof value === 'string' && /^\s*[-+]?(\d+\.?\d*|\.\d+)\s*$/.test(value)
  const second = E.isLeft(first) && isNumber ? codec.decode(Number(value) as never) : first
  if (E.isRight(second)) return second
  const messages = [first, second].flatMap((result) =>
    E.isLeft(result) ? result.left.map(({ message }) => message) : [],
  )
  return E.left(error ?? messages.find(Boolean) ?? (value === '' ? 'required' : `not a valid ${codec.name}`))
}

/** Labelled fields and a button, which give a typed value. Enter, Up and Down move between them, as Tab does. */
export const form = <Fields extends Readonly<Record<string, Field>>, const Message>(
  name: string,
  { fields, onSubmit, submit = 'Submit' }: FormOptions<Fields, Message>,
): Ui<Message> => {
  const entries = Object.entries(fields)
  const keys = entries.map(([key]) => key)
  const buttonName = keys.includes('submit') ? `${keys.join()} submit` : 'submit'
  const names = [...keys, buttonName]
  const valueOf = ({ entered }: State, [key, { initial = '' }]: readonly [string, Field]): Entered =>
    (Object.hasOwn(entered, key) ? entered[key] : undefined) ??
    (typeof initial === 'number' ? String(initial) : initial)
  const resultsOf = (state: State): ReadonlyArray<E.Either<string, unknown>> =>
    entries.map((entry) => check(entry[1], valueOf(state, entry)))
  const send = (state: State): Reaction<State, Message> => {
    const results = resultsOf(state)
    const wrong = keys[results.findIndex(E.isLeft)]
    if (wrong !== undefined) return [{ ...state, tried: keys }, focus(wrong)]
    return [
      state,
      onSubmit(Object.fromEntries(results.map((result, at) => [keys[at], E.toUnion(result)])) as Values<Fields>),
    ]
  }
  const view = (state: State, { size, theme, focus: focused }: Context): Ui<Inner> => {
    const indent = Math.min(
      Math.floor(size.cols / 2),
      Math.max(0, ...entries.map(([key, { label = key }]) => widthOf(label))) + 2,
    )
    const errors = resultsOf(state).map((result, at) =>
      E.isLeft(result) && state.tried.includes(keys[at] ?? '') ? result.left : '',
    )
    const parts = entries.map((entry, at): Ui<Inner> => {
      const [key, { label = key, placeholder, mask }] = entry
      const value = valueOf(state, entry)
      const onChange = (changed: Entered): Inner => [key, changed]
      const control =
        typeof value === 'boolean'
          ? checkbox(key, { label: '', value, onChange })
          : input(key, { value, onChange, placeholder, mask })
      const caption = text(styled(key === focused ? { ...theme.accent, bold: true } : {})(label), { wrap: false })
      const error = errors[at]
        ? pad({ left: indent })(text(styled(theme.error)(`✗ ${errors[at]}`), { wrap: false }))
        : undefined
      return column([height(1)(row([width(indent)(caption), control])), error])
    })
    const last = pad({ top: Number(size.rows > 1), left: indent })(
      button<Inner>(buttonName, { label: submit, onPress: 'submit' }),
    )
    const heights = [...errors.map((error) => (error ? 2 : 1)), size.rows > 1 ? 2 : 1]
    // Fields that are scrolled out get no rows, but stay where Tab finds them.
    const at = Math.max(0, names.indexOf(focused ?? ''))
    const first = heights.findIndex((_, from) => from === at || sum(heights.slice(from, at + 1)) <= size.rows)
    return column([...parts, last].map((part, index) => height(index < first ? 0 : (heights[index] ?? 0))(part)))
  }
  return composite<State, Message, Inner>(name, {
    init: { entered: {}, tried: [] },
    focusable: false,
    keys: [{ chords: ['Enter'], help: 'go on' }],
    update: (event, state, context) => {
      const at = names.indexOf(context.focus ?? '')
      const pressed = chord(event)
      const next = names[at + (pressed === 'Down' ? 1 : pressed === 'Up' ? -1 : NaN)]
      if (pressed !== 'Enter') return next === undefined ? undefined : [state, focus(next)]
      if (at >= keys.length - 1) return send(state)
      const result = resultsOf(state)[at]
      const tried = [...new Set([...state.tried, keys[at] ?? ''])]
      return [{ ...state, tried }, result && E.isRight(result) ? focus(names[at + 1] ?? '') : undefined]
    },
    receive: (message, state) =>
      message === 'submit' ? send(state) : [{ ...state, entered: { ...state.entered, [message[0]]: message[1] } }],
    // Its rows are fixed, so that they are served in order. The form as a whole can give way.
    view: (state, context) => height({ min: 1 })(view(state, context)),
  })
}

import type { Job } from '../app/command.js'
import { chord } from '../input/key.js'
import { concat, styled, width as widthOf } from '../text/text.js'
import { height, pad, width } from '../ui/box.js'
import { keys } from '../ui/interaction.js'
import { key } from '../ui/keymap.js'
import { type Part, text as textOf } from '../ui/leaves.js'
import type { Ui } from '../ui/node.js'
import { column, row } from '../ui/stack.js'
import type { Theme } from '../ui/theme.js'
import { composite, widget } from '../ui/widget.js'
import { input } from '../widget/input.js'
import { list, type ListOptions } from '../widget/list.js'
import { type Answer, Prompt } from './prompt.js'

const question = <A>(title: string, view: (heading: Ui, theme: Theme) => Ui<Answer>): Prompt<A> =>
  new Prompt({ _tag: 'Question', title, view })

const withError = <Message>(theme: Theme, error: string, part: Part<Message>): Ui<Message> =>
  column([part, error !== '' && pad({ left: 2 })(styled(theme.error)(error))])

/** The answer goes beside its question, or under it if that leaves fewer than `least` columns. */
const asking = <Message>(title: string, heading: Ui, answer: Ui<Message>, cols: number, least: number): Ui<Message> =>
  widthOf(`? ${title} `) + least <= cols
    ? row([heading, answer], { gap: 1 })
    : column([heading, pad({ left: cols > least ? 2 : 0 })(answer)])

/** The options of `text` and `password`. */
export interface TextOptions {
  /** The text that the field starts with. */
  readonly initial?: string | undefined
  /** Shown while the field is empty. It is never taken for the answer. */
  readonly placeholder?: string | undefined
  /** Gives what is wrong with an answer, or `undefined` to accept it. */
  readonly validate?: ((answer: string) => string | undefined) | undefined
}

const line = (title: string, { initial, placeholder, validate }: TextOptions, mask: boolean): Prompt<string> =>
  question(title, (heading, theme) =>
    composite<string, Answer, string | null>('question', {
      init: '',
      view: (error, { size }) => {
        const field = input<string | null>('answer', {
          initial,
          placeholder,
          mask,
          underline: false,
          onSubmit: String,
          onChange: () => null,
        })
        return withError(theme, error, asking(title, heading, field, size.cols, 16))
      },
      receive: (value) => {
        const error = value === null ? '' : (validate?.(value) ?? '')
        return value === null || error !== '' ? [error] : ['', { value, shown: mask ? '••••••••' : value }]
      },
    }),
  )

/** Asks for a line of text. */
export const text = (question: string, options: TextOptions = {}): Prompt<string> => line(question, options, false)

/** As `text`, but the answer is never shown, and never reaches a recording. */
export const password = (question: string, options: TextOptions = {}): Prompt<string> => line(question, options, true)

/** Asks for yes or no: `y`, `n` or an arrow, and then Enter. It starts at no, unless `initial` is true. */
export const confirm = (
  title: string,
  { initial = false }: { readonly initial?: boolean | undefined } = {},
): Prompt<boolean> =>
  question(title, (heading, theme) =>
    widget<boolean, Answer>('answer', {
      init: initial,
      keys: [{ chords: ['y', 'n', 'Left', 'Right', 'Enter'], help: '' }],
      update: (event, isYes) => {
        const pressed = chord(event)
        if (pressed === 'Enter') return [isYes, { value: isYes, shown: isYes ? 'yes' : 'no' }]
        if (/^[yn]$/i.test(pressed)) return [/y/i.test(pressed)]
        return /^(Left|Right|Up|Down|Tab)$/.test(pressed) ? [!isYes] : undefined
      },
      view: (isYes, { size }) => {
        const option = (label: string, isChosen: boolean): Part =>
          styled(isChosen ? { ...theme.accent, bold: true } : theme.muted)(`${isChosen ? '●' : '○'} ${label}`)
        const both = row([width(5)(option('yes', isYes)), width(4)(option('no', !isYes))], { gap: 1 })
        return asking(title, heading, both, size.cols, 10)
      },
    }),
  )

/** A choice that gives something else than its label. */
export interface Labelled<A> {
  readonly label: string
  readonly value: A
  /** Shown after the label. */
  readonly hint?: string | undefined
}

/** A string gives itself. */
export type Choice = string | Labelled<unknown>

/** What choosing gives. */
export type ValueOf<Chosen> = Chosen extends Labelled<infer A> ? A : Chosen

const labelOf = (choice: Choice): string => (typeof choice === 'string' ? choice : choice.label)

const valueOf = (choice: Choice): unknown => (typeof choice === 'string' ? choice : choice.value)

const MOST_ROWS = 10

const choosing = <Message>(
  [heading, theme]: readonly [Ui, Theme],
  advice: string,
  options: Omit<ListOptions<Choice, Message>, 'label' | 'filter'>,
): Ui<Message> => {
  const label: ListOptions<Choice, Message>['label'] = (choice) =>
    typeof choice === 'string' || !choice.hint
      ? labelOf(choice)
      : concat(choice.label, '  ', styled(theme.muted)(choice.hint))
  const rows = list<Choice, Message>('answer', { ...options, label, filter: true })
  const hint = width({ weight: 1 })(height(1)(textOf(styled(theme.muted)(advice), { wrap: false })))
  return column([row([heading, hint], { gap: 1 }), height({ weight: 0, max: MOST_ROWS })(rows)])
}

/** Asks for one of some choices. Typing filters them. */
export const select = <const Chosen extends Choice>(
  title: string,
  choices: ReadonlyArray<Chosen>,
  { initial }: { readonly initial?: NoInfer<ValueOf<Chosen>> | undefined } = {},
): Prompt<ValueOf<Chosen>> => {
  if (choices.length === 0)
    return new Prompt({ _tag: 'Mistake', message: `there are no choices for ${JSON.stringify(title)}` })
  const first =
    initial === undefined
      ? 0
      : Math.max(
          0,
          choices.findIndex((choice) => valueOf(choice) === initial),
        )
  return question(title, (...look) =>
    composite<number, Answer, number | Answer>('question', {
      init: first,
      view: (selected) =>
        choosing<number | Answer>(look, 'type to filter', {
          rows: choices,
          selected,
          onSelect: (_, index) => index,
          onActivate: (choice) => ({ value: valueOf(choice), shown: labelOf(choice) }),
        }),
      receive: (message, selected) => (typeof message === 'number' ? [message] : [selected, message]),
    }),
  )
}

interface Ticked {
  readonly checked: ReadonlyArray<number>
  readonly error: string
}

/** Asks for any number of choices, and gives them in their own order. Space ticks one, and Ctrl+a all. */
export const multiselect = <const Chosen extends Choice>(
  title: string,
  choices: ReadonlyArray<Chosen>,
  options: {
    readonly initial?: ReadonlyArray<NoInfer<ValueOf<Chosen>>> | undefined
    /** Gives what is wrong with an answer, or `undefined` to accept it. */
    readonly validate?: ((answer: ReadonlyArray<ValueOf<Chosen>>) => string | undefined) | undefined
  } = {},
): Prompt<ReadonlyArray<ValueOf<Chosen>>> => {
  const initial = new Set<unknown>(options.initial)
  const init: Ticked = {
    checked: choices.flatMap((choice, index) => (initial.has(valueOf(choice)) ? [index] : [])),
    error: '',
  }
  return question(title, (heading, theme) =>
    composite<Ticked, Answer, ReadonlyArray<number> | null>('question', {
      init,
      view: ({ checked, error }) => {
        const rows = choosing([heading, theme], 'Space ticks, Enter goes on', {
          rows: choices,
          checked,
          onCheck: (indices) => indices,
        })
        return keys([key('Enter', 'go on', null)])(withError(theme, error, rows))
      },
      receive: (checked, state) => {
        if (checked) return [{ checked, error: '' }]
        const chosen = state.checked.map((index) => choices[index] as Choice)
        const value = chosen.map(valueOf) as ReadonlyArray<ValueOf<Chosen>>
        const error = options.validate?.(value) ?? ''
        return error === ''
          ? [state, { value, shown: chosen.map(labelOf).join(', ') || 'none' }]
          : [{ ...state, error }]
      },
    }),
  )
}

/** Runs a task under a spinner, and gives its result, a `Left` too. If it rejects, the prompt fails as `Crashed`. */
export const task = <A>(title: string, job: Job<A>): Prompt<A> => new Prompt({ _tag: 'Task', title, job })

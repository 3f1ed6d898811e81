// npx tsx examples/form.ts
import * as App from 'screen-algebra/App'
import * as Input from 'screen-algebra/Input'
import { main, runApp } from 'screen-algebra/node'
import * as Rect from 'screen-algebra/Rect'
import * as Text from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'

/** A line of text, split at the caret. */
interface Field {
  readonly label: string
  readonly before: string
  readonly after: string
}

interface Model {
  readonly fields: ReadonlyArray<Field>
  readonly focus: number
  readonly complaint: string
}

const graphemes = (text: string): ReadonlyArray<string> =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)

/** In UTF-16 units. */
const LONGEST = 1000

const edit = (event: Input.Key | Input.Paste, field: Field): Field => {
  const { before, after } = field
  const [left = '', right = ''] = [graphemes(before).at(-1), graphemes(after)[0]]
  const [shorter, rest] = [before.slice(0, before.length - left.length), after.slice(right.length)]
  const edits: Record<string, Partial<Field>> = {
    Backspace: { before: shorter },
    Delete: { after: rest },
    Left: { before: shorter, after: left + after },
    Right: { before: before + right, after: rest },
    Home: { before: '', after: before + after },
    End: { before: before + after, after: '' },
    'Ctrl+u': { before: '' },
  }
  const longer = before + Input.typed(event).replace(/\p{Cc}+/gu, ' ')
  return {
    ...field,
    ...(edits[Input.chord(event)] ?? (longer.length + after.length > LONGEST ? {} : { before: longer })),
  }
}

export const answers = ({ fields }: Model): Record<string, string> =>
  Object.fromEntries(fields.map(({ label, before, after }) => [label, before + after]))

const submit = (model: Model): App.Update<Model> =>
  /^\S+@\S+$/.test(answers(model)['Email'] ?? '')
    ? [model, App.quit]
    : [{ ...model, focus: 1, complaint: 'That is no email address' }, App.beep]

const update = (event: App.Event, model: Model): App.Update<Model> => {
  const { fields, focus } = model
  const focusOn = (index: number): App.Update<Model> => [{ ...model, focus: (index + fields.length) % fields.length }]
  if (event._tag !== 'Key' && event._tag !== 'Paste') return [model]
  switch (Input.chord(event)) {
    case 'Tab':
    case 'Down':
      return focusOn(focus + 1)
    case 'Shift+Tab':
    case 'Up':
      return focusOn(focus - 1)
    case 'Enter':
      return focus === fields.length - 1 ? submit(model) : focusOn(focus + 1)
    case 'Escape':
      return [model, App.interrupt]
    default:
      return [{ focus, complaint: '', fields: fields.map((field, y) => (y === focus ? edit(event, field) : field)) }]
  }
}

/** Scrolls sideways to keep the caret in sight, and leaves the cursor on it. */
const input = ({ before, after }: Field, { cols }: Rect.Size): W.Transition => {
  let shown = graphemes(before).slice(-cols)
  while (shown.length > 0 && Text.width(shown.join('')) >= cols) shown = shown.slice(1)
  return W.sequence(
    W.bkgd({ text: ' ', style: { underline: true } }),
    W.addLines([shown.join('') + after]),
    W.move(0, Text.width(shown.join(''))),
  )
}

const view = ({ fields, focus, complaint }: Model, size: Rect.Size): W.Transition => {
  const card = Rect.center({ rows: fields.length + 4, cols: 50 })(Rect.fromSize(size))
  const [list, , hint] = Rect.splitRows([fields.length, 1, 1])(
    Rect.inset({ top: 1, bottom: 1, left: 2, right: 2 })(card),
  )
  const rows = Rect.splitRows(fields.map(() => 1))(list)
  const row = (field: Field, y: number): W.Transition => {
    const [label, value] = Rect.splitCols([7, { weight: 1 }])(rows[y] ?? list)
    return W.sequence(
      W.within(label)(W.addLines([Text.styled({ bold: y === focus })(field.label)])),
      W.within(value)(input(field, value)),
    )
  }
  const drawn = fields.map(row)
  return W.sequence(
    W.within(card)(W.box()),
    W.within(hint)(
      W.addLines([complaint ? Text.styled({ fg: 'red' })(complaint) : 'Tab moves, Enter sends, Esc gives up']),
    ),
    // The field with the focus comes last, so that the cursor stays in it.
    W.all([...drawn.slice(focus + 1), ...drawn.slice(0, focus + 1)]),
  )
}

export const form: App.App<Model> = {
  init: [
    { fields: ['Name', 'Email', 'City'].map((label) => ({ label, before: '', after: '' })), focus: 0, complaint: '' },
  ],
  update,
  view,
  modes: () => ({ cursor: 'bar' }),
}

if (process.argv[1] === import.meta.filename) {
  const model = await main(runApp(form))
  if (model) console.log(answers(model))
}

// npx tsx examples/form.ts
import * as t from 'io-ts'
import * as App from 'screen-algebra/App'
import { main, runApp } from 'screen-algebra/node'
import * as Ui from 'screen-algebra/Ui'
import * as Widget from 'screen-algebra/Widget'

const fields = {
  name: { label: 'Name' },
  email: { label: 'Email', codec: t.refinement(t.string, (text) => /^\S+@\S+$/.test(text), 'email address') },
  age: { label: 'Age', codec: t.Int, error: 'a whole number, please' },
  news: { label: 'Newsletter', initial: false },
}

type Answers = Widget.Values<typeof fields> | null

export const form = Ui.app<Answers, Answers>({
  init: [null],
  update: (answers) => [answers, App.quit],
  view: () => {
    const card = Ui.panel('Sign up', { padding: 1 })(Widget.form('signup', { fields, onSubmit: (answers) => answers }))
    return Ui.column([Ui.center(Ui.width(50)(card)), Widget.help()])
  },
  keys: [Ui.key('Escape', 'give up', null)],
})

if (process.argv[1] === import.meta.filename) {
  const state = await main(runApp(form))
  if (state?.model) console.log(state.model)
}

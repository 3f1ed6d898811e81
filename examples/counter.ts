// npx tsx examples/counter.ts
import * as App from 'screen-algebra/App'
import { main, runApp } from 'screen-algebra/node'
import * as Ui from 'screen-algebra/Ui'
import * as Widget from 'screen-algebra/Widget'

export const counter = Ui.app<number, number | 'quit'>({
  init: [0],
  update: (message, count) => (message === 'quit' ? [count, App.quit] : [count + message]),
  view: (count) => {
    const buttons = Ui.row([Widget.button('More', { onPress: 1 }), Widget.button('Less', { onPress: -1 })], { gap: 2 })
    return Ui.column([
      Ui.center(Ui.panel('Counter', { padding: 1 })(Ui.column([`Count: ${count}`, buttons]))),
      Widget.help(),
    ])
  },
  keys: [Ui.key('+', 'more', 1), Ui.key('-', 'less', -1), Ui.key('q', 'quit', 'quit')],
})

if (process.argv[1] === import.meta.filename) await main(runApp(counter))

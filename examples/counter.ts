// npx tsx examples/counter.ts
import * as App from 'screen-algebra/App'
import * as Input from 'screen-algebra/Input'
import { main, runApp } from 'screen-algebra/node'
import * as Rect from 'screen-algebra/Rect'
import * as Text from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'

export const counter: App.App<number> = {
  init: [0],

  update: (event, count) => {
    switch (Input.chord(event)) {
      case 'Up':
      case '+':
        return [count + 1]
      case 'Down':
      case '-':
        return [count - 1]
      case 'q':
        return [count, App.quit]
      default:
        return [count]
    }
  },

  view: (count, size) => {
    const card = Rect.center({ rows: 4, cols: 26 })(Rect.fromSize(size))
    const value = Text.styled({ bold: true, fg: count < 0 ? 'red' : 'green' })(String(count))
    return W.sequence(
      W.within(card)(W.box()),
      W.within(Rect.inset(1)(card))(W.addLines([Text.concat(' Count: ', value), ' + more, - less, q quit'])),
    )
  },
}

if (process.argv[1] === import.meta.filename) await main(runApp(counter))

// npx esbuild examples/browser/{main.ts,style.css} --bundle --outdir=examples/browser/build --servedir=examples/browser
/// <reference lib="dom" />
import { Terminal } from '@xterm/xterm'
import * as E from 'fp-ts/lib/Either.js'
import * as App from 'screen-algebra/App'
import { sketch } from './sketch.js'

for (const color of ['#ff8800', '#00aaff'] as const) {
  const terminal = new Terminal({ rows: 16, cols: 44 })
  terminal.open(document.body.appendChild(document.createElement('div')))
  const running = App.run(sketch(color))(App.fromXterm(terminal, App.clockOf(window)))
  void running().then((result) => terminal.write(E.isRight(result) ? 'Finished' : result.left.message))
}

// A driver that cannot do clrtoeol, in the way that its argument names.
import { createInterface } from 'node:readline'
import * as Script from 'screen-algebra/Script'
import { orThrow } from '../../support/windows.js'

const how = process.argv[2]

createInterface({ input: process.stdin }).on('line', (line) => {
  const script = JSON.parse(line) as Script.Script
  if (how === 'decline' && script.cols < 5) console.log('{"declined":"too narrow"}')
  else if (!line.includes('clrtoeol')) console.log(JSON.stringify(orThrow(Script.run(script))))
  else if (how === 'crash') process.exit(7)
  else if (how !== 'hang') console.log(how === 'error' ? '{"error":"no"}' : '{"declined":"clrtoeol"}')
})

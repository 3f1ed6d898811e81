// npm run test:oracle -- [SCRIPTS] [SEED]
import { agree, summary } from './agree.js'
import { obstacle, start } from './ncurses.js'

const [runs = 100_000, seed = 1] = process.argv.slice(2).map(Number)
const problem = obstacle()
if (problem !== undefined) throw new Error(problem)
const ncurses = start()
try {
  const tally = await agree(ncurses, runs, seed, ({ scripts }) => {
    if (scripts % 1000 === 0) console.error(`${scripts} of ${runs}`)
  })
  console.log(summary(tally))
} finally {
  ncurses.close()
}

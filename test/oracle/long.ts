// npm run test:oracle -- [SCRIPTS] [SEED]: half of the scripts come from the seed, and half from the next one.
import { agree, newTally, summary } from './agree.js'
import { obstacle, start } from './ncurses.js'

const [runs = 100_000, seed = 1] = process.argv.slice(2).map(Number)
const problem = obstacle()
if (problem !== undefined) throw new Error(problem)

const tally = newTally()
const progress = setInterval(() => console.error(`${tally.scripts} of ${runs}`), 60_000)
// Two drivers, so that one works while the other waits for us.
const drivers = [start(), start()]
try {
  await Promise.all(drivers.map((ncurses, index) => agree(ncurses, runs / 2, seed + index, tally)))
  console.log(summary(tally))
} finally {
  clearInterval(progress)
  for (const ncurses of drivers) ncurses.close()
}

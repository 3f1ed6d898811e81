// Checks a target's cases from one number up to another, and reports on each before it begins the next.
import { caseOf, targets } from './cases.js'

export interface Report {
  readonly isAccepted?: boolean
  readonly fault?: string
  readonly milliseconds?: number
}

const send = (report: Report | 'ready') => new Promise((sent) => process.send?.(report, sent))

const [name = '', from, to] = process.argv.slice(2)
const target = targets[name]

await send('ready')
for (let number = Number(from); target && number < Number(to); number++) {
  const input = caseOf(target, number).input()
  const start = performance.now()
  try {
    await send({ isAccepted: target.check(input), milliseconds: performance.now() - start })
  } catch (error) {
    await send({ fault: error instanceof Error ? (error.stack ?? error.message) : String(error) })
  }
}
process.disconnect()

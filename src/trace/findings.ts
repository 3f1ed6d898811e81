import * as Cell from '../cell/cell.js'
import { inert } from '../cell/visible.js'
import { type Origin, withOrigin } from '../grid/origin.js'
import * as Row from '../grid/row.js'
import type { Correction } from './reference.js'

interface Failure {
  readonly site: string
  /** Ours for the first of them. */
  readonly reason: string | undefined
  readonly count: number
}

const MOST_LISTED = 20

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

const failureLines = ({ site, reason, count }: Failure): ReadonlyArray<string> => [
  `  ${site}: ${count === 1 ? 'once' : `${count} times`}`,
  `      ${reason ?? 'the call succeeds here, so the reason is in ncurses or the terminal'}`,
]

/** What is worth telling of a traced run. */
export class Findings {
  private readonly failures = new Map<string, Failure>()
  private differences = 0
  private firstDifference: string | undefined

  addFailure(name: string, origin: Origin | undefined, reason: string | undefined): void {
    const site = withOrigin(name, origin)
    const known = this.failures.get(site)
    this.failures.set(site, { site, reason: known?.reason ?? reason, count: (known?.count ?? 0) + 1 })
  }

  addDifference(frame: number, { y, x, ours, theirs }: NonNullable<Correction['first']>): void {
    const cell = (row: Row.Row): string => Cell.Show.show(Cell.unpack(Row.cellAt(row, x)))
    this.differences++
    this.firstDifference ??= `In frame ${frame} at (${y}, ${x}), ncurses has ${cell(theirs)} and we had ${cell(ours)}.`
  }

  toLines(): ReadonlyArray<string> {
    const failures = [...this.failures.values()].sort((a, b) => b.count - a.count)
    const total = failures.reduce((sum, { count }) => sum + count, 0)
    return [
      total === 0 ? 'No call returned ERR.' : `${counted(total, 'call')} returned ERR:`,
      ...failures.slice(0, MOST_LISTED).flatMap(failureLines),
      ...(failures.length > MOST_LISTED
        ? [`  and at ${counted(failures.length - MOST_LISTED, 'more call site')}`]
        : []),
      ...(this.firstDifference === undefined
        ? ["Our screen never differed from ncurses's."]
        : [
            `Our screen differed from ncurses's in ${counted(this.differences, 'frame')}. The recording has ncurses's cells.`,
            `  ${this.firstDifference}`,
          ]),
    ].map(inert)
  }
}

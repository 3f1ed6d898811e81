import type { Position } from '../geometry/rect.js'
import type { Reply } from '../input/event.js'
import type { Clock } from './clock.js'
import { Pending } from './pending.js'

/** Milliseconds to wait for a reply, besides twice what the last one took. */
const REPLY_TIMEOUT = 1000

/** Milliseconds to read for even when time is up, since it may have run out while the process was too busy to read. */
export const LAST_LOOK = 50

interface Question {
  readonly askedAt: number
  readonly reports: number
  readonly cursors: Array<Position>
  readonly answered: (cursors: ReadonlyArray<Position>) => void
}

/** The questions that a terminal has yet to answer. Each ends by asking for the device attributes, which nearly all give. */
export class Questions {
  /** Milliseconds that the last answer took. */
  latency = 0
  private open: Array<Question> = []
  private deadline = -Infinity
  private readonly unanswered: Pending

  constructor(private readonly clock: Clock) {
    this.unanswered = new Pending(clock)
  }

  get count(): number {
    return this.open.length
  }

  /** How much longer a reply may take. */
  get patience(): number {
    return this.deadline - this.clock.now()
  }

  get isWaiting(): boolean {
    return this.count > 0 && this.patience > 0
  }

  /** `answered` gets the cursor reports, if as many come before the attributes as were asked for. */
  ask(reports: number, answered: Question['answered'], timeout = REPLY_TIMEOUT + 2 * this.latency): void {
    if (this.patience <= 0) this.giveUp()
    const askedAt = this.clock.now()
    this.deadline = askedAt + timeout
    this.open.push({ askedAt, reports, cursors: [], answered })
    this.unanswered.add(1)
  }

  receive(reply: Reply): void {
    const [question] = this.open
    if (!question) return
    // An answer that is trickling in is worth waiting for.
    this.deadline = Math.max(this.deadline, this.clock.now() + REPLY_TIMEOUT)
    if (reply.kind === 'cursor') this.receiveCursor(reply)
    if (reply.kind !== 'attributes' || reply.level !== 1) return
    this.open.shift()
    this.latency = this.clock.now() - question.askedAt
    this.unanswered.add(-1)
  }

  private receiveCursor(cursor: Position): void {
    const question = this.open.find(({ cursors, reports }) => cursors.length < reports)
    if (question && question.cursors.push(cursor) === question.reports) question.answered(question.cursors)
  }

  giveUp(): void {
    this.open = []
    this.unanswered.add(-Infinity)
  }

  /** Resolves when every question is answered, or no answer is to be expected. */
  async settled(): Promise<void> {
    for (let deadline = -Infinity; this.count > 0 && this.deadline > deadline;) {
      deadline = this.deadline
      await this.unanswered.zero(Math.max(this.patience, LAST_LOOK))
    }
  }
}

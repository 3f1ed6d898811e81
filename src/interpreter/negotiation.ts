import type { Reply } from '../input/event.js'
import { learn, query } from '../input/reply.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import { CSI } from '../render/controls.js'
import type { Modes } from '../app/modes.js'
import type { Port } from './port.js'
import { forKeys, forLooks, forReports, graphemes, type Switch } from './switches.js'
import { Pending } from './output.js'

/** Milliseconds to wait for a reply, from a terminal that has answered before and from one that may never. */
const REPLY_TIMEOUT = { known: 1000, unknown: 400 }

/** What a session has asked its terminal, and what it has learned. */
export class Negotiation {
  capabilities: Capabilities
  /** Each question ends by asking for the device attributes, so these replies count the questions. */
  readonly unanswered: Pending
  private askedAt: number | undefined
  private hasAnswered = false
  private switchesGraphemes = false
  private hasReported = false

  constructor(
    private readonly port: Port,
    private readonly overrides: Partial<Capabilities> = {},
  ) {
    this.capabilities = { ...port.capabilities, ...overrides }
    this.unanswered = new Pending(port.clock)
  }

  /** How much longer a reply may take. */
  get patience(): number {
    return (this.askedAt ?? -Infinity) + REPLY_TIMEOUT[this.hasAnswered ? 'known' : 'unknown'] - this.port.clock.now()
  }

  switches(modes: Modes): ReadonlyArray<Switch> {
    const { capabilities } = this
    const looks = forLooks(modes, capabilities)
    if (!this.port.hasInput || !capabilities.ecma48) return looks
    const reports = forReports(modes)
    this.hasReported ||= reports.length > 0
    return [...(this.switchesGraphemes ? [graphemes] : []), ...forKeys(capabilities), ...reports, ...looks]
  }

  /** The query, the first time. */
  firstQuery(): string {
    const { ecma48, queries } = this.capabilities
    return this.askedAt === undefined && this.port.hasInput && ecma48 && queries ? this.ask(query) : ''
  }

  /** Reports may still be on their way when their mode goes off. The reply to this comes after the last of them. */
  fence(): string {
    const text = this.hasReported ? this.ask(`${CSI}c`) : ''
    this.hasReported = false
    return text
  }

  receive(reply: Reply): void {
    const offersGraphemes = reply.kind === 'mode' && reply.private && reply.mode === 2027 && reply.state === 'reset'
    this.switchesGraphemes ||= offersGraphemes && this.overrides.graphemes !== false
    const learned = learn(reply)(this.capabilities)
    this.capabilities = { ...learned, graphemes: learned.graphemes || this.switchesGraphemes, ...this.overrides }
    if (reply.kind !== 'attributes' || reply.level !== 1) return
    this.hasAnswered = true
    this.unanswered.add(-1)
  }

  private ask(question: string): string {
    if (this.patience <= 0) this.unanswered.add(-Infinity)
    this.askedAt = this.port.clock.now()
    this.unanswered.add(1)
    return question
  }
}

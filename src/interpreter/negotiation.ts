import type { Modes } from '../app/modes.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import { gnuScreen } from '../capabilities/quirks.js'
import { type Position, sameSize, type Size } from '../geometry/rect.js'
import type { Reply } from '../input/event.js'
import { learn } from '../input/reply.js'
import { csi } from '../render/controls.js'
import type { Link } from './input.js'
import type { Port } from './port.js'
import { ASK_ATTRIBUTES, ASK_CURSOR, type Evidence, probe } from './probe.js'
import { Questions } from './questions.js'
import { GNU_SCREEN, type Reflow, reflowOf } from './reflow.js'
import { forKeys, forLooks, forReports, graphemes, type Switch } from './switches.js'

/** What imitators of xterm most often lack. It is trusted once the terminal has shown that it can repeat. */
const unproven: Partial<Capabilities> = { backgroundErase: false, eraseCharacters: false, axisAddress: false }

/** Milliseconds for which reports may still come after their mode has gone off, where we may not ask. */
const REPORTS_SETTLE = 100

/** What a session has learned of its terminal, and what it asks next. */
export class Negotiation implements Link {
  /** What may be used now. */
  capabilities: Capabilities
  reflow: Reflow = 'cuts'
  /** The terminal's row that an inline frame begins on, if it has told. */
  origin: number | undefined
  /** The size that it has shown to have, where that is not the one that the port gives. */
  realSize: Size | undefined
  /** Whether a mode that makes it send reports has been on since the last fence. */
  hasReported = false
  readonly questions: Questions
  private known: Capabilities
  private hasProbed = false
  private told: Size
  private switchesGraphemes = false

  constructor(
    private readonly port: Port,
    private readonly isInline: boolean,
    private readonly overrides: Partial<Capabilities> = {},
  ) {
    this.known = { size: 'reported', ...port.capabilities }
    this.told = port.size()
    this.capabilities = this.usable()
    this.questions = new Questions(port.clock)
  }

  get latency(): number {
    return this.questions.latency
  }

  /** With kitty's keys, Escape is a whole sequence. */
  get expectsSequence(): boolean {
    return this.questions.isWaiting || this.capabilities.kittyKeys
  }

  private get hasReplies(): boolean {
    return this.port.hasInput && this.capabilities.ecma48 && this.overrides.queries !== false
  }

  switches(modes: Modes): ReadonlyArray<Switch> {
    const { capabilities } = this
    const looks = forLooks(modes, capabilities)
    if (!this.port.hasInput || !capabilities.ecma48) return looks
    const reports = forReports(modes)
    this.hasReported ||= reports.length > 0
    return [...(this.switchesGraphemes ? [graphemes] : []), ...forKeys(capabilities), ...reports, ...looks]
  }

  /** The probe, the first time. Inline, even a terminal that is not safe to ask gets the questions of a VT100. */
  probe(size: Size): string {
    if (this.hasProbed || !this.hasReplies || !(this.capabilities.queries || this.isInline)) return ''
    this.hasProbed = true
    const { told } = this
    const { text, reports, read } = probe(this.capabilities, size, this.isInline)
    this.questions.ask(reports, (cursors) => this.accept(read(cursors), told === this.told ? size : undefined))
    return text
  }

  /** Asks where a frame is that has its cursor at this place, if the terminal has shown that it can tell. */
  locate({ y, x }: Position): string {
    if (this.origin === undefined) return ''
    this.questions.ask(1, ([cursor]) => (this.origin = cursor ? cursor.y - y : this.origin))
    return `\r${ASK_CURSOR}${ASK_ATTRIBUTES}${x > 0 ? csi(x, 'C') : ''}`
  }

  /** Reports may still be on their way when their mode goes off. The reply to this comes after the last of them. */
  fence(): string {
    if (!this.hasReported) return ''
    this.hasReported = false
    this.questions.ask(0, () => undefined, this.hasReplies ? undefined : REPORTS_SETTLE)
    return this.hasReplies ? ASK_ATTRIBUTES : ''
  }

  /** A port that tells of a new size is in touch with its terminal. */
  resized(): void {
    const told = this.port.size()
    if (sameSize(told, this.told)) return
    this.told = told
    this.realSize = undefined
    if (this.known.size === 'guessed') this.know({ size: 'reported' })
  }

  /** Gives true if what has been drawn so far may be wrong. */
  receive(reply: Reply): boolean {
    const offersGraphemes = reply.kind === 'mode' && reply.private && reply.mode === 2027 && reply.state === 'reset'
    this.switchesGraphemes ||= offersGraphemes && this.overrides.graphemes !== false
    this.reflow = reflowOf(reply) ?? this.reflow
    this.know(learn(reply)(this.known))
    this.questions.receive(reply)
    const isGnuScreen = reply.kind === 'attributes' && reply.level === 2 && reply.values[0] === GNU_SCREEN
    const { italic, links, colors } = this.known
    if (!isGnuScreen || (italic === false && !links && colors !== 'rgb')) return false
    this.know({ ...gnuScreen, colors: colors === 'rgb' ? 256 : colors })
    return true
  }

  private accept({ row, size, ...shown }: Evidence, believed: Size | undefined): void {
    this.origin = row
    this.know(shown)
    if (!size || !believed) return
    const agrees = sameSize(size, believed)
    this.realSize = agrees ? undefined : size
    this.know({ size: agrees ? 'measured' : 'guessed' })
  }

  private know(facts: Partial<Capabilities>): void {
    this.known = { ...this.known, ...facts }
    this.capabilities = this.usable()
  }

  private usable(): Capabilities {
    const { known } = this
    return {
      ...known,
      ...(!known.repeat && unproven),
      // Whether erased cells count when a row is wrapped anew differs between terminals. Written ones always do.
      ...(this.isInline && { backgroundErase: false }),
      graphemes: known.graphemes || this.switchesGraphemes,
      ...this.overrides,
    }
  }
}

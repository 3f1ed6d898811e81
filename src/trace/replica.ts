import * as E from 'fp-ts/lib/Either.js'
import { calling } from '../curses/program.js'
import { doupdate } from '../curses/refresh.js'
import { run } from '../curses/run.js'
import { initscr, type Screen, withVirtual } from '../curses/screen.js'
import type { Kind } from '../curses/signature.js'
import type { Fault } from '../cell/fault.js'
import type { Frame } from '../frame/frame.js'
import type { Origin } from '../grid/origin.js'
import { traceFrom } from '../history/blame.js'
import { checkCall, paramsOf } from '../script/codec.js'
import { Names } from '../script/names.js'
import type { Call } from '../script/script.js'
import type { Findings } from './findings.js'
import type { CallEntry, ResizeEntry, ScreenEntry, SnapshotEntry, WindowEntry } from './log.js'
import { callInC } from './notation.js'
import { Reference } from './reference.js'
import { fittingStdscr, recreating, type Setting, translate } from './translate.js'

/** Where a replica's results go. Several may share one recording, and so they ask it for the number of the next frame. */
export interface Output {
  readonly nextFrame: () => number
  readonly frame: (frame: Frame, time: number) => void
  readonly call: (call: Call) => void
  readonly findings: Findings
}

const UNSEEN = 'ncurses, in a call that is not traced'

const decoderFor = (isUtf8: boolean): Setting['decode'] => {
  const decoder = new TextDecoder(isUtf8 ? 'utf-8' : 'latin1', { ignoreBOM: true })
  return (bytes) => decoder.decode(bytes, { stream: true })
}

/** One screen of a traced program, kept by making each of its calls again. */
export class Replica {
  private readonly names = new Names()
  private reference: Reference
  private hasRefreshed = false

  private constructor(
    private screen: Screen,
    private setting: Setting,
    private readonly output: Output,
  ) {
    this.reference = new Reference(setting.rows)
  }

  static start([, rows, cols, top, lines, , isUtf8]: ScreenEntry, output: Output): E.Either<Fault, Replica> {
    const setting = { rows, cols, top, lines, decode: decoderFor(isUtf8 === 1) }
    return E.map((screen: Screen) => new Replica(traceFrom(0)(screen), setting, output))(initscr(rows, cols))
  }

  introduce(entry: WindowEntry): void {
    if (entry[1] === 'curscr' && this.names.windows.has('curscr')) this.perform(['delwin', 'curscr'])
    for (const call of recreating(this.setting, entry)) this.perform(call, () => UNSEEN)
  }

  resize([, rows, cols, top, lines]: ResizeEntry): void {
    this.setting = { ...this.setting, rows, cols, top, lines }
    this.reference = new Reference(rows)
    for (const call of [['resizeterm', rows, cols] as const, ...fittingStdscr(this.setting)]) this.perform(call)
  }

  call([, , failed, name, ...args]: CallEntry, origin: Origin | undefined): void {
    for (const call of translate(this.setting, name, args)) {
      const spelled = name.endsWith('printw') ? name : call[0]
      const isRefusedColor = failed === 1 && /^init_|_default_colors$/.test(call[0])
      const reason = isRefusedColor
        ? this.reasonAgainst(call)
        : this.perform(call, (kinds) => callInC(spelled, kinds, call), origin)
      if (failed) this.output.findings.addFailure(name, origin, reason)
    }
  }

  /** The recording gets the cells that ncurses has, whether or not the calls have given the same here. */
  show([, time, isAskedFor, y, x, ...spans]: SnapshotEntry): void {
    this.reference.update(spans)
    if (!isAskedFor && !this.hasRefreshed) return
    const frame = this.output.nextFrame()
    const { grid, first } = this.reference.correct(this.screen.virtual.grid, { frame, label: UNSEEN })
    if (first) this.output.findings.addDifference(frame, first)
    this.screen = doupdate(withVirtual(this.screen, { grid, y, x })).screen
    this.hasRefreshed = false
    this.output.frame(this.screen.frame, time)
  }

  /** Which colours there are depends on the terminal, so one that ncurses has refused must not be set here either. */
  private reasonAgainst(call: Call): string | undefined {
    const checked = checkCall(0, call)
    if (E.isLeft(checked)) return undefined
    const { result } = checked.right.signature.perform(this.screen, checked.right.args)
    return E.isLeft(result)
      ? result.left.message
      : 'the terminal has no such colour or pair, or start_color has not been called'
  }

  /** Gives our reason if the call fails here. */
  private perform(call: Call, label?: (kinds: ReadonlyArray<Kind>) => string, origin?: Origin): string | undefined {
    const checked = checkCall(0, call)
    if (E.isLeft(checked))
      return (call as ReadonlyArray<unknown>).includes(null)
        ? 'it was given a null pointer'
        : checked.left.replace(/^[^:]*: /, '')
    const { signature } = checked.right
    const { name, perform } = signature
    const callable = {
      name,
      perform,
      ...(label && { label: () => label(paramsOf(signature).map(({ kind }) => kind)) }),
    }
    const number = this.output.nextFrame()
    const before = this.screen.frames === number ? this.screen : traceFrom(number)(this.screen)
    const { result, screen } = run(calling<unknown>(callable, this.names.bind(checked.right), () => origin))(before)
    this.names.update(checked.right, result)
    this.screen = screen
    this.hasRefreshed ||= screen.frames > number
    this.output.call(call)
    return E.isLeft(result) ? result.left.message : undefined
  }
}

import { closeSync, openSync, readSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import type { Origin } from '../../History.js'
import { fileSink } from '../../node.js'
import * as Recording from '../../Recording.js'
import { Findings } from '../../trace/findings.js'
import { entryOf, type ScreenEntry } from '../../trace/log.js'
import { Replica } from '../../trace/replica.js'
import { Refusal } from '../command.js'
import { ScriptDraft } from './scripts.js'
import { Symbols } from './symbols.js'

/** Small enough that a signal never waits long. */
const SLICE = 2 ** 17

interface Process {
  readonly replica: Replica
  readonly sites: Map<number, Origin | undefined>
}

/** Follows the log as it grows, and writes the recording. */
export class Conversion {
  readonly findings = new Findings()
  readonly symbols = new Symbols()
  readonly scripts: Array<ScriptDraft> = []
  screens = 0
  frames = 0
  damagedLines = 0
  bytesRead = 0
  private readonly descriptor: number
  private readonly bytes = Buffer.alloc(SLICE)
  private readonly processes = new Map<number, Process>()
  private unfinished = ''
  private pid = 0
  private start: number | undefined
  private recorder: Recording.Recorder | undefined

  constructor(
    log: string,
    private readonly out: string,
    /** Where scripts wait, if they are wanted. */
    private readonly drafts: string | undefined,
  ) {
    this.descriptor = openSync(log, 'wx+', 0o600)
  }

  /** Takes in some more of the log, and says whether there was any. */
  advance(): boolean {
    const length = readSync(this.descriptor, this.bytes, 0, SLICE, this.bytesRead)
    const text = this.bytes.toString('latin1', 0, length)
    const end = text.lastIndexOf('\n')
    const lines = end < 0 ? [] : (this.unfinished + text.slice(0, end)).split('\n')
    this.unfinished = end < 0 ? this.unfinished + text : text.slice(end + 1)
    this.bytesRead += length
    const entries = lines.map(entryOf).filter((entry) => entry !== undefined)
    const origins = this.symbols.originsOf(entries.filter((entry) => entry[0] === 'site'))
    this.damagedLines += lines.length - entries.length
    for (const entry of entries) {
      const process = this.processes.get(this.pid)
      if (entry[0] === 'process') this.pid = entry[1]
      else if (entry[0] === 'screen') this.begin(entry)
      else if (entry[0] === 'site') process?.sites.set(entry[1], origins.get(entry))
      else if (entry[0] === 'call') process?.replica.call(entry, process.sites.get(entry[1]))
      else if (entry[0] === 'window') process?.replica.introduce(entry)
      else if (entry[0] === 'resize') process?.replica.resize(entry)
      else process?.replica.show(entry)
    }
    return length > 0
  }

  /** Not until there is a screen, so that a mistake does not cost the recording that was there. */
  private open(): Recording.Recorder {
    const sink = fileSink(this.out)
    if (E.isLeft(sink)) throw new Refusal(sink.left.message)
    return Recording.recorder(sink.right)
  }

  private begin(entry: ScreenEntry): void {
    const [, rows, cols, , , time] = entry
    const recorder = (this.recorder ??= this.open())
    const start = (this.start ??= time)
    const script = this.drafts === undefined ? undefined : new ScriptDraft(this.drafts, this.screens, rows, cols)
    const replica = Replica.start(entry, {
      findings: this.findings,
      nextFrame: () => this.frames,
      call: (call) => script?.add(call),
      frame: (frame, at) => {
        recorder.append(frame, { time: at - start })
        this.frames++
      },
    })
    if (E.isLeft(replica)) throw new Refusal(`the program's screen cannot be recorded: ${replica.left.message}`)
    if (script) this.scripts.push(script)
    this.processes.set(this.pid, { replica: replica.right, sites: new Map() })
    this.screens++
  }

  close(): void {
    closeSync(this.descriptor)
    if (this.unfinished !== '') this.damagedLines++
    const failure = this.recorder?.close() ?? O.none
    if (O.isSome(failure)) throw new Refusal(failure.value.message)
  }
}

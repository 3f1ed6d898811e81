import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { encodingOf } from '../script/encoding.js'
import { archiveOf, type Checkpoint } from './archive.js'
import { explain, quote } from '../codec/guards.js'
import { checkEntry } from './check.js'
import { EndCodec, EntryCodec, HeaderCodec } from './codecs.js'
import {
  checkSize,
  type End,
  FORMAT,
  type Header,
  MAX_LINE_BYTES,
  MAX_WORK,
  type RecordingError,
  VERSION,
  workOf,
} from './format.js'
import { fromArchive, type History } from '../history/history.js'
import { type Line, linesOf, type Source, sourceOf } from './lines.js'

const NO_LINE = 'this is no line of a recording'

/** A recording that was opened. */
export interface Recording {
  /** It stands at the last frame, and decodes each frame when it is asked for. */
  readonly history: History
  /** Says where the recording was cut off, if it was. */
  readonly warning?: string
  /** Stored messages that came after the last frame, such as one that crashed the app. */
  readonly unshown?: ReadonlyArray<unknown>
}

const invalid = (message: string): RecordingError => ({ _tag: 'InvalidRecording', message })
const tooLarge = (message: string): RecordingError => ({ _tag: 'TooLarge', message })

const on = ({ number }: Line, { _tag, message }: RecordingError): E.Either<RecordingError, never> =>
  E.left({ _tag, message: `line ${number}: ${message}` })

const unreadable = {
  long: tooLarge(`it is longer than ${MAX_LINE_BYTES} bytes`),
  encoding: invalid('the text is not valid UTF-8'),
  syntax: invalid('the recording is damaged: this is not JSON'),
}

const headerOf = (line: Line): E.Either<RecordingError, Header> => {
  const json = E.isRight(line.json) && t.UnknownRecord.is(line.json.right) ? line.json.right : {}
  if (json.format !== FORMAT) {
    const hint = 'calls' in json ? 'it is a script, which `run --record` records' : `one begins {"format":"${FORMAT}"`
    return on(
      line,
      invalid(`this is not a recording${line.isWhole || 'calls' in json ? '' : ', or it was cut off'}: ${hint}`),
    )
  }
  if (typeof json.version === 'number' && json.version > VERSION) {
    const message = `the recording has version ${quote(json.version)}, and this release reads only version ${VERSION}: upgrade screen-algebra`
    return on(line, { _tag: 'NewerRecording', message })
  }
  return HeaderCodec.is(json) ? E.right(json) : on(line, invalid(explain(HeaderCodec, json) ?? NO_LINE))
}

/** Checks each line against those before it, and keeps only where the checkpoints are. */
class Index {
  readonly checkpoints: Array<Checkpoint> = []
  end: End | undefined
  private size: readonly [rows: number, cols: number] | undefined
  private time = 0
  private work = 0

  constructor(public next: number) {}

  add({ json, offset }: Line): RecordingError | undefined {
    if (this.end) return invalid('there is more after the end of the recording')
    if (E.isLeft(json)) return unreadable[json.left]
    const entry = json.right
    if (!EntryCodec.is(entry)) {
      if (!EndCodec.is(entry)) return invalid(explain(EntryCodec, entry) ?? NO_LINE)
      this.end = entry
      return entry.end === this.next ? undefined : invalid(`the end comes at frame ${this.next}, and says ${entry.end}`)
    }
    if (entry.frame !== this.next) return invalid(`expected frame ${this.next}, found frame ${entry.frame}`)
    if (entry.time < this.time) return invalid(`time goes back from ${this.time} to ${entry.time}`)
    const oversize = entry.size && checkSize(...entry.size)
    if (oversize !== undefined) return tooLarge(oversize)
    this.size = entry.size ?? this.size
    const problem = this.size ? checkEntry(entry, ...this.size) : 'the first frame has no size'
    if (problem !== undefined) return invalid(problem)
    this.work = (entry.size ? 0 : this.work) + workOf(entry)
    if (this.work > MAX_WORK) return tooLarge(`more than ${MAX_WORK} cells change with no checkpoint`)
    if (entry.size) this.checkpoints.push({ frame: entry.frame, offset })
    this.time = entry.time
    this.next++
    return undefined
  }
}

const BYTES_A_STEP = 2 ** 20

/**
 * As `decode`, for UTF-8 that need not fit in memory. Now and then it yields how many bytes it has checked. It keeps the
 * source and the places of the checkpoints, and nothing else.
 */
export function* scan(source: Source): Generator<number, E.Either<RecordingError, Recording>> {
  const lines = linesOf(source, 0)
  let last = lines.next().value
  if (!last) return E.left(invalid('line 1: this is not a recording: it is empty'))
  const header = headerOf(last)
  if (E.isLeft(header)) return header
  const { first = 0 } = header.right
  const index = new Index(first)
  for (const line of lines) {
    const isCut = !line.isWhole && E.isLeft(line.json) && !index.end
    const error = isCut ? undefined : index.add(line)
    if (error) return on(line, error)
    if (Math.floor(line.offset / BYTES_A_STEP) > Math.floor(last.offset / BYTES_A_STEP)) yield line.offset
    last = line
  }
  const history = fromArchive(first, index.next - 1, archiveOf(source, index.checkpoints))
  const kept = index.next === first ? 'it has no whole frame' : `its last whole frame is ${index.next - 1}`
  const warning = `line ${last.number}: the recording was cut off, or is still being written: ${kept}`
  const unshown = index.end?.messages
  return E.right(index.end ? { history, ...(unshown && { unshown }) } : { history, warning })
}

/** Bytes in UTF-8 or UTF-16, or a text, as `scan` reads them. */
export const fromContents = (contents: string | Uint8Array): Source => {
  if (typeof contents === 'string') return sourceOf(new TextEncoder().encode(contents))
  const encoding = encodingOf(contents)
  return encoding === 'utf-8' ? sourceOf(contents) : fromContents(new TextDecoder(encoding).decode(contents))
}

/**
 * Opens a recording, in time linear in its length. Every line is checked, and a fault is reported with its line. One that
 * was cut off opens up to its last whole frame, with a warning. The bytes are kept, and must not be changed.
 */
export const decode = (contents: string | Uint8Array): E.Either<RecordingError, Recording> => {
  const steps = scan(fromContents(contents))
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

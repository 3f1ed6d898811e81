import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as C from '../Curses.js'
import { fileSink } from '../node.js'
import * as Recording from '../Recording.js'
import type * as Script from '../Script.js'
import { Refusal } from './command.js'
import { checkDistinct } from './output.js'
import { withProgress } from './progress.js'

/** A script has no clock, so its frames are given this many milliseconds each. */
const PACE = 50

const refreshes = /(?<!nout)refresh$|^doupdate$|echo_?w?char$/

/** The recording of `run --record`. The scripts of a file follow one another in it. */
export class ScriptRecording {
  private recorder: Recording.Recorder | undefined
  private frames = 0

  constructor(
    input: string,
    private readonly path: string,
  ) {
    if (path === '-') throw new Refusal('--record needs a file, since the screen goes to standard output')
    checkDistinct(input, path)
  }

  /** Not until there is a script to record, so that a mistake does not cost the recording that was there. */
  private open(): Recording.Recorder {
    const sink = fileSink(this.path)
    if (E.isLeft(sink)) throw new Refusal(sink.left.message)
    return Recording.recorder(sink.right)
  }

  async add({ calls }: Script.Script, { program, screen }: Script.Compiled): Promise<void> {
    const recorder = (this.recorder ??= this.open())
    const [start, expected] = [this.frames, calls.filter(([name]) => refreshes.test(name)).length]
    await withProgress('Recording', (report) => {
      for (const frame of C.frames(program)(recorder.trace(screen))) {
        recorder.append(frame, { time: PACE * this.frames++ })
        report(Math.min(1, (this.frames - start) / expected))
      }
    })
  }

  close(): void {
    const failure = this.recorder?.close() ?? O.none
    if (O.isSome(failure)) throw new Refusal(failure.value.message)
  }
}

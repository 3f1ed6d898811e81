import * as E from 'fp-ts/lib/Either.js'
import { Canvas } from './canvas.js'
import { checkEntry } from './check.js'
import { checkSize } from './format.js'
import { EntryCodec } from './codecs.js'
import type { Archive, Moment } from '../history/history.js'
import { type Line, linesOf, type Source } from './lines.js'

export interface Checkpoint {
  readonly frame: number
  readonly offset: number
}

/** The last checkpoint at or before a frame. */
const checkpointFor = (checkpoints: ReadonlyArray<Checkpoint>, frame: number): Checkpoint => {
  let [low, high] = [0, checkpoints.length]
  while (high - low > 1) {
    const middle = (low + high) >>> 1
    if ((checkpoints[middle] as Checkpoint).frame <= frame) low = middle
    else high = middle
  }
  return checkpoints[low] as Checkpoint
}

/** Reads forwards from a checkpoint. */
class Playhead {
  private readonly canvas = new Canvas()
  private readonly lines: Iterator<Line, void>
  next: number

  constructor(source: Source, { frame, offset }: Checkpoint) {
    this.lines = linesOf(source, offset)
    this.next = frame
  }

  /** Lines are checked again, since a file can change after it was opened. */
  advance(number: number): Moment | undefined {
    for (;;) {
      const json = this.lines.next().value?.json
      const entry = json && E.isRight(json) && EntryCodec.is(json.right) ? json.right : undefined
      const size = entry?.size ?? this.canvas.size
      if (entry?.frame !== this.next || (checkSize(...size) ?? checkEntry(entry, ...size)) !== undefined)
        return undefined
      this.canvas.apply(entry)
      if (this.next++ < number) continue
      const { time, label, messages } = entry
      return {
        number,
        frame: this.canvas.frame(),
        time,
        ...(label !== undefined && { label }),
        ...(messages && { messages }),
      }
    }
  }
}

/** It remembers where it last read, which nobody can observe, so that reading frames in order costs one line each. */
export const archiveOf = (source: Source, checkpoints: ReadonlyArray<Checkpoint>): Archive => {
  let playhead: Playhead | undefined
  let recent: ReadonlyArray<Moment> = []
  return (number) => {
    const known = recent.find((moment) => moment.number === number)
    if (known) return known
    const checkpoint = checkpointFor(checkpoints, number)
    if (!playhead || playhead.next > number || playhead.next < checkpoint.frame) {
      playhead = new Playhead(source, checkpoint)
      recent = []
    }
    const moment = playhead.advance(number)
    if (moment) recent = [moment, ...recent.slice(0, 1)]
    else playhead = undefined
    return moment
  }
}

import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Frame from '../../src/Frame.js'
import * as History from '../../src/History.js'
import * as Patch from '../../src/Patch.js'
import * as Recording from '../../src/Recording.js'
import { histories, type Step, steps } from './histories.js'
import type { Law } from '../kit/law.js'

const blameOf = (frame: Frame.Frame): string =>
  JSON.stringify(Frame.toCells(frame).map((row, y) => row.map((_, x) => History.blame(y, x)(frame))))

const same = (a: History.Moment, b: History.Moment): boolean =>
  Frame.Eq.equals(a.frame, b.frame) &&
  blameOf(a.frame) === blameOf(b.frame) &&
  JSON.stringify([a.number, a.time, a.label, a.messages]) === JSON.stringify([b.number, b.time, b.label, b.messages])

const { equals: sameOption } = O.getEq({ equals: same })

const isPrefixOf = (whole: History.History, part: History.History): boolean =>
  [...History.moments(part)].filter((moment) => sameOption(O.some(moment), History.at(moment.number)(whole))).length ===
  History.size(part)

const play = (script: ReadonlyArray<Step>, from = History.empty): History.History =>
  script.reduce((history, { frame, details }) => History.append(frame, details)(history), from)

const reopened = (history: History.History): History.History =>
  pipe(
    Recording.encode(history),
    E.flatMap(Recording.decode),
    E.match(
      () => History.empty,
      (recording) => (recording.warning === undefined ? recording.history : History.empty),
    ),
  )

/** The laws of histories and recordings. */
export const historyLaws: ReadonlyArray<Law> = [
  {
    name: 'recording round trip',
    statement: 'Decoding an encoded history gives the same frames, times, labels, messages and blame.',
    property: fc.property(histories, (history) => {
      const decoded = reopened(history)
      return History.Eq.equals(decoded, history) && isPrefixOf(history, decoded)
    }),
  },
  {
    name: 'seek is replay',
    statement: 'seek(n) shows what n steps from the start show, in a history and in its recording, in any order.',
    property: fc.property(steps, fc.array(fc.nat(), { maxLength: 4 }), (script, picks) => {
      const history = play(script)
      return [history, reopened(history)].every((whole) =>
        picks.every((pick) => {
          const n = pick % script.length
          const sought = History.present(History.seek(n)(whole))
          return (
            sameOption(sought, History.present(play(script.slice(0, n + 1)))) &&
            O.exists(({ frame }: History.Moment) => Frame.Eq.equals(frame, script[n]?.frame ?? Frame.empty))(sought)
          )
        }),
      )
    }),
  },
  {
    name: 'a cut recording is a prefix',
    statement:
      'A recording cut at any byte opens to every frame whose line is whole, with a warning, or names the line.',
    property: fc.property(histories, fc.nat(), (history, pick) => {
      const bytes = new TextEncoder().encode(E.getOrElse(() => '')(Recording.encode(history)))
      const cut = pick % (bytes.length - 1)
      const wholeLines = bytes.subarray(0, cut + 1).filter((byte) => byte === 0x0a).length
      const opened = Recording.decode(bytes.subarray(0, cut))
      if (E.isLeft(opened)) return wholeLines === 0 && opened.left.message.startsWith('line 1: ')
      const { history: prefix, warning } = opened.right
      return warning !== undefined && History.size(prefix) === wholeLines - 1 && isPrefixOf(history, prefix)
    }),
  },
  {
    name: 'undo and redo',
    statement: 'undo after append shows the frame before, and redo undoes undo.',
    property: fc.property(steps, steps, (start, more) => {
      const before = play(start)
      const after = play(more.slice(0, 1), before)
      return (
        sameOption(History.present(History.undo(after)), History.present(before)) &&
        History.Eq.equals(History.redo(History.undo(after)), after)
      )
    }),
  },
  {
    name: 'branching forgets the future',
    statement:
      'Appending at an earlier frame is appending to a history that ended there, and leaves the original alone.',
    property: fc.property(steps, steps, steps, (start, abandoned, chosen) => {
      const original = play([...start, ...abandoned])
      const branched = play(chosen, History.seek(start.length - 1)(original))
      const direct = play([...start, ...chosen])
      return (
        History.Eq.equals(branched, direct) &&
        isPrefixOf(direct, branched) &&
        History.Eq.equals(original, play([...start, ...abandoned]))
      )
    }),
  },
  {
    name: 'a bound keeps the newest',
    statement: 'A bounded history holds the newest frames of the unbounded one, with their numbers and their blame.',
    property: fc.property(steps, fc.integer({ min: 1, max: 40 }), (script, capacity) => {
      const bounded = play(script, History.bounded(capacity)(History.empty))
      return (
        History.size(bounded) === Math.min(capacity, script.length) &&
        History.range(bounded).last === script.length - 1 &&
        isPrefixOf(play(script), bounded)
      )
    }),
  },
  {
    name: 'any two moments have a difference',
    statement: 'Applying diff(m, n) to frame m gives frame n.',
    property: fc.property(steps, fc.nat(), fc.nat(), (script, a, b) => {
      const [m, n] = [a % script.length, b % script.length]
      const frameAt = (number: number): Frame.Frame => script[number]?.frame ?? Frame.empty
      const leadsThere = (patch: Patch.Patch): boolean => Frame.Eq.equals(Patch.apply(patch)(frameAt(m)), frameAt(n))
      return O.exists(leadsThere)(History.diff(m, n)(play(script)))
    }),
  },
]

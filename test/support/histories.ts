import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import * as Recording from 'screen-algebra/Recording'
import type { Text } from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'

export const must = <A>(result: E.Either<{ message: string }, A>): A => {
  if (E.isLeft(result)) throw new Error(result.left.message)
  return result.right
}

export const frameOf = (rows: number, cols: number, ...lines: ReadonlyArray<string | Text>) =>
  Frame.fromWindow(must(W.addLines(lines)(must(W.make(rows, cols)))))

/** Frames that are 100 ms apart, each labelled with its number. */
export const labelled = (frames: ReadonlyArray<Frame.Frame>) =>
  frames.reduce(
    (history, frame, index) => History.append(frame, { time: 100 * index, label: `step ${index}` })(history),
    History.empty,
  )

export const traced = (rows: number, cols: number, program: C.Program<unknown>) =>
  History.fromFrames(C.frames(program)(C.trace(must(C.initscr(rows, cols)))))

export const reopened = (history: History.History) => must(Recording.decode(must(Recording.encode(history)))).history

export const frameAt = (history: History.History, number = History.range(history).present) =>
  must(E.fromOption(() => ({ message: `no frame ${number}` }))(History.at(number)(history))).frame

export const blameAt = (history: History.History, y: number, x: number, number?: number) =>
  O.toUndefined(
    O.map(({ frame, label }: History.Blame) => `${frame}: ${label}`)(History.blame(y, x)(frameAt(history, number))),
  )

export const HEADER = '{"format":"screen-algebra-recording","version":1}'

/** Text, labels and links that try to leave their place in a page, a picture or a terminal. */
export const hostile = History.append(
  Frame.fromWindow(
    W.lenient(
      W.addstr('</script><script>document.title=1</script>'),
      W.move(1, 0),
      W.addstr('js', { link: 'javascript:document.title=1' }),
      W.addstr('file', { link: 'file:///tmp/x' }),
      W.addstr('web', { link: 'https://example.invalid/?a="><b>&c' }),
      W.addstr('mail', { link: 'mailto:a@example.invalid' }),
      W.addstr('esc', { link: 'https://example.invalid/\x1b\\\x1b[2J' }),
      W.move(2, 0),
      W.addchnstr([0x1b, ...Array.from('[2J<!--]]>&', C.ch), 0x9b], -1),
    )(must(W.make(3, 50))),
  ),
  { label: '</script><img src=x onerror=document.title=1>\x1b]0;x\x07', messages: ['hunter2'] },
)(History.empty)

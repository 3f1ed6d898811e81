// Records, opens and seeks in up to 100,000 frames of 200x50. Run with `npx tsx bench/history.ts [WORKLOAD]`.
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as C from '../src/Curses.js'
import * as History from '../src/History.js'
import { fileSink, openRecording } from '../src/node.js'
import * as Recording from '../src/Recording.js'

const [ROWS, COLS] = [50, 200]
const SEEKS = 500

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc') as () => void

const must = <A>(result: E.Either<{ readonly message: string }, A>): A => {
  if (E.isLeft(result)) throw new Error(result.left.message)
  return result.right
}

const scatter = (n: number, range: number): number => (Math.imul(n ^ (n >>> 7), 0x9e3779b1) >>> 8) % range

/** What each workload draws for frame `n`. */
const workloads: Readonly<Record<string, (n: number) => C.Program<unknown>>> = {
  log: (n) =>
    C.lenient(
      C.attrset(C.COLOR_PAIR(1 + (n % 3))),
      C.addstr(`\n${n} `),
      C.attrset(C.A_NORMAL),
      C.addstr(`GET /items/${scatter(n, 1e6)} `.repeat(1 + scatter(n, 9))),
    ),
  // Every cell ends up with a call of its own, which makes checkpoints as large as they get.
  scattered: (n) => C.mvaddch(scatter(n, ROWS), scatter(n + 1e6, COLS), (97 + (n % 26)) | C.COLOR_PAIR(1 + (n % 3))),
  // Five whole rows a frame.
  busy: (n) =>
    C.lenient(
      ...[0, 1, 2, 3, 4].map((row) =>
        C.mvaddstr((5 * n + row) % (ROWS - 1), 0, `${scatter(n + row, 1e9)}`.padEnd(10).repeat(20)),
      ),
    ),
}

const framesOf = (draw: (n: number) => C.Program<unknown>, count: number): ReturnType<ReturnType<typeof C.frames>> =>
  C.frames(
    C.gen(function* () {
      yield* C.lenient(C.scrollok(C.stdscr, true), ...[1, 2, 3].map((pair) => C.init_pair(pair, pair, -1)))
      for (let n = 0; n < count; n++) yield* C.lenient(draw(n), C.refresh())
    }),
  )(C.trace(must(C.initscr(ROWS, COLS))))

const memory = async (): Promise<number> => {
  for (let pass = 0; pass < 3; pass++) {
    collect()
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

const timed = async <A>(job: () => A | Promise<A>): Promise<readonly [A, number]> => {
  const start = performance.now()
  return [await job(), performance.now() - start]
}

const rounded = (value: number): number => Number(value.toPrecision(3))

const measure = async (path: string, draw: (n: number) => C.Program<unknown>, frames: number): Promise<object> => {
  const [, recordTime] = await timed(() => {
    const recorder = Recording.recorder(must(fileSink(path)))
    let time = 0
    for (const frame of framesOf(draw, frames)) recorder.append(frame, { time: (time += 16) })
    must(E.swap(E.fromOption(() => undefined)(recorder.close())))
  })
  const before = await memory()
  const [{ history }, openTime] = await timed(async () => must(await openRecording(path)()))
  const seeks: Array<number> = []
  for (let n = 0; n < SEEKS; n++) {
    const [moment, time] = await timed(() => History.present(History.seek(scatter(n, frames))(history)))
    if (O.isNone(moment)) throw new Error('a seek found no frame')
    seeks.push(time)
  }
  seeks.sort((a, b) => a - b)
  const opened = await memory()
  const live = History.fromFrames(framesOf(draw, frames / 10))
  const kept = (await memory()) - opened
  const megabytes = statSync(path).size / 1e6
  return {
    frames: History.size(history),
    'file MB': rounded(megabytes),
    'draw and record µs/frame': rounded((recordTime * 1000) / frames),
    'open ms': rounded(openTime),
    'open ms/MB': rounded(openTime / megabytes),
    'opened MB': rounded((opened - before) / 1e6),
    'seek ms': rounded(seeks[SEEKS / 2] ?? NaN),
    p99: rounded(seeks[SEEKS * 0.99] ?? NaN),
    max: rounded(seeks.at(-1) ?? NaN),
    'KB/frame in a History of a tenth': rounded(kept / 1e3 / History.size(live)),
  }
}

const directory = mkdtempSync(join(tmpdir(), 'screen-algebra-'))
try {
  const path = join(directory, 'recording.jsonl')
  for (const [name, draw] of Object.entries(workloads)) {
    if (name !== (process.argv[2] ?? name)) continue
    await measure(path, draw, 1000)
    console.log(name)
    console.table([await measure(path, draw, 10_000), await measure(path, draw, 100_000)])
  }
} finally {
  rmSync(directory, { recursive: true })
}

import * as Text from '../Text.js'

/** Rewrites one line of standard error in place, if that is a terminal. No text clears it. */
export const showStatus = (text = ''): void => {
  const { stderr, env } = process
  if (!stderr.isTTY || env.TERM === 'dumb') return
  const room = (stderr.columns || 80) - 1
  stderr.write(`\r${' '.repeat(room)}\r${Text.toString(Text.truncate(room, '...')(Text.inert(text)))}`)
}

/** A job that ends sooner than this many milliseconds shows nothing. */
const PATIENCE = 300
const INTERVAL = 100
const BAR = 20

/** Runs a job that reports the fraction done. A long one gets a bar. */
export const withProgress = async <A>(
  title: string,
  job: (report: (fraction: number) => void) => A | Promise<A>,
): Promise<A> => {
  const firstDue = performance.now() + PATIENCE
  let due = firstDue
  const report = (fraction: number): void => {
    if (performance.now() < due) return
    due = performance.now() + INTERVAL
    const bar = '#'.repeat(Math.round(fraction * BAR)).padEnd(BAR, '-')
    showStatus(`${title} ${String(Math.floor(fraction * 100)).padStart(3)}% [${bar}]`)
  }
  try {
    return await job(report)
  } finally {
    if (due > firstDue) showStatus()
  }
}

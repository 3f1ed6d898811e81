/** A job that ends sooner than this shows nothing. */
const PATIENCE = 300
const INTERVAL = 100
const BAR = 20

/** Runs a job that reports the fraction done. On a terminal, a long one gets a bar on standard error. */
export const withProgress = async <A>(
  title: string,
  job: (report: (fraction: number) => void) => Promise<A>,
): Promise<A> => {
  const { stderr, env } = process
  let due = performance.now() + PATIENCE
  let shown = ''
  const report = (fraction: number): void => {
    if (!stderr.isTTY || env.TERM === 'dumb' || performance.now() < due) return
    due = performance.now() + INTERVAL
    const bar = '#'.repeat(Math.round(fraction * BAR)).padEnd(BAR, '-')
    shown = `${title} ${String(Math.floor(fraction * 100)).padStart(3)}% [${bar}]`.slice(0, (stderr.columns || 80) - 1)
    stderr.write(`\r${shown}`)
  }
  try {
    return await job(report)
  } finally {
    if (shown.length > 0) stderr.write(`\r${' '.repeat(shown.length)}\r`)
  }
}

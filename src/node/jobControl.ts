import { setImmediate } from 'node:timers/promises'
import type { Holder, JobControl } from '../interpreter/port.js'

/** Lets the listeners of pending signals run. Node looks for signals between two rounds of immediates. */
const hearSignals = async (): Promise<void> => {
  await setImmediate()
  await setImmediate()
}

/** With no listener left, the signal stops the process before `kill` returns. A job with no shell is not stopped. */
const stop = (pid: number): Promise<void> => {
  process.kill(pid, 'SIGTSTP')
  // A shell kills a stopped job by waking it, and taking the terminal from the background would stop it again.
  return hearSignals()
}

const shieldFrom =
  (...signals: ReadonlyArray<NodeJS.Signals>): JobControl['shield'] =>
  async (task) => {
    const ignore = (): void => undefined
    for (const signal of signals) process.on(signal, ignore)
    try {
      return await task()
    } finally {
      await hearSignals()
      for (const signal of signals) process.off(signal, ignore)
    }
  }

export const jobControl: JobControl = {
  // The whole group, as the tty driver would: the shell waits for `npm`, or whatever else started us, too.
  suspend: () => stop(0),
  shield: shieldFrom('SIGINT', 'SIGQUIT'),
}

/** Windows cannot stop a job, but there too Ctrl-C goes to every process on the console. */
export const withoutJobControl: JobControl = {
  suspend: () => Promise.resolve(),
  shield: shieldFrom('SIGINT', 'SIGBREAK'),
}

/** Listens only while the terminal is held. At other times the signal must stop us along with an editor. */
export const watchJob = ({ stopping, continued }: Holder): (() => void) => {
  const onStop = (): void => stopping(() => stop(process.pid))
  process.on('SIGTSTP', onStop).on('SIGCONT', continued)
  return () => void process.off('SIGTSTP', onStop).off('SIGCONT', continued)
}

import type { Holder } from '../app/port.js'

/** With no listener left, the signal stops the process before `kill` returns. A job with no shell is not stopped. */
const stop = (pid: number): void => void process.kill(pid, 'SIGTSTP')

/** Stops the whole job, as the tty driver would: the shell waits for `npm` or whatever else started us, too. */
export const suspendJob = (): void => stop(0)

/** Listens only while the terminal is held. At other times the signal must stop us along with an editor. */
export const watchJob = ({ stopping, continued }: Holder): (() => void) => {
  const onStop = (): void => stopping(() => stop(process.pid))
  process.on('SIGTSTP', onStop).on('SIGCONT', continued)
  return () => void process.off('SIGTSTP', onStop).off('SIGCONT', continued)
}

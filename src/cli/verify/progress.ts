import * as Text from '../../Text.js'

/** One line of standard error, rewritten in place. */
export interface Progress {
  readonly show: (done: number, name: string) => void
  readonly clear: () => void
}

/** It writes nothing unless standard error is a terminal. */
export const progressOf = (total: number): Progress => {
  const write = (text: string): void => {
    if (!process.stderr.isTTY || process.env['TERM'] === 'dumb') return
    const line = Text.toString(Text.truncate((process.stderr.columns || 80) - 1, '…')(text))
    process.stderr.write(`\r\x1b[K${line}`)
  }
  return { show: (done, name) => write(`[${done + 1}/${total}] ${name}`), clear: () => write('') }
}

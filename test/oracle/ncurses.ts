import { spawn, spawnSync } from 'node:child_process'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import type { Answer, Script } from 'screen-algebra/Script'

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))

export const driverPath = path('../../build/ncurses-driver')

/** Builds the driver, or says why there is no ncurses 6.4 to compare with. Other versions have other faults. */
export const obstacle = (): string | undefined => {
  const { status, stderr, error } = spawnSync('sh', [path('build.sh')], { encoding: 'utf8' })
  if (status !== 0)
    return `the driver needs a C compiler and libncursesw (${error?.message ?? stderr.trim().split('\n')[0] ?? ''})`
  const version = spawnSync(driverPath, ['--version'], { encoding: 'utf8' }).stdout.trim()
  return version.startsWith('ncurses 6.4')
    ? undefined
    : `the differences are listed for ncurses 6.4, and this is ${version}`
}

export interface Reply {
  readonly answer: Answer
  /** All that went to the terminal, with a last repainting of the virtual screen. */
  readonly sent: string
}

export interface Ncurses {
  /** `undefined` if the script crashed it. */
  readonly ask: (script: Script) => Promise<Reply | undefined>
  readonly close: () => void
}

export const start = (): Ncurses => {
  const child = spawn(driverPath, ['--sent'], { stdio: ['pipe', 'pipe', 'ignore'] })
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  return {
    ask: async (script) => {
      child.stdin.write(`${JSON.stringify(script)}\n`)
      const line = JSON.parse((await lines.next()).value as string) as (Answer & { sent: string }) | { error: string }
      if ('error' in line) return undefined
      const { sent, ...answer } = line
      return { answer, sent: Buffer.from(sent, 'hex').toString() }
    },
    close: () => child.stdin.end(),
  }
}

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

export interface Ncurses {
  /** `undefined` if the script crashed it. */
  readonly ask: (script: Script) => Promise<Answer | undefined>
  readonly close: () => void
}

export const start = (): Ncurses => {
  const child = spawn(driverPath, { stdio: ['pipe', 'pipe', 'ignore'] })
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  return {
    ask: async (script) => {
      child.stdin.write(`${JSON.stringify(script)}\n`)
      const answer = JSON.parse((await lines.next()).value as string) as Answer | { error: string }
      return 'error' in answer ? undefined : answer
    },
    close: () => child.stdin.end(),
  }
}

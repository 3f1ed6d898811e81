// Runs the traced program as if the shell had: on our descriptors, with our signals, and stopping us when it stops.
import { spawn, type SpawnOptions } from 'node:child_process'
import { readFileSync, readdirSync, readlinkSync } from 'node:fs'
import { createInterface } from 'node:readline'
import * as O from 'fp-ts/lib/Option.js'
import { reasonOf } from '../../node/fileError.js'
import { Refusal } from '../command.js'

export type Ending = { readonly status: number } | { readonly signal: NodeJS.Signals }

const RELAYED = ['HUP', 'INT', 'QUIT', 'TERM', 'USR1', 'USR2', 'TSTP', 'CONT', 'WINCH'] as const

/** Answers a signal's name with it if it has had that signal too, and with an empty line if not. */
const WITNESS = `
for name in ${RELAYED.join(' ')}; do trap "had_$name=$name; woken=1" $name; done
while woken=; read -r name || [ "$woken" ]; do [ -z "$name" ] || eval "echo \\$had_$name; had_$name="; done`

/**
 * The terminal sends a signal to our whole group, and `kill` may send it to us alone. Only then must it be passed on. Node
 * does not tell who sent one, so a shell in the same group is asked whether it got it too.
 */
const relaySignals = (send: (signal: NodeJS.Signals) => void): (() => void) => {
  const witness = spawn('/bin/sh', ['-c', WITNESS], { stdio: ['pipe', 'pipe', 'ignore'] })
  const asked: Array<NodeJS.Signals> = []
  const ignore = (): void => undefined
  witness.on('error', ignore).stdin.on('error', ignore)
  createInterface(witness.stdout).on('line', (answer) => {
    const signal = asked.shift()
    if (signal && answer === '') send(signal)
  })
  const ask = (signal: NodeJS.Signals): void => {
    asked.push(signal)
    witness.stdin.write(`${signal.slice('SIG'.length)}\n`)
  }
  for (const name of RELAYED) process.on(`SIG${name}`, ask)
  return () => {
    for (const name of RELAYED) process.off(`SIG${name}`, ask)
    witness.stdin.end()
  }
}

const isStopped = (pid: number | undefined): boolean =>
  O.exists((stat: string) => /\) T [^)]*$/.test(stat))(O.tryCatch(() => readFileSync(`/proc/${pid}/stat`, 'utf8')))

/** Only once the program has put the terminal right may the shell have it back. */
const stopOurselves = (): void => {
  const listeners = process.listeners('SIGTSTP')
  process.removeAllListeners('SIGTSTP')
  process.kill(process.pid, 'SIGTSTP')
  for (const listener of listeners) process.on('SIGTSTP', listener)
}

/** A shell can open those up to 9, as in `3>file`. Node's own are anonymous, or pipes of which it has both ends. */
const inheritedDescriptors = (): SpawnOptions['stdio'] => {
  const targetOf = (descriptor: number | string): string =>
    O.getOrElse(() => 'anon_inode')(O.tryCatch(() => readlinkSync(`/proc/self/fd/${descriptor}`)))
  const open = O.getOrElse((): ReadonlyArray<string> => [])(O.tryCatch(() => readdirSync('/proc/self/fd')))
  const standard = [0, 1, 2].map(targetOf)
  const isOurs = (target: string): boolean =>
    target.startsWith('anon_inode') ||
    (target.startsWith('pipe:') &&
      !standard.includes(target) &&
      open.filter((fd) => targetOf(fd) === target).length > 1)
  return Array.from({ length: 10 }, (_, fd) => (fd > 2 && isOurs(targetOf(fd)) ? 'ignore' : fd))
}

export const runChild = (command: string, args: ReadonlyArray<string>, env: NodeJS.ProcessEnv): Promise<Ending> =>
  new Promise((resolve, reject) => {
    const stdio = inheritedDescriptors()
    const stopRelaying = relaySignals((signal) => child.kill(signal))
    const child = spawn(command, args, { env, ...(stdio && { stdio }) })
    const follow = (): void => {
      if (isStopped(child.pid)) stopOurselves()
    }
    const finish = (): void => {
      process.off('SIGCHLD', follow)
      stopRelaying()
    }
    process.on('SIGCHLD', follow)
    child.on('error', (error) => {
      finish()
      reject(new Refusal(`cannot run ${command}: ${reasonOf(error)}`))
    })
    child.on('exit', (status, signal) => {
      finish()
      resolve(signal ? { signal } : { status: status ?? 0 })
    })
  })

import { randomUUID } from 'node:crypto'
import { fstatSync, realpathSync, rmSync, type Stats, statSync } from 'node:fs'
import { rename, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { onExit } from 'signal-exit'
import { reasonOf } from '../node/fileError.js'
import { print, Refusal } from './command.js'

const statOf = (path: string): Stats | undefined => {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

/** Refuses an output that is the input, under any name. */
export const checkDistinct = (input: string, output: string): void => {
  const [from, to] = [input === '-' ? fstatSync(0) : statOf(input), statOf(output)]
  if (from?.isFile() && from.ino === to?.ino && from.dev === to.dev)
    throw new Refusal(`${output} is the file that is being read: choose another name to write to`)
}

const PIECE = 1 << 16

/** Many small texts as a few large ones. */
function* batched(texts: Iterable<string>): Generator<string> {
  let piece = ''
  for (const text of texts) {
    piece += text
    if (piece.length < PIECE) continue
    yield piece
    piece = ''
  }
  yield piece
}

export const printAll = async (texts: Iterable<string>): Promise<void> => {
  for (const piece of batched(texts)) await print(piece)
}

const replace = async (path: string, texts: Iterable<string>): Promise<void> => {
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`)
  const remove = (): void => rmSync(temporary, { force: true })
  const forget = onExit(remove)
  // With a listener, a limit on file sizes is an error like a full disk, and not the end of the process.
  process.on('SIGXFSZ', () => undefined)
  try {
    await writeFile(temporary, texts, { flag: 'wx', mode: 0o600 })
    await rename(temporary, path)
  } finally {
    forget()
    if (statOf(temporary)) remove()
  }
}

/** Writes a private file whole or not at all. A device or a pipe is written to as it is. */
export const save = async (path: string, texts: Iterable<string>): Promise<void> => {
  const existing = statOf(path)
  try {
    if (existing && !existing.isFile()) await writeFile(path, batched(texts))
    else await replace(existing ? realpathSync(path) : path, batched(texts))
  } catch (error) {
    throw new Refusal(`cannot write ${path}: ${reasonOf(error)}`)
  }
}

// What can be told of a program before it runs.
import { accessSync, closeSync, constants, existsSync, fstatSync, openSync, readSync, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import * as O from 'fp-ts/lib/Option.js'
import { Refusal } from '../command.js'

/** From the end, if the position is negative. A file that cannot be read gives nothing. */
const bytesAt = (path: string, position: number, length: number): Buffer => {
  const descriptor = O.toUndefined(O.tryCatch(() => openSync(path, 'r')))
  if (descriptor === undefined) return Buffer.alloc(0)
  try {
    const bytes = Buffer.alloc(length)
    const from = position < 0 ? Math.max(0, fstatSync(descriptor).size + position) : position
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, from))
  } finally {
    closeSync(descriptor)
  }
}

/** Linkers put the names of the sections last, but for their headers. */
export const hasSymbolTable = (path: string): boolean => bytesAt(path, -(2 ** 14), 2 ** 14).includes('.symtab\0')

const PT_INTERP = 3

/** Whether it is an ELF file that asks for no loader. */
const isStatic = (path: string): boolean => {
  const head = bytesAt(path, 0, 2 ** 12)
  if (head.length < 64 || head.toString('latin1', 0, 4) !== '\x7fELF') return false
  const [isWide, isLittle] = [head[4] === 2, head[5] === 1]
  const view = new DataView(head.buffer, head.byteOffset, head.length)
  const table = isWide ? Number(view.getBigUint64(32, isLittle)) : view.getUint32(28, isLittle)
  const [size, count] = [view.getUint16(isWide ? 54 : 42, isLittle), view.getUint16(isWide ? 56 : 44, isLittle)]
  if (size < 4 || table + size * count > head.length) return false
  return !Array.from({ length: count }, (_, at) => view.getUint32(table + at * size, isLittle)).includes(PT_INTERP)
}

const isExecutable = (path: string): boolean =>
  O.isSome(O.tryCatch(() => accessSync(path, constants.X_OK))) && statSync(path).isFile()

const whyNotRunnable = (command: string): string => {
  if (!command.includes('/'))
    return `there is no command '${command}' on the PATH${isExecutable(command) ? `. For the one in this folder, write ./${command}` : ''}`
  if (!existsSync(command)) return `there is no file ${command}`
  return statSync(command).isDirectory() ? `${command} is a folder` : `${command} may not be run: see chmod +x`
}

const [SETUID, SETGID] = [0o4000, 0o2000]

/** Refuses a command that the loader would not put the tracer into. */
export const checkTraceable = (command: string): void => {
  const folders = (process.env['PATH'] ?? '').split(delimiter)
  const path = (command.includes('/') ? [command] : folders.map((folder) => join(folder, command))).find(isExecutable)
  if (path === undefined) throw new Refusal(whyNotRunnable(command))
  const { mode } = statSync(path)
  if (mode & (SETUID | SETGID))
    throw new Refusal(
      `${path} is ${mode & SETUID ? 'setuid' : 'setgid'}, and the system loads no tracer into such a program. Trace a copy of it`,
    )
  if (isStatic(path))
    throw new Refusal(`${path} is statically linked, so no tracer can be loaded into it. Link it to the shared ncurses`)
}

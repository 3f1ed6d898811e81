import { createReadStream } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import { encodingOf } from '../script/encoding.js'
import { reasonOf } from '../node/fileError.js'
import * as Script from '../Script.js'
import { nameOf, Refusal } from './command.js'

/** Cut after each line feed, so that bad bytes are reported on their own line. */
async function* linesOf(file: string): AsyncGenerator<Buffer> {
  let head = Buffer.alloc(0)
  let hasStarted = false
  try {
    for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      const bytes: Buffer = hasStarted ? chunk : (head = Buffer.concat([head, chunk]))
      hasStarted ||= bytes.length >= 2
      for (let from = 0, to; hasStarted && from < bytes.length; from = to) {
        to = bytes.indexOf(0x0a, from + 1) + 1 || bytes.length
        yield bytes.subarray(from, to)
      }
    }
  } catch (error) {
    throw new Refusal(`cannot read ${nameOf(file)}: ${reasonOf(error)}`)
  }
  if (!hasStarted) yield head
}

/** Each script of a file, as soon as it has arrived. */
export async function* scriptsOf(file: string): AsyncGenerator<Script.Located> {
  const refuse = (message: string): never => {
    throw new Refusal(`${nameOf(file)}: ${message}`)
  }
  let reader = Script.reader
  let decoder: InstanceType<typeof TextDecoder> | undefined
  const decode = (bytes?: Buffer): string => {
    decoder ??= new TextDecoder(encodingOf(bytes ?? Buffer.alloc(0)), { fatal: true })
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined })
    } catch {
      return refuse(
        `line ${reader.line}: the text is not valid ${decoder.encoding.toUpperCase()}: save the file as UTF-8`,
      )
    }
  }
  for await (const bytes of linesOf(file)) {
    const { scripts, next } = reader.read(decode(bytes))
    yield* scripts
    reader = E.isLeft(next) ? refuse(next.left.message) : next.right
  }
  if (E.isLeft(reader.end)) refuse(reader.end.left.message)
  decode()
}

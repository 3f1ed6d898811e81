import { isAscii } from 'node:buffer'
import { getHeapStatistics } from 'node:v8'
import * as E from 'fp-ts/lib/Either.js'
import { encodingOf } from '../script/encoding.js'
import { reasonOf } from '../node/fileError.js'
import { chunksOf } from '../node/inputFile.js'
import * as Script from '../Script.js'
import { nameOf, Refusal } from './command.js'

/** What may not be valid is cut after each line feed, so that bad bytes are reported on their own line. */
async function* linesOf(file: string): AsyncGenerator<Buffer> {
  try {
    for await (const bytes of chunksOf(file)) {
      const whole = isAscii(bytes) && !bytes.includes(0)
      for (let from = 0, to; from < bytes.length; from = to) {
        to = (whole ? 0 : bytes.indexOf(0x0a, from + 1) + 1) || bytes.length
        yield bytes.subarray(from, to)
      }
    }
  } catch (error) {
    throw new Refusal(`cannot read ${nameOf(file)}: ${reasonOf(error)}`)
  }
}

/** About the heap that JSON takes once it is parsed, with the copies of its text that are alive meanwhile. */
const heapFor = (json: string): number =>
  4 * json.length + 64 * (json.match(/[[{]/g)?.length ?? 0) + 8 * (json.match(/,/g)?.length ?? 0)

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
  const heap = getHeapStatistics().heap_size_limit
  let needed = 0
  for await (const bytes of linesOf(file)) {
    const text = decode(bytes)
    // Running out of heap cannot be caught, so it has to be foreseen.
    if ((needed += heapFor(text)) > 0.8 * heap)
      refuse(
        `line ${reader.line}: the script is too large for a heap of ${Math.round(heap / 2 ** 20)} MB: ` +
          'split it, or give Node more with NODE_OPTIONS=--max-old-space-size=MB',
      )
    const { scripts, next } = reader.read(text)
    if (scripts.length > 0) needed = 0
    yield* scripts
    reader = E.isLeft(next) ? refuse(next.left.message) : next.right
  }
  if (E.isLeft(reader.end)) refuse(reader.end.left.message)
  decode()
}

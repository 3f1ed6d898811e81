import { createReadStream } from 'node:fs'

export const isGzipped = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b

/** The first chunk has two bytes if the file has, since those tell what it is. */
async function* withHead(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, undefined> {
  let head: Buffer | undefined = Buffer.alloc(0)
  for await (const chunk of chunks) {
    const bytes: Buffer = head ? Buffer.concat([head, chunk]) : chunk
    head = head && bytes.length < 2 ? bytes : undefined
    if (!head) yield bytes
  }
  if (head) yield head
}

async function* gunzipped(first: Buffer, rest: AsyncIterable<Buffer>, mayBeCut: boolean): AsyncGenerator<Buffer> {
  const [{ pipeline }, { constants, createGunzip }] = await Promise.all([import('node:stream'), import('node:zlib')])
  async function* all(): AsyncGenerator<Buffer> {
    yield first
    yield* rest
  }
  const gunzip = createGunzip(mayBeCut ? { finishFlush: constants.Z_SYNC_FLUSH } : {})
  try {
    yield* pipeline(all, gunzip, () => undefined)
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw code.startsWith('Z_') ? new Error(`its gzip data is damaged: ${message}`) : error
  }
}

/** The bytes of a file, or of standard input if the path is `-`, as they arrive. What is gzipped is unpacked. */
export async function* chunksOf(path: string, { mayBeCut = false } = {}): AsyncGenerator<Buffer> {
  const chunks = withHead(path === '-' ? process.stdin : createReadStream(path))
  try {
    const { value: first = Buffer.alloc(0) } = await chunks.next()
    if (isGzipped(first)) return yield* withHead(gunzipped(first, chunks, mayBeCut))
    yield first
    yield* chunks
  } finally {
    void chunks.return(undefined)
  }
}

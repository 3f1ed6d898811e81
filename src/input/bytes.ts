interface Link<A> {
  readonly last: A
  readonly before: Link<A> | undefined
}

/** Bytes that grow at the end, persistently and in O(1). Each full block is packed, so a byte costs about a byte. */
export interface Bytes {
  readonly length: number
  readonly blocks: Link<Uint8Array> | undefined
  readonly loose: Link<number> | undefined
}

const BLOCK = 1024

const inOrder = <A>(list: Link<A> | undefined): ReadonlyArray<A> => {
  const items: Array<A> = []
  for (let link = list; link; link = link.before) items.push(link.last)
  return items.reverse()
}

/** No bytes. */
export const empty: Bytes = { length: 0, blocks: undefined, loose: undefined }

/** One more byte. */
export const append = (bytes: Bytes, byte: number): Bytes => {
  const length = bytes.length + 1
  const loose = { last: byte, before: bytes.loose }
  return length % BLOCK === 0
    ? { length, blocks: { last: Uint8Array.from(inOrder(loose)), before: bytes.blocks }, loose: undefined }
    : { length, blocks: bytes.blocks, loose }
}

/** The bytes, in order. O(length). */
export const toArray = (bytes: Bytes): Uint8Array => {
  const whole = new Uint8Array(bytes.length)
  ;[...inOrder(bytes.blocks), inOrder(bytes.loose)].forEach((block, index) => whole.set(block, index * BLOCK))
  return whole
}

/** The bytes read as UTF-8, with U+FFFD for what is not. O(length). */
export const toText = (bytes: Bytes): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(toArray(bytes))

/** How many bytes the character has that starts with this one, or 0 if none does. */
export const lengthFrom = (lead: number): number =>
  lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0

/** Whether a byte can only be inside a character. */
export const isTrailing = (byte: number): boolean => (byte & 0xc0) === 0x80

/** Whether a byte can come next in a character. Overlong forms, surrogates and excess all show in the second byte. */
export const continues = (start: ReadonlyArray<number>, byte: number): boolean => {
  const lead = start.length === 1 ? start[0] : undefined
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  return byte >= least && byte <= most
}

/** The code point of a whole character of two bytes or more. */
export const codePoint = ([lead = 0, ...rest]: ReadonlyArray<number>): number =>
  rest.reduce((code, byte) => (code << 6) | (byte & 0x3f), lead & (0x3f >> rest.length))

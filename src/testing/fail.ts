/** Test runners know of no other way to fail. */
export const fail = (message: string, cause?: unknown): never => {
  // eslint-disable-next-line no-restricted-syntax
  throw new Error(message, cause === undefined ? {} : { cause })
}

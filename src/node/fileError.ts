import { toError } from 'fp-ts/lib/Either.js'

/** Why a file operation failed: Node's message without its code and its system call. */
export const reasonOf = (error: unknown): string => toError(error).message.replace(/^E[A-Z]+: |, [a-z]+( '.*)?$/gs, '')
